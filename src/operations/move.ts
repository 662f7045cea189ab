import { type BitSet, sizeOf } from '../trie/bitset.js'
import { Builder, fromRun } from '../trie/builder.js'
import { combine } from '../trie/combine.js'
import { END } from '../trie/geometry.js'
import { INTERSECTION } from '../trie/rule.js'
import { lengthOf } from '../trie/cursor.js'
import { runJoiner, walk } from '../trie/walk.js'
import { checkInteger, checkRange } from './arguments.js'
import { type OverRange, dual, dualOf } from './call-forms.js'

/** Adds `by` to each index. Every result must be an index. */
function moved(bits: BitSet, by: number): BitSet {
  if (by === 0 || sizeOf(bits) === 0) return bits
  const builder = new Builder()
  // Touching runs are joined first. Moved apart, each would be broken up at both ends and then mended.
  const runs = runJoiner((from, to) => builder.addRun(from + by, to + by))
  walk(bits, {
    word(base, word) {
      runs.flush()
      builder.addShiftedWord(base + by, word)
    },
    run: runs.add,
  })
  runs.flush()
  return builder.finish()
}

function sliced(bits: BitSet, from: number, to: number): BitSet {
  return moved(combine(INTERSECTION, bits, fromRun(from, to)), -from)
}

/**
 * The bits from `from` up to, but not including, `to`, moved down so that `from` becomes 0.
 *
 * @example
 * assert.deepEqual(B.slice(B.of(1, 10, 12, 20), 10, 20), B.of(0, 2))
 *
 * @cost O(depth + nodes within the range).
 * @throws RangeError unless `0 <= from <= to <= MAX_INDEX + 1`, in integers.
 * @category Move
 * @function
 */
export const slice: OverRange<BitSet> = /* @__PURE__ */ dualOf('slice', 3, checkRange, sliced)

/**
 * Adds `by` to each index. With a negative `by`, indices that fall below 0 are dropped.
 *
 * @example
 * assert.deepEqual(B.shift(B.of(1, 5), 10), B.of(11, 15))
 * assert.deepEqual(B.shift(B.of(1, 5), -2), B.of(3))
 *
 * @cost O(nodes).
 * @throws RangeError if `by` is not a safe integer, or an index would pass {@link MAX_INDEX}.
 * @category Move
 * @function
 */
export const shift: {
  (by: number): (bits: BitSet) => BitSet
  (bits: BitSet, by: number): BitSet
} = /* @__PURE__ */ dual(
  'shift',
  (name, by) => checkInteger(name, 'by', by, -END, END),
  (bits, by) => {
    if (by < 0) return sliced(bits, -by, END)
    const length = lengthOf(bits)
    if (by > END - length) {
      throw new RangeError(
        `shift: by must be at most ${END - length}, or index ${length - 1} passes MAX_INDEX, but got ${by}`,
      )
    }
    return moved(bits, by)
  },
)
