import type { BooleanAlgebra as BooleanAlgebraOf } from 'fp-ts/lib/BooleanAlgebra.js'
import type { Eq as EqOf } from 'fp-ts/lib/Eq.js'
import type { Group } from 'fp-ts/lib/Group.js'
import type { Monoid } from 'fp-ts/lib/Monoid.js'
import type { Ord as OrdOf } from 'fp-ts/lib/Ord.js'
import type { Show as ShowOf } from 'fp-ts/lib/Show.js'
import { checkOtherSet, checkSet } from '../calls/arguments.js'
import { printRuns } from '../calls/print.js'
import type { BitSet } from '../trie/bitset.js'
import { compareAsNumerals } from '../trie/reading/compare.js'
import { complement, difference, intersection, symmetricDifference, union } from './algebra.js'
import { equals } from './compare.js'
import { empty, full } from './constants.js'

/**
 * Equality of sets, by {@link equals}.
 *
 * @example
 * import { uniq } from 'fp-ts/lib/ReadonlyArray.js'
 *
 * assert.equal(uniq(B.Eq)([B.of(1, 2), B.range(1, 3)]).length, 1)
 *
 * @cost As {@link equals}.
 * @category fp-ts
 */
export const Eq: EqOf<BitSet> = /* @__PURE__ */ Object.freeze<EqOf<BitSet>>({ equals: (a, b) => equals(a, b) })

/**
 * A total order: that of the numbers which {@link toBigInt} would give, at any size.
 *
 * @example
 * assert.equal(B.Ord.compare(B.of(0, 1, 2), B.of(3)), -1)
 *
 * @cost O(nodes that the sets do not share). It stops at the highest differing index.
 * @category fp-ts
 */
export const Ord: OrdOf<BitSet> = /* @__PURE__ */ Object.freeze<OrdOf<BitSet>>({
  equals: (a, b) => equals(a, b),
  compare: (a, b) => compareAsNumerals(checkSet('Ord.compare', a), checkOtherSet('Ord.compare', b)),
})

/**
 * Prints the runs of a set in braces, so it is safe on {@link full}. {@link fromString} reads the text back.
 *
 * @example
 * assert.equal(B.Show.show(B.of(0, 1, 2, 8)), '{0-2,8}')
 *
 * @cost O(nodes + runs).
 * @throws RangeError if the text would exceed 2^28 characters.
 * @category fp-ts
 */
export const Show: ShowOf<BitSet> = /* @__PURE__ */ Object.freeze<ShowOf<BitSet>>({
  show: (bits) => printRuns('Show.show', checkSet('Show.show', bits), '{', '}'),
})

/**
 * Sets under {@link union}, with {@link empty} as the identity.
 *
 * @example
 * import { concatAll } from 'fp-ts/lib/Monoid.js'
 *
 * assert.deepEqual(concatAll(B.UnionMonoid)([B.of(1), B.of(2)]), B.of(1, 2))
 *
 * @cost As {@link union}.
 * @category fp-ts
 */
export const UnionMonoid: Monoid<BitSet> = /* @__PURE__ */ Object.freeze<Monoid<BitSet>>({
  concat: (a, b) => union(a, b),
  empty,
})

/**
 * Sets under {@link intersection}, with {@link full} as the identity.
 *
 * @example
 * import { concatAll } from 'fp-ts/lib/Monoid.js'
 *
 * assert.deepEqual(concatAll(B.IntersectionMonoid)([B.of(1, 2), B.of(2, 3)]), B.of(2))
 *
 * @cost As {@link intersection}.
 * @category fp-ts
 */
export const IntersectionMonoid: Monoid<BitSet> = /* @__PURE__ */ Object.freeze<Monoid<BitSet>>({
  concat: (a, b) => intersection(a, b),
  empty: full,
})

/**
 * Sets under {@link symmetricDifference}, with {@link empty} as the identity. Each set is its own inverse.
 *
 * @example
 * const { concat, inverse } = B.SymmetricDifferenceGroup
 * assert.deepEqual(concat(B.of(4), inverse(B.of(4))), B.empty)
 *
 * @cost As {@link symmetricDifference}.
 * @category fp-ts
 */
export const SymmetricDifferenceGroup: Group<BitSet> = /* @__PURE__ */ Object.freeze<Group<BitSet>>({
  concat: (a, b) => symmetricDifference(a, b),
  empty,
  inverse: (bits) => checkSet('SymmetricDifferenceGroup.inverse', bits),
})

/**
 * The subsets of {@link full}: `meet` is {@link intersection}, `join` is {@link union} and `not` is {@link complement}.
 *
 * @example
 * const { implies, one } = B.BooleanAlgebra
 * assert.deepEqual(implies(B.of(1), B.of(1, 2)), one)
 *
 * @cost As the operations that it names.
 * @category fp-ts
 */
export const BooleanAlgebra: BooleanAlgebraOf<BitSet> = /* @__PURE__ */ Object.freeze<BooleanAlgebraOf<BitSet>>({
  meet: (a, b) => intersection(a, b),
  join: (a, b) => union(a, b),
  zero: empty,
  one: full,
  not: complement,
  implies(a, b) {
    const result = complement(difference(a, b))
    return equals(result, a) ? a : result
  },
})
