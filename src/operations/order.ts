import type { Option } from 'fp-ts/lib/Option.js'
import { checkInteger } from '../calls/arguments.js'
import { type AtIndex, dual } from '../calls/call-forms.js'
import { type BitSet, sizeOf } from '../trie/bitset.js'
import { within } from '../trie/combining/within.js'
import { END } from '../trie/geometry.js'
import { countBelow, nthIndex } from '../trie/reading/order.js'
import { found, none } from './found.js'

function checkCount(name: string, n: unknown): number {
  return checkInteger(name, 'n', n, 0, END)
}

/**
 * Counts the set bits strictly below `index`. Roaring's `rank` also counts `index` itself.
 *
 * @example
 * assert.equal(B.rank(B.of(10, 20, 30), 30), 2)
 *
 * @cost O(depth).
 * @throws RangeError if `index` is not an integer from 0 to `MAX_INDEX + 1`.
 * @category Order
 * @function
 */
export const rank: AtIndex<number> = /* @__PURE__ */ dual(
  'rank',
  (name, index) => checkInteger(name, 'the index', index, 0, END),
  countBelow,
)

/**
 * The `n`-th set bit, counting from 0, or `none` if there are not that many. The inverse of {@link rank}.
 *
 * @example
 * assert.deepEqual(B.select(B.of(10, 20, 30), 2), O.some(30))
 *
 * @cost O(depth).
 * @throws RangeError if `n` is not an integer from 0 to `MAX_INDEX + 1`.
 * @category Order
 * @function
 */
export const select: {
  (n: number): (bits: BitSet) => Option<number>
  (bits: BitSet, n: number): Option<number>
} = /* @__PURE__ */ dual('select', checkCount, (bits, n) => (n < sizeOf(bits) ? found(nthIndex(bits, n)) : none))

/** The index that parts the lowest `n` members from the others. */
function cutAfter(bits: BitSet, n: number): number {
  return n < sizeOf(bits) ? nthIndex(bits, n) : END
}

/**
 * The lowest `n` members, or all of them if there are fewer. A Java stream calls it `limit`. With {@link drop}, it
 * gives a page.
 *
 * @example
 * const secondPage = pipe(B.of(2, 3, 5, 7, 11), B.drop(2), B.take(2))
 * assert.deepEqual(secondPage, B.of(5, 7))
 *
 * @cost O(depth).
 * @throws RangeError if `n` is not an integer from 0 to `MAX_INDEX + 1`.
 * @category Order
 * @function
 */
export const take: {
  (n: number): (bits: BitSet) => BitSet
  (bits: BitSet, n: number): BitSet
} = /* @__PURE__ */ dual('take', checkCount, (bits, n) => within(bits, 0, cutAfter(bits, n)))

/**
 * The set without its lowest `n` members. It is empty if there are no more than `n`. A Java stream calls it `skip`.
 *
 * @example
 * assert.deepEqual(B.drop(B.of(2, 3, 5, 7), 3), B.of(7))
 *
 * @cost O(depth).
 * @throws RangeError if `n` is not an integer from 0 to `MAX_INDEX + 1`.
 * @category Order
 * @function
 */
export const drop: {
  (n: number): (bits: BitSet) => BitSet
  (bits: BitSet, n: number): BitSet
} = /* @__PURE__ */ dual('drop', checkCount, (bits, n) => within(bits, cutAfter(bits, n), END))
