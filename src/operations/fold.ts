import type { Monoid } from 'fp-ts/lib/Monoid.js'
import type { Separated } from 'fp-ts/lib/Separated.js'
import { checkCallback, checkSet, isIntegerIn, notAnInteger } from '../calls/arguments.js'
import { type WithPredicate, dual, dualOf } from '../calls/call-forms.js'
import { mustBe } from '../calls/errors.js'
import type { BitSet } from '../trie/bitset.js'
import { Builder } from '../trie/building/builder.js'
import { IndexCollector } from '../trie/building/collectors.js'
import { combine } from '../trie/combining/combine.js'
import { Rule } from '../trie/combining/rule.js'
import { END } from '../trie/geometry.js'
import { areEqual } from '../trie/reading/compare.js'
import { type Predicate, holdsForAll, holdsForAny } from '../trie/reading/predicates.js'
import { forEachIndex } from '../trie/reading/walk.js'

type Step<A> = (accumulator: A, index: number) => A

function folded<A>(bits: BitSet, initial: A, step: Step<A>): A {
  let accumulator = initial
  forEachIndex(bits, (index) => {
    accumulator = step(accumulator, index)
  })
  return accumulator
}

/** Subtracting what fails, rather than collecting what passes, shares every node from which nothing is dropped. */
function filtered(bits: BitSet, predicate: Predicate): BitSet {
  const dropped = new Builder()
  forEachIndex(bits, (index) => {
    if (!predicate(index)) dropped.addIndex(index)
  })
  return combine(Rule.DIFFERENCE, bits, dropped.finish())
}

/**
 * Calls `f` with each index, ascending. This is the fastest way to visit them all.
 *
 * @example
 * const seen: number[] = []
 * B.forEach(B.of(9, 2), (index) => seen.push(index))
 * assert.deepEqual(seen, [2, 9])
 *
 * @cost O(cardinality).
 * @throws TypeError if `f` is not a function.
 * @category Fold
 * @function
 */
export const forEach: {
  (f: (index: number) => void): (bits: BitSet) => void
  (bits: BitSet, f: (index: number) => void): void
} = /* @__PURE__ */ dual('forEach', checkCallback<(index: number) => void>, forEachIndex)

/**
 * The set of `f(index)` for each index. To add a constant, {@link shift} is much faster.
 *
 * @example
 * assert.deepEqual(B.map(B.of(10, 11, 25), (row) => Math.floor(row / 10)), B.of(1, 2))
 *
 * @cost O(cardinality), and a sort if `f` does not keep the order.
 * @throws RangeError or TypeError if `f` returns something that is not an index.
 * @category Fold
 * @function
 */
export const map: {
  (f: (index: number) => number): (bits: BitSet) => BitSet
  (bits: BitSet, f: (index: number) => number): BitSet
} = /* @__PURE__ */ dual('map', checkCallback<(index: number) => number>, (bits, f) => {
  const collector = new IndexCollector()
  forEachIndex(bits, (index) => {
    const image = f(index)
    if (!isIntegerIn(image, 0, END - 1)) throw notAnInteger('map', `the result for index ${index}`, image, 0, END - 1)
    collector.add(image)
  })
  const mapped = collector.finish()
  return areEqual(mapped, bits) ? bits : mapped
})

/**
 * The indices for which `predicate` holds.
 *
 * @example
 * assert.deepEqual(B.filter(B.range(0, 5), (index) => index % 2 === 0), B.of(0, 2, 4))
 *
 * @cost O(cardinality).
 * @throws TypeError if `predicate` is not a function.
 * @category Fold
 * @function
 */
export const filter: WithPredicate<BitSet> = /* @__PURE__ */ dual('filter', checkCallback<Predicate>, filtered)

/**
 * Splits the set in two: `right` has the indices for which `predicate` holds, and `left` the others.
 *
 * @example
 * assert.deepEqual(B.partition(B.of(1, 5, 9), (index) => index > 4), { left: B.of(1), right: B.of(5, 9) })
 *
 * @cost O(cardinality).
 * @throws TypeError if `predicate` is not a function.
 * @category Fold
 * @function
 */
export const partition: WithPredicate<Separated<BitSet, BitSet>> = /* @__PURE__ */ dual(
  'partition',
  checkCallback<Predicate>,
  (bits, predicate) => {
    const right = filtered(bits, predicate)
    return { left: combine(Rule.DIFFERENCE, bits, right), right }
  },
)

/**
 * Whether `predicate` holds for every index. It is true of the empty set. A Java stream calls it `allMatch`.
 *
 * @example
 * assert.equal(B.every(B.of(2, 4), (index) => index % 2 === 0), true)
 *
 * @cost O(cardinality). It stops at the first index that fails.
 * @throws TypeError if `predicate` is not a function.
 * @category Fold
 * @function
 */
export const every: WithPredicate<boolean> = /* @__PURE__ */ dual('every', checkCallback<Predicate>, holdsForAll)

/**
 * Whether `predicate` holds for any index. A Java stream calls it `anyMatch`.
 *
 * @example
 * assert.equal(B.some(B.full, (index) => index > 100), true)
 *
 * @cost O(cardinality). It stops at the first index that passes.
 * @throws TypeError if `predicate` is not a function.
 * @category Fold
 * @function
 */
export const some: WithPredicate<boolean> = /* @__PURE__ */ dual('some', checkCallback<Predicate>, holdsForAny)

/**
 * Folds the indices into one value, ascending.
 *
 * @example
 * assert.equal(B.reduce(B.of(1, 2, 4), 0, (sum, index) => sum + index), 7)
 *
 * @cost O(cardinality).
 * @throws TypeError if `f` is not a function.
 * @category Fold
 * @function
 */
export const reduce = /* @__PURE__ */ dualOf(
  'reduce',
  3,
  (name, initial, f): [unknown, Step<unknown>] => [initial, checkCallback(name, f)],
  folded,
) as {
  <A>(initial: A, f: (accumulator: A, index: number) => A): (bits: BitSet) => A
  <A>(bits: BitSet, initial: A, f: (accumulator: A, index: number) => A): A
}

function isMonoid(value: unknown): boolean {
  return (
    typeof value === 'object' &&
    value !== null &&
    'empty' in value &&
    'concat' in value &&
    typeof value.concat === 'function'
  )
}

/**
 * Maps each index to a value of a monoid, and joins the values in ascending order of index.
 *
 * @example
 * import { MonoidSum } from 'fp-ts/lib/number.js'
 *
 * assert.equal(pipe(B.of(1, 2, 3), B.foldMap(MonoidSum)((index) => index * index)), 14)
 *
 * @cost O(cardinality).
 * @throws TypeError if `M` is not a monoid, or `f` is not a function.
 * @category Fold
 */
export function foldMap<A>(M: Monoid<A>): (f: (index: number) => A) => (bits: BitSet) => A {
  if (!isMonoid(M)) throw new TypeError(mustBe('foldMap', 'M', 'a Monoid, with concat and empty', M))
  return (f) => {
    checkCallback('foldMap', f)
    return (bits) => folded(checkSet('foldMap', bits), M.empty, (sum, index) => M.concat(sum, f(index)))
  }
}
