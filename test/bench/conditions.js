// Where the library runs. Engines compile a function for the kinds of array that it has seen.

export const CONDITIONS = {
  store: { label: 'Node', engine: 'node', isStore: true },
  clean: { label: 'Node, clean', engine: 'node', isStore: false },
  chromium: { label: 'Chromium', engine: 'chromium', isStore: true },
  firefox: { label: 'Firefox', engine: 'firefox', isStore: true },
  'firefox-clean': { label: 'Firefox, clean', engine: 'firefox', isStore: false },
  jsc: { label: 'JavaScriptCore', engine: 'jsc', isStore: true },
  'jsc-clean': { label: 'JavaScriptCore, clean', engine: 'jsc', isStore: false },
}

export function deepFreeze(value) {
  if (typeof value === 'object') Object.values(Object.freeze(value)).forEach(deepFreeze)
  return value
}

export const asBuilt = (value) => value
const reloaded = (value) => JSON.parse(JSON.stringify(value))

/** What else a store's process has met, beside the frozen sets that are timed. */
export const OTHER_FORMS = [asBuilt, reloaded, globalThis.structuredClone ?? reloaded].flatMap((copy) => [
  (value) => copy(value),
  (value) => deepFreeze(copy(value)),
])
