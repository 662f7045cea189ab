import { checkOtherSet, checkSet } from '../calls/arguments.js'
import { type OfTwoSets, dual } from '../calls/call-forms.js'
import type { BitSet } from '../trie/bitset.js'
import { END } from '../trie/geometry.js'
import { areEqual, countShared, isInside } from '../trie/reading/compare.js'
import { javaHash } from '../trie/reading/hash.js'

/**
 * Whether the sets hold the same indices. The package `roaring` calls it `isEqual`.
 *
 * @example
 * assert.equal(B.equals(B.of(1, 2), B.range(1, 3)), true)
 *
 * @cost O(1) if the sizes differ, otherwise O(nodes that the sets do not share).
 * @throws TypeError if an argument is not a set.
 * @category Compare
 * @function
 */
export const equals: OfTwoSets<boolean> = /* @__PURE__ */ dual('equals', checkOtherSet, areEqual)

/**
 * Whether any index is in both sets. It is the opposite of a `Set`'s `isDisjointFrom`.
 *
 * @example
 * assert.equal(B.intersects(B.of(1, 2), B.of(2, 3)), true)
 *
 * @cost O(nodes where the sets overlap). It stops at the first common index.
 * @throws TypeError if an argument is not a set.
 * @category Compare
 * @function
 */
export const intersects: OfTwoSets<boolean> = /* @__PURE__ */ dual(
  'intersects',
  checkOtherSet,
  (a, b) => countShared(a, b, 1) > 0,
)

/**
 * Whether every index of `a` is in `b`. A `Set` calls it `isSubsetOf`, or `isSupersetOf` with the sets swapped.
 * `pipe(a, isSubset(b))` asks the same.
 *
 * @example
 * assert.equal(B.isSubset(B.of(2), B.range(0, 5)), true)
 *
 * @cost O(nodes of `a` that `b` does not share). It stops at the first missing index.
 * @throws TypeError if an argument is not a set.
 * @category Compare
 * @function
 */
export const isSubset: OfTwoSets<boolean> = /* @__PURE__ */ dual('isSubset', checkOtherSet, isInside)

/**
 * Counts the indices that are in both sets, without building their intersection. Roaring calls it `andCardinality`.
 *
 * @example
 * assert.equal(B.intersectionCardinality(B.range(0, 10), B.range(7, 20)), 3)
 *
 * @cost O(nodes where the sets overlap). Subtrees that they share are skipped.
 * @throws TypeError if an argument is not a set.
 * @category Compare
 * @function
 */
export const intersectionCardinality: OfTwoSets<number> = /* @__PURE__ */ dual(
  'intersectionCardinality',
  checkOtherSet,
  (a, b) => countShared(a, b, END),
)

/**
 * The hash code of `java.util.BitSet`, a signed 32-bit integer. Above Java's highest index,
 * the same formula continues in 64-bit arithmetic.
 *
 * It collides easily, so key a `Map` by {@link toRangeString} instead.
 *
 * @example
 * assert.equal(B.hashCode(B.of(0)), 1235)
 * assert.deepEqual([B.empty, B.of(0, 32), B.range(0, 1024)].map(B.hashCode), [1234, 1234, 1234])
 *
 * @cost O(nodes).
 * @throws TypeError if `bits` is not a set.
 * @category Compare
 */
export function hashCode(bits: BitSet): number {
  return javaHash(checkSet('hashCode', bits))
}
