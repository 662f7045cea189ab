// Moving every index in the same way.
import { Word, mirrorWord } from '../../bits/word.js'
import { type BitSet, sizeOf } from '../bitset.js'
import { rebuilt } from '../building/rebuilt.js'
import { fromRun } from '../building/run.js'
import { combine } from '../combining/combine.js'
import { Rule } from '../combining/rule.js'
import { within } from '../combining/within.js'
import { END } from '../geometry.js'
import { walkWords, walkWordsDown } from '../reading/walk.js'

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

/** Drops the indices in the half-open range, and adds `by` to those above it. */
export const spliced = (bits: BitSet, from: number, to: number, by: number): BitSet => {
  if (by === 0) return combine(Rule.DIFFERENCE, bits, fromRun(from, to))
  return combine(Rule.UNION, within(bits, 0, from), moved(within(bits, to, END), by))
}
