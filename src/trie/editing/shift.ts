// Moving every index by the same distance.
import { type BitSet, sizeOf } from '../bitset.js'
import { Builder } from '../building/builder.js'
import { fromRun } from '../building/run.js'
import { combine } from '../combining/combine.js'
import { Rule } from '../combining/rule.js'
import { END } from '../geometry.js'
import { walkWords } from '../reading/walk.js'

/** Adds `by` to each index. Every result must be an index. */
export const moved = (bits: BitSet, by: number): BitSet => {
  if (by === 0 || sizeOf(bits) === 0) return bits
  const builder = new Builder()
  // Touching runs are joined first. Moved apart, each would be broken up at both ends and then mended.
  let start = 0
  let end = 0
  function flushRun(): void {
    if (start < end) builder.addRun(start + by, end + by)
    start = end
  }
  walkWords(
    bits,
    (base, word) => {
      flushRun()
      builder.addShiftedWord(base + by, word)
    },
    (from, to) => {
      if (from !== end) {
        flushRun()
        start = from
      }
      end = to
    },
  )
  flushRun()
  return builder.finish()
}

export const sliced = (bits: BitSet, from: number, to: number): BitSet => moved(within(bits, from, to), -from)

export const within = (bits: BitSet, from: number, to: number): BitSet =>
  combine(Rule.INTERSECTION, bits, fromRun(from, to))

/** Drops the indices in the half-open range, and adds `by` to those above it. */
export const spliced = (bits: BitSet, from: number, to: number, by: number): BitSet => {
  if (by === 0) return combine(Rule.DIFFERENCE, bits, fromRun(from, to))
  return combine(Rule.UNION, within(bits, 0, from), moved(within(bits, to, END), by))
}
