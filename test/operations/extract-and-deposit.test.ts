import fc from 'fast-check'
import * as B from 'persistent-bitset'
import * as A from '../support/arbitraries.js'
import { expectError, expectSet, formsOf, setOf } from '../support/checks.js'
import * as M from '../support/model.js'
import { shareOfRuns } from '../support/seed.js'

/** What is left of a model when each member must have a place in the mask. */
const fitted = (model: M.Runs, mask: M.Runs) => M.and(model, M.normalise([[0, M.size(mask)]]))

function expectModel(name: 'extract' | 'deposit', model: M.Runs, mask: M.Runs, bits: B.BitSet, places: B.BitSet) {
  const expected = M[name](model, mask)
  const result = B[name](bits, places)
  expectSet(result, expected)
  expect(result === bits).toBe(String(expected) === String(model))
  expect(B.equals(B[name](places)(bits), result)).toBe(true)
}

test('rows are deleted and inserted, and go to and from a filtered view', () => {
  const [kept, view] = [B.complement(B.of(0, 4)), B.of(10, 20, 30)]
  expect(B.extract(B.of(1, 4, 9), kept)).toEqual(B.of(0, 7))
  expect(B.deposit(B.of(0, 7), kept)).toEqual(B.of(1, 9))
  expect(B.extract(B.of(10, 15, 30), view)).toEqual(B.of(0, 2))
  expect(B.deposit(B.of(0, 2), view)).toEqual(B.of(10, 30))
})

test.each(['extract', 'deposit'] as const)('%s follows the model, and changes neither argument', (name) => {
  fc.assert(
    fc.property(A.runsAndMask, A.form, ([any, mask], form) => {
      const model = name === 'deposit' ? fitted(any, mask) : any
      const operands = [formsOf(model)[form], formsOf(mask)[form]] as const
      const before = JSON.stringify(operands)
      expectModel(name, model, mask, ...operands)
      expect(JSON.stringify(operands)).toBe(before)
    }),
    shareOfRuns(0.5),
  )
})

test('each undoes the other', () => {
  fc.assert(
    fc.property(A.runsAndMask, ([model, mask]) => {
      const [a, m, numbers] = [model, mask, fitted(model, mask)].map((runs) => B.fromRanges(runs))
      expect(JSON.stringify(B.deposit(B.extract(a, m), m))).toBe(JSON.stringify(B.intersection(a, m)))
      expect(JSON.stringify(B.extract(B.deposit(numbers, m), m))).toBe(JSON.stringify(numbers))
    }),
  )
})

test.each([2 ** 10, 2 ** 15, 2 ** 35, 2 ** 50])('every pair of node forms of span %d follows the model', (span) => {
  const forms: M.Runs[] = [[], [[0, 1]], [[0, span]], [[1, span - 1]], M.ofIndices([0, 31, span - 1])]
  for (const [form, maskForm] of forms.flatMap((a) => forms.map((b) => [a, b]))) {
    // Below the subtree the mask has nothing, or all but index 0.
    for (const below of [[], [[1, span]]] as M.Runs[]) {
      const [model, mask] = [M.shift(form, span), M.or(below, M.shift(maskForm, span))]
      const numbers = fitted(M.shift(form, M.size(below)), mask)
      expectModel('extract', model, mask, setOf(model), setOf(mask))
      expectModel('deposit', numbers, mask, setOf(numbers), setOf(mask))
    }
  }
})

test('runs of any length move at once, up to the highest index', () => {
  const [half, mask] = [B.range(0, 2 ** 52), B.complement(B.of(5, 2 ** 40))]
  expectSet(B.extract(half, mask), [[0, 2 ** 52 - 2]])
  expectSet(B.deposit(half, mask), M.minus([[0, 2 ** 52 + 2]], M.ofIndices([5, 2 ** 40])))
  expectSet(B.extract(B.full, mask), [[0, M.END - 2]])
  expect(B.deposit(B.range(0, M.END - 2), mask)).toEqual(mask)
  expect(B.deposit(B.of(M.MAX - 2), mask)).toEqual(B.of(M.MAX))
  for (const bits of [B.empty, half, mask, B.full]) {
    expect(B.extract(bits, B.full)).toBe(bits)
    expect(B.deposit(bits, B.full)).toBe(bits)
  }
})

test('the slice that the comment of deposit advises drops the members that have no place', () => {
  fc.assert(
    fc.property(A.runsAndMask, ([model, places]) => {
      const [bits, mask] = [setOf(model), setOf(places)]
      expectSet(B.deposit(B.slice(bits, 0, B.cardinality(mask)), mask), M.deposit(model, places))
    }),
    shareOfRuns(0.25),
  )
})

test('deposit refuses a member that has no place', () => {
  expectError(
    () => B.deposit(B.of(0, 3), B.of(10, 20, 30)),
    RangeError,
    'deposit: each member must be below 3, the cardinality of the mask, but got 3',
  )
  expectError(() => B.deposit(B.of(0), B.empty), RangeError, 'below 0')
  expectError(() => B.deposit(B.full, B.complement(B.of(7))), RangeError, `but got ${M.MAX}`)
  expectError(() => B.deposit(B.empty, [1] as never), TypeError, 'deposit: the mask must be a BitSet')
})
