// What tinybench needs of the web's APIs, for a shell that has none. Nothing listens to its events.
globalThis.Event ??= class {}
globalThis.EventTarget ??= class {
  addEventListener() {}
  dispatchEvent() {}
}
