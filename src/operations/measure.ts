import type { Option } from 'fp-ts/lib/Option.js'
import { checkSet } from '../calls/arguments.js'
import { type BitSet, sizeOf } from '../trie/bitset.js'
import { lengthOf, seekSet } from '../trie/reading/seek.js'
import { found } from './found.js'

/**
 * The number of indices in the set. A `Set` calls it `size`, and other bitsets `count` or `popcount`.
 *
 * @example
 * assert.equal(B.cardinality(B.of(2, 5, 9)), 3)
 *
 * @cost O(1).
 * @throws TypeError if `bits` is not a set.
 * @category Measure
 */
export function cardinality(bits: BitSet): number {
  return sizeOf(checkSet('cardinality', bits))
}

/**
 * The highest index plus one, or 0 for the empty set. For the number of indices, see {@link cardinality}.
 *
 * @example
 * assert.equal(B.length(B.of(2, 5, 9)), 10)
 *
 * @cost O(depth).
 * @throws TypeError if `bits` is not a set.
 * @category Measure
 */
export function length(bits: BitSet): number {
  return lengthOf(checkSet('length', bits))
}

/**
 * Whether the set has no index. In C++ it is `none()`, the opposite of `any()`.
 *
 * @example
 * assert.equal(B.isEmpty(B.clear(B.of(1), 1)), true)
 *
 * @cost O(1).
 * @throws TypeError if `bits` is not a set.
 * @category Measure
 */
export function isEmpty(bits: BitSet): boolean {
  return sizeOf(checkSet('isEmpty', bits)) === 0
}

/**
 * The lowest index, or `none` for the empty set. Roaring calls it `first` or `minimum`.
 *
 * @example
 * assert.deepEqual(B.min(B.of(2, 5, 9)), O.some(2))
 *
 * @cost O(depth).
 * @throws TypeError if `bits` is not a set.
 * @category Measure
 */
export function min(bits: BitSet): Option<number> {
  return found(seekSet(checkSet('min', bits), 0, true))
}

/**
 * The highest index, or `none` for the empty set. Roaring calls it `last` or `maximum`.
 *
 * @example
 * assert.deepEqual(B.max(B.of(2, 5, 9)), O.some(9))
 *
 * @cost O(depth).
 * @throws TypeError if `bits` is not a set.
 * @category Measure
 */
export function max(bits: BitSet): Option<number> {
  return found(lengthOf(checkSet('max', bits)) - 1)
}
