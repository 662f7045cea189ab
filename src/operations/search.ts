import type { Option } from 'fp-ts/lib/Option.js'
import { checkBound, checkInteger } from '../calls/arguments.js'
import { type FromIndex, dual, dualOf } from '../calls/call-forms.js'
import type { BitSet } from '../trie/bitset.js'
import { END } from '../trie/geometry.js'
import { seekClearRun } from '../trie/reading/cursor.js'
import { seekClear, seekSet } from '../trie/reading/seek.js'
import { found } from './found.js'

function search(name: string, seek: typeof seekSet, forward: boolean): FromIndex<Option<number>> {
  return dual(
    name,
    (_, from) => checkBound(name, 'from', from, forward),
    (bits, from) => found(seek(bits, from, forward)),
  )
}

/**
 * The lowest set bit at or above `from`, or `none`. Java's Roaring calls it `nextValue`.
 *
 * @example
 * assert.deepEqual(B.nextSetBit(B.of(2, 9), 3), O.some(9))
 * assert.deepEqual(B.nextSetBit(B.of(2, 9), 10), O.none)
 *
 * @cost O(depth).
 * @throws RangeError if `from` is not an integer from 0 to `MAX_INDEX + 1`.
 * @category Search
 * @function
 */
export const nextSetBit: FromIndex<Option<number>> = /* @__PURE__ */ search('nextSetBit', seekSet, true)

/**
 * The lowest clear bit at or above `from`, or `none` if all are set up to {@link MAX_INDEX}. Java's Roaring calls it
 * `nextAbsentValue`.
 *
 * @example
 * const firstFreeId = B.nextClearBit(B.of(0, 1, 3), 0)
 * assert.deepEqual(firstFreeId, O.some(2))
 *
 * @cost O(depth).
 * @throws RangeError if `from` is not an integer from 0 to `MAX_INDEX + 1`.
 * @category Search
 * @function
 */
export const nextClearBit: FromIndex<Option<number>> = /* @__PURE__ */ search('nextClearBit', seekClear, true)

/**
 * The lowest index at or above `from` that starts `length` clear bits in a row, or `none` if they do not fit up to
 * {@link MAX_INDEX}. Linux calls it `bitmap_find_next_zero_area`. Every index past the highest member is clear, so
 * compare the result with a limit of your own.
 *
 * @example
 * const takenSeats = B.of(0, 1, 4, 8)
 * assert.deepEqual(B.nextClearRun(takenSeats, 0, 3), O.some(5))
 *
 * @cost O(depth + nodes on the way), however long the runs and the gaps are.
 * @throws RangeError if `from` is not an integer from 0 to `MAX_INDEX + 1`, or `length` is not one from 1.
 * @category Search
 * @function
 */
export const nextClearRun: {
  (from: number, length: number): (bits: BitSet) => Option<number>
  (bits: BitSet, from: number, length: number): Option<number>
} = /* @__PURE__ */ dualOf(
  'nextClearRun',
  3,
  (name, from, length): [number, number] => [
    checkBound(name, 'from', from, true),
    checkInteger(name, 'length', length, 1, END),
  ],
  (bits, from, length) => found(seekClearRun(bits, from, length)),
)

/**
 * The highest set bit at or below `from`, or `none`. Java's Roaring calls it `previousValue`.
 *
 * @example
 * assert.deepEqual(B.previousSetBit(B.of(2, 9), 8), O.some(2))
 *
 * @cost O(depth).
 * @throws RangeError if `from` is not an integer from -1 to {@link MAX_INDEX}.
 * @category Search
 * @function
 */
export const previousSetBit: FromIndex<Option<number>> = /* @__PURE__ */ search('previousSetBit', seekSet, false)

/**
 * The highest clear bit at or below `from`, or `none`. Java's Roaring calls it `previousAbsentValue`.
 *
 * @example
 * assert.deepEqual(B.previousClearBit(B.range(5, 10), 9), O.some(4))
 *
 * @cost O(depth).
 * @throws RangeError if `from` is not an integer from -1 to {@link MAX_INDEX}.
 * @category Search
 * @function
 */
export const previousClearBit: FromIndex<Option<number>> = /* @__PURE__ */ search('previousClearBit', seekClear, false)
