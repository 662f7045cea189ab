import { checkInteger, checkRange } from '../calls/arguments.js'
import { type OverRange, dual, dualOf } from '../calls/call-forms.js'
import type { BitSet } from '../trie/bitset.js'
import { moved, sliced } from '../trie/editing/shift.js'
import { END } from '../trie/geometry.js'
import { lengthOf } from '../trie/reading/cursor.js'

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
