import { checkIterable, checkOtherSet, checkSet } from '../calls/arguments.js'
import { type OfTwoSets, dual } from '../calls/call-forms.js'
import { checkNoOptions } from '../calls/options.js'
import type { BitSet } from '../trie/bitset.js'
import { fromRun } from '../trie/building/run.js'
import { combine } from '../trie/combining/combine.js'
import { Rule } from '../trie/combining/rule.js'
import { unionOfAll } from '../trie/combining/union-all.js'
import { END } from '../trie/geometry.js'
import { empty, full } from './constants.js'

function operation(name: string, rule: Rule): OfTwoSets<BitSet> {
  return dual(name, checkOtherSet, (a, b) => combine(rule, a, b))
}

/**
 * The indices that are in either set. Java calls it `or`.
 *
 * @example
 * assert.deepEqual(B.union(B.of(1, 2), B.of(2, 3)), B.of(1, 2, 3))
 *
 * @cost O(nodes where the sets overlap). Subtrees that they share are skipped.
 * @throws TypeError if an argument is not a set.
 * @category Algebra
 * @function
 */
export const union: OfTwoSets<BitSet> = /* @__PURE__ */ operation('union', Rule.UNION)

/**
 * The indices that are in both sets. Java calls it `and`.
 *
 * @example
 * assert.deepEqual(B.intersection(B.of(1, 2), B.of(2, 3)), B.of(2))
 *
 * @cost O(nodes where the sets overlap). Subtrees that they share are skipped.
 * @throws TypeError if an argument is not a set.
 * @category Algebra
 * @function
 */
export const intersection: OfTwoSets<BitSet> = /* @__PURE__ */ operation('intersection', Rule.INTERSECTION)

/**
 * The indices of `a` that are not in `b`. Java calls it `andNot`. `pipe(a, difference(b))` is also `a` minus `b`.
 *
 * @example
 * assert.deepEqual(B.difference(B.of(1, 2), B.of(2, 3)), B.of(1))
 * assert.deepEqual(pipe(B.of(1, 2), B.difference(B.of(2, 3))), B.of(1))
 *
 * @cost O(nodes where the sets overlap). Subtrees that they share are skipped.
 * @throws TypeError if an argument is not a set.
 * @category Algebra
 * @function
 */
export const difference: OfTwoSets<BitSet> = /* @__PURE__ */ operation('difference', Rule.DIFFERENCE)

/**
 * The indices that are in exactly one of the sets. Java calls it `xor`.
 *
 * @example
 * assert.deepEqual(B.symmetricDifference(B.of(1, 2), B.of(2, 3)), B.of(1, 3))
 *
 * @cost O(nodes where the sets overlap). Subtrees that they share are skipped.
 * @throws TypeError if an argument is not a set.
 * @category Algebra
 * @function
 */
export const symmetricDifference: OfTwoSets<BitSet> = /* @__PURE__ */ operation(
  'symmetricDifference',
  Rule.SYMMETRIC_DIFFERENCE,
)

/**
 * Every index up to {@link MAX_INDEX} that is not in the set. Other bitsets call it `not` or `invert`. To invert within
 * a width, use {@link flipRange}.
 *
 * @example
 * assert.equal(B.toRangeString(B.complement(B.of(1))), '0,2-9007199254740990')
 *
 * @cost O(nodes). The result may take up to ten nodes for each isolated member.
 * @throws TypeError if `bits` is not a set.
 * @category Algebra
 */
export function complement(bits: BitSet): BitSet {
  return combine(Rule.SYMMETRIC_DIFFERENCE, checkSet('complement', bits), fromRun(0, END))
}

function checkSets(name: string, sets: unknown, args: IArguments): BitSet[] {
  checkNoOptions(name, args, 'put all the sets in one array')
  return Array.from(checkIterable(name, sets, 'an iterable of sets'), (bits, position) =>
    checkSet(name, bits, `element ${position}`),
  )
}

/**
 * The indices that are in any of the sets. Of no sets, it is {@link empty}. The package `roaring` calls it `orMany`.
 *
 * @example
 * assert.deepEqual(B.unionAll([B.of(1), B.of(2), B.of(9)]), B.of(1, 2, 9))
 *
 * @cost O(nodes of all the sets).
 * @throws TypeError if `sets` is not an iterable of sets.
 * @category Algebra
 */
export function unionAll(sets: Iterable<BitSet>): BitSet {
  const all = checkSets('unionAll', sets, arguments)
  return all.length === 0 ? empty : unionOfAll(all)
}

/**
 * The indices that are in all of the sets. Of no sets, it is {@link full}. Java's Roaring calls it
 * `FastAggregation.and`.
 *
 * @example
 * assert.deepEqual(B.intersectionAll([B.range(0, 9), B.range(5, 20), B.of(1, 6)]), B.of(6))
 *
 * @cost O(nodes of all the sets) at worst.
 * @throws TypeError if `sets` is not an iterable of sets.
 * @category Algebra
 */
export function intersectionAll(sets: Iterable<BitSet>): BitSet {
  const all = checkSets('intersectionAll', sets, arguments)
  return all.length === 0 ? full : all.reduce((a, b) => combine(Rule.INTERSECTION, a, b))
}
