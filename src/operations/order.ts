import type { Option } from 'fp-ts/lib/Option.js'
import { checkInteger } from '../calls/arguments.js'
import { type AtIndex, dual } from '../calls/call-forms.js'
import { type BitSet, sizeOf } from '../trie/bitset.js'
import { END } from '../trie/geometry.js'
import { countBelow, nthIndex } from '../trie/reading/order.js'
import { found, none } from './found.js'

/**
 * Counts the set bits strictly below `index`.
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
} = /* @__PURE__ */ dual(
  'select',
  (name, n) => checkInteger(name, 'n', n, 0, END),
  (bits, n) => (n < sizeOf(bits) ? found(nthIndex(bits, n)) : none),
)
