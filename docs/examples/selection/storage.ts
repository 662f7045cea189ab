import type { Store } from '@reduxjs/toolkit'
import * as t from 'io-ts'
import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'
import { causeOf } from './errors'
import { FIRST_ROW_COUNT, type State, actions, withWorkOf } from './store'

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

/** Storage can hold anything, so it goes through the codecs. */
export function load(): { state?: State; problem?: string } {
  try {
    const saved = localStorage.getItem(KEY)
    return saved === null ? {} : { state: stateIn(JSON.parse(saved)) }
  } catch (error) {
    return { problem: `The saved selection could not be restored. ${(error as Error).message}` }
  }
}

function write({ versions, position }: State) {
  const selections = versions.map(({ selected }) => selected)
  const rowCounts = versions.map(({ rowCount }) => rowCount)
  localStorage.setItem(KEY, JSON.stringify(Saved.encode({ selections, rowCounts, position })))
}

/** Copies a save that cannot be read, which may be a newer version's, to a key that holds no other. */
function setAside(n = 1): string {
  const [key, text] = [`${KEY}-unreadable-${n}`, localStorage.getItem(KEY) ?? '']
  if ((localStorage.getItem(key) ?? text) !== text) return setAside(n + 1)
  localStorage.setItem(key, text)
  return `The saved selection could not be restored. Its text is kept in localStorage, as "${key}".`
}

/** Saves this tab's changes, and follows other tabs. Neither replaces work without keeping it. */
export function synchronize(store: Store<State>, report: (problem?: string) => void) {
  let shown = store.getState()
  let notice: string | undefined
  function show(state: State) {
    shown = state
    if (state !== store.getState()) store.dispatch(actions.replace(state))
  }
  function save() {
    const { state, problem } = load()
    show(state ? withWorkOf(state, store.getState()) : store.getState())
    try {
      if (problem) notice = setAside()
      write(shown)
      report(notice)
    } catch (error) {
      report(`The selection could not be saved. ${(error as Error).message}`)
    }
  }
  function follow(event: Event) {
    if (event instanceof StorageEvent && event.key !== KEY) return
    const { state, problem } = load()
    report(problem ?? notice)
    if (!state) return
    show(withWorkOf(shown, state))
    if (shown !== state) save()
  }
  // Firefox can bring a page back from its history without the storage events that it missed.
  const events = ['storage', 'pageshow']
  for (const type of events) addEventListener(type, follow)
  const unsubscribe = store.subscribe(() => store.getState() !== shown && save())
  return () => {
    unsubscribe()
    for (const type of events) removeEventListener(type, follow)
  }
}
