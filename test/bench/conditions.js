// Where the library runs. Engines compile a function for the kinds of array that it has seen.

export const CONDITIONS = {
  store: { label: 'Store', isStore: true },
  clean: { label: 'Clean', isStore: false },
  chromium: { label: 'Chromium store', isStore: true, inBrowser: true },
}

export function deepFreeze(value) {
  if (typeof value === 'object') Object.values(Object.freeze(value)).forEach(deepFreeze)
  return value
}

export const asBuilt = (value) => value
const reloaded = (value) => JSON.parse(JSON.stringify(value))

/** What else a store's process has met, beside the frozen sets that are timed. */
export const OTHER_FORMS = [asBuilt, reloaded, structuredClone].flatMap((copy) => [
  (value) => copy(value),
  (value) => deepFreeze(copy(value)),
])
