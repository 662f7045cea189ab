import type { Option } from 'fp-ts/lib/Option.js'
import { checkBound } from '../calls/arguments.js'
import { type FromIndex, dual } from '../calls/call-forms.js'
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
 * The lowest set bit at or above `from`, or `none`.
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
 * The lowest clear bit at or above `from`, or `none` if all are set up to {@link MAX_INDEX}.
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
 * The highest set bit at or below `from`, or `none`.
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
 * The highest clear bit at or below `from`, or `none`.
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
