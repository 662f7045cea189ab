import fc from 'fast-check'
import * as BA from 'fp-ts/lib/BooleanAlgebra.js'
import * as Eq from 'fp-ts/lib/Eq.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as Monoid from 'fp-ts/lib/Monoid.js'
import * as O from 'fp-ts/lib/Option.js'
import * as Ord from 'fp-ts/lib/Ord.js'
import * as RA from 'fp-ts/lib/ReadonlyArray.js'
import * as B from 'persistent-bitset'
import * as A from '../support/arbitraries.js'
import { setOf, throughJson } from '../support/checks.js'
import * as M from '../support/model.js'
import { shareOfRuns } from '../support/seed.js'

// Sets from a tiny universe are often equal, which the conditional laws need.
const set = fc.oneof(A.bitSet(), A.bitSet(4096), fc.subarray([0, 2 ** 40]).map(B.fromIterable))
const law = (holds: (a: B.BitSet, b: B.BitSet, c: B.BitSet) => void) =>
  fc.assert(fc.property(set, set, set, holds), shareOfRuns(0.5))
const same = (a: B.BitSet, b: B.BitSet) => expect(JSON.stringify(a)).toBe(JSON.stringify(b))

test('Eq is reflexive, symmetric and transitive', () => {
  const { equals } = B.Eq
  law((a, b, c) => {
    expect(equals(a, throughJson(a))).toBe(true)
    expect(equals(a, b)).toBe(equals(b, a))
    expect(equals(a, b) && equals(b, c) && !equals(a, c)).toBe(false)
  })
})

test('Ord is a total order that agrees with Eq', () => {
  const leq = Ord.leq(B.Ord)
  law((a, b, c) => {
    expect(B.Ord.compare(a, b) + B.Ord.compare(b, a)).toBe(0)
    expect(B.Ord.compare(a, b) === 0).toBe(B.Ord.equals(a, b))
    expect(leq(a, b) && leq(b, c) && !leq(a, c)).toBe(false)
  })
})

test('Ord orders as the numbers do', () => {
  fc.assert(
    fc.property(A.runs(4096), A.runs(4096), (a, b) => {
      expect(B.Ord.compare(setOf(a), setOf(b))).toBe(Math.sign(Number(M.toBigInt(a) - M.toBigInt(b))))
    }),
  )
})

test.each(['UnionMonoid', 'IntersectionMonoid', 'SymmetricDifferenceGroup'])('%s is a commutative monoid', (name) => {
  const { concat, empty } = B[name]
  law((a, b, c) => {
    same(concat(concat(a, b), c), concat(a, concat(b, c)))
    same(concat(a, b), concat(b, a))
    same(concat(empty, a), a)
    expect(concat(a, empty)).toBe(a)
  })
})

test('the group has inverses', () => {
  const { concat, inverse, empty } = B.SymmetricDifferenceGroup
  law((a) => same(concat(a, inverse(throughJson(a))), empty))
})

test.each([
  ['BooleanAlgebra', B.BooleanAlgebra],
  ['its dual, as fp-ts derives it,', BA.reverse(B.BooleanAlgebra)],
])('%s is a complemented distributive lattice', (_, { meet, join, not, zero, one }) => {
  law((a, b, c) => {
    same(join(a, meet(a, b)), a)
    same(meet(a, join(b, c)), join(meet(a, b), meet(a, c)))
    same(meet(meet(a, b), c), meet(a, meet(b, c)))
    same(join(a, not(a)), one)
    same(join(a, zero), a)
    same(not(join(a, b)), meet(not(a), not(b)))
  })
})

test('implies is "not a, or b"', () => {
  const { implies, join, not } = B.BooleanAlgebra
  law((a, b) => same(implies(a, b), join(not(a), b)))
  const all = throughJson(B.full)
  expect(implies(all, B.full)).toBe(all)
})

test("the instances work through fp-ts's combinators", () => {
  const sets = [B.of(3), B.of(0, 1), B.range(0, 2), B.empty]
  expect(pipe(sets, RA.uniq(B.Eq), RA.sort(B.Ord))).toEqual([B.empty, B.of(0, 1), B.of(3)])
  expect(Monoid.concatAll(B.UnionMonoid)(sets)).toEqual(B.of(0, 1, 3))
  expect(Monoid.concatAll(B.IntersectionMonoid)(sets.slice(1, 3))).toEqual(B.of(0, 1))
  expect(
    pipe(
      [1, 2, 1],
      RA.foldMap(B.SymmetricDifferenceGroup)((i) => B.of(i)),
    ),
  ).toEqual(B.of(2))
  expect(Eq.struct({ rows: B.Eq }).equals({ rows: sets[1] }, { rows: sets[2] })).toBe(true)
  expect(O.getShow(B.Show).show(O.some(B.full))).toBe('some({0-9007199254740990})')
  expect(
    pipe(
      B.min(sets[0]),
      O.map((i) => i + 1),
      O.getOrElse(() => 0),
    ),
  ).toBe(4)
})

test('Show prints what fromString reads', () => law((a) => same(B.fromString(B.Show.show(a)), a)))
