import type { BitSet } from '../bitset.js'
import { Builder } from './builder.js'

/**
 * The set of the words and runs that `produce` adds in ascending order, at any alignment. Touching runs are joined
 * first: added apart, each would be broken up at both ends and then mended.
 */
export const rebuilt = (
  produce: (addWord: (start: number, word: number) => void, addRun: (from: number, to: number) => void) => void,
): BitSet => {
  const builder = new Builder()
  let runStart = 0
  let runEnd = 0
  function flushRun(): void {
    if (runStart < runEnd) builder.addRun(runStart, runEnd)
    runStart = runEnd
  }
  produce(
    (start, word) => {
      flushRun()
      builder.addShiftedWord(start, word)
    },
    (from, to) => {
      if (from !== runEnd) {
        flushRun()
        runStart = from
      }
      runEnd = to
    },
  )
  flushRun()
  return builder.finish()
}
