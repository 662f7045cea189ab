import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'
import { allRows } from './store'

const KEY = 'selection'

/** Storage can hold anything, so what it returns goes through the codec. */
export function load(): { selected: B.BitSet; problem?: string } {
  const failed = (cause: unknown) => ({
    selected: B.empty,
    problem: `The saved selection could not be restored. ${cause}`,
  })
  try {
    const saved = localStorage.getItem(KEY)
    if (saved === null) return { selected: B.empty }
    const result = C.bitSet.decode(JSON.parse(saved))
    if (result._tag === 'Left') return failed(result.left[0].message)
    return B.isSubset(result.right, allRows) ? { selected: result.right } : failed('It has rows that do not exist.')
  } catch (error) {
    return failed(error)
  }
}

/** Returns what went wrong, if anything did. */
export function save(selected: B.BitSet): string | undefined {
  try {
    localStorage.setItem(KEY, JSON.stringify(selected))
  } catch (error) {
    return `The selection could not be saved. ${error}`
  }
}
