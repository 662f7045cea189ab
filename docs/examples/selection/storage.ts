import * as t from 'io-ts'
import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'
import { causeOf } from './errors'
import { FIRST_ROW_COUNT, type State, initialState } from './store'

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

/** Storage can hold anything, so what it returns goes through the codecs. */
export function load(): { state: State; problem?: string } {
  try {
    const saved = localStorage.getItem(KEY)
    return { state: saved === null ? initialState : stateIn(JSON.parse(saved)) }
  } catch (error) {
    return { state: initialState, problem: `The saved selection could not be restored. ${(error as Error).message}` }
  }
}

/** Returns what went wrong, if anything did. */
export function save({ versions, position }: State): string | undefined {
  try {
    const selections = versions.map(({ selected }) => selected)
    const rowCounts = versions.map(({ rowCount }) => rowCount)
    localStorage.setItem(KEY, JSON.stringify(Saved.encode({ selections, rowCounts, position })))
  } catch (error) {
    return `The selection could not be saved. ${(error as Error).message}`
  }
}
