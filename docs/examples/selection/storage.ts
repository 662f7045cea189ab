import type { Store } from '@reduxjs/toolkit'
import * as t from 'io-ts'
import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'
import { causeOf } from './errors'
import { FIRST_ROW_COUNT, type State, actions, current, withVersion } from './store'

const KEY = 'selection'

/** Each selection is saved as its change from the one before. */
const Saved = t.type({
  selections: C.history(C.BytesFromBase64.pipe(C.BitSetFromRoaring)),
  rowCounts: t.array(C.bitIndex),
  position: C.bitIndex,
})

function decode<A>(codec: t.Decoder<unknown, A>, json: unknown): A {
  const result = codec.decode(json)
  if (result._tag === 'Left') throw new Error(causeOf(result.left))
  return result.right
}

function stateIn(json: unknown): State {
  // A bare set is a selection that was saved without its history.
  const { selections, rowCounts, position } =
    t.UnknownRecord.is(json) && 'bitset' in json
      ? { selections: [decode(C.bitSet, json)], rowCounts: [FIRST_ROW_COUNT], position: 0 }
      : decode(Saved, json)
  if (rowCounts.length !== selections.length || position >= selections.length)
    throw new Error('Its history is incomplete.')
  const versions = selections.map((selected, n) => ({ selected, rowCount: rowCounts[n] ?? 0 }))
  if (versions.some(({ selected, rowCount }) => B.length(selected) > rowCount))
    throw new Error('It has rows that do not exist.')
  if (rowCounts.some((count) => count < 1 || count > 2 * FIRST_ROW_COUNT))
    throw new Error('Its number of rows is impossible.')
  return { versions, position }
}

/** What is in storage, and the history that it holds. */
interface Save {
  text: string
  state: State
}

/** Storage can hold anything, so it goes through the codecs. */
export function load(): { save?: Save; problem?: string } {
  try {
    const text = localStorage.getItem(KEY)
    return text === null ? {} : { save: { text, state: stateIn(JSON.parse(text)) } }
  } catch (error) {
    return { problem: `The saved selection could not be restored. ${(error as Error).message}` }
  }
}

function write(state: State): Save {
  const selections = state.versions.map(({ selected }) => selected)
  const rowCounts = state.versions.map(({ rowCount }) => rowCount)
  const text = JSON.stringify(Saved.encode({ selections, rowCounts, position: state.position }))
  localStorage.setItem(KEY, text)
  return { text, state }
}

/** Copies a save that cannot be read, which may be a newer version's, to a key that holds no other. */
function setAside(n = 1): string {
  const [key, text] = [`${KEY}-unreadable-${n}`, localStorage.getItem(KEY) ?? '']
  if ((localStorage.getItem(key) ?? text) !== text) return setAside(n + 1)
  try {
    localStorage.setItem(key, text)
  } catch {
    throw new Error(`An unreadable old save is in the way, and too large to copy. Remove "${KEY}" from localStorage.`)
  }
  return `The saved selection could not be restored. Its text is kept in localStorage, as "${key}".`
}

/** Saves this tab's edits, and follows other tabs. It writes only when its own user edits. */
export function synchronize(store: Store<State>, loaded: Save | undefined, report: (problem?: string) => void) {
  let shown = store.getState()
  /** What this tab last read or wrote. If it shows another state, that could not be saved. */
  let known = loaded ?? { text: null, state: shown }
  let notice: string | undefined
  function show(state: State) {
    shown = state
    store.dispatch(actions.replace(state))
  }
  /** Puts this tab's unsaved edits, and then its selection, on top of what another has stored. */
  function catchUp() {
    const { save, problem } = load()
    if (problem) notice = setAside()
    if (!save) return
    const unsaved = shown.versions.filter((version) => !known.state.versions.includes(version))
    known = save
    show([...unsaved, current(shown)].reduce(withVersion, save.state))
  }
  function saveEdit() {
    shown = store.getState()
    try {
      if (localStorage.getItem(KEY) !== known.text) catchUp()
      known = write(shown)
      report(notice)
    } catch (error) {
      report(`The selection could not be saved. ${(error as Error).message}`)
    }
  }
  function follow(event: Event) {
    if (shown !== known.state || (event instanceof StorageEvent && event.key !== KEY)) return
    const { save, problem } = load()
    report(problem ?? notice)
    if (!save || save.text === known.text) return
    known = save
    show(save.state)
  }
  // Firefox can bring a page back from its history without the storage events that it missed.
  const events = ['storage', 'pageshow']
  for (const type of events) addEventListener(type, follow)
  const unsubscribe = store.subscribe(() => store.getState() !== shown && saveEdit())
  return () => {
    unsubscribe()
    for (const type of events) removeEventListener(type, follow)
  }
}
