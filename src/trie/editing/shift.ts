// Moving every index in the same way.
import { Word, mirrorWord } from '../../bits/word.js'
import { type BitSet, sizeOf } from '../bitset.js'
import { Builder } from '../building/builder.js'
import { fromRun } from '../building/run.js'
import { combine } from '../combining/combine.js'
import { Rule } from '../combining/rule.js'
import { END } from '../geometry.js'
import { walkWords, walkWordsDown } from '../reading/walk.js'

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

/** Adds `by` to each index. Every result must be an index. */
export const moved = (bits: BitSet, by: number): BitSet => {
  if (by === 0 || sizeOf(bits) === 0) return bits
  return rebuilt((addWord, addRun) =>
    walkWords(
      bits,
      (base, word) => addWord(base + by, word),
      (from, to) => addRun(from + by, to + by),
    ),
  )
}

/** Takes each index from `width - 1`. Every result must be an index. */
export const mirrored = (bits: BitSet, width: number): BitSet =>
  rebuilt((addWord, addRun) =>
    walkWordsDown(
      bits,
      (base, word) => addWord(width - base - Word.BITS, mirrorWord(word)),
      (from, to) => addRun(width - to, width - from),
    ),
  )

export const sliced = (bits: BitSet, from: number, to: number): BitSet => moved(within(bits, from, to), -from)

export const within = (bits: BitSet, from: number, to: number): BitSet =>
  combine(Rule.INTERSECTION, bits, fromRun(from, to))

/** Drops the indices in the half-open range, and adds `by` to those above it. */
export const spliced = (bits: BitSet, from: number, to: number, by: number): BitSet => {
  if (by === 0) return combine(Rule.DIFFERENCE, bits, fromRun(from, to))
  return combine(Rule.UNION, within(bits, 0, from), moved(within(bits, to, END), by))
}
