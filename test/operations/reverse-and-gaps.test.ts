import fc from 'fast-check'
import * as O from 'fp-ts/lib/Option.js'
import * as B from 'persistent-bitset'
import * as A from '../support/arbitraries.js'
import { expectError, expectSet, formsOf, setOf } from '../support/checks.js'
import * as M from '../support/model.js'

const models = fc.oneof(A.runs(), A.runs(5000), A.denseRuns)
const BOUNDARIES = Array.from({ length: 10 }, (_, level) => 2 ** (5 + 5 * level))
const NEAR = [-33, -32, -1, 0, 1, 31, 32]

describe('reverse', () => {
  test('follows the model, and returns a set that is its own mirror image', () => {
    fc.assert(
      fc.property(models, fc.oneof(fc.nat(70), A.point()), A.form, (model, spare, form) => {
        const width = Math.min(M.length(model) + spare, M.END)
        const bits = formsOf(model)[form]
        expectSet(B.reverse(bits, width), M.reverse(model, width))
        expectSet(B.reverse(width)(B.reverse(bits, width)), model)
        const symmetric = setOf(M.or(model, M.reverse(model, width)))
        expect(B.reverse(symmetric, width)).toBe(symmetric)
      }),
    )
  })

  test.each(BOUNDARIES)('moves words, lone indices and runs across %d', (edge) => {
    const model = M.xor(M.ofIndices([0, 2, 31, edge - 1, edge + 5]), [[edge / 2 + 1, 2 * edge]])
    for (const by of NEAR) expectSet(B.reverse(setOf(model), 4 * edge + by), M.reverse(model, 4 * edge + by))
  })

  test('refuses a width that leaves a member out', () => {
    expectError(
      () => B.reverse(B.of(1, 9), 9),
      RangeError,
      'reverse: width must be at least 10 to hold the set, but got 9',
    )
    expect([B.reverse(B.empty, 0), B.reverse(B.full, M.END), B.reverse(B.of(0), M.END)]).toEqual([
      B.empty,
      B.full,
      B.of(M.MAX),
    ])
  })
})

describe('nextClearRun', () => {
  test('follows the model, for lengths that just fit a gap and just do not', () => {
    fc.assert(
      fc.property(models, fc.oneof(fc.nat(3000), A.point()), fc.nat(), A.form, (model, from, n, form) => {
        const gaps = M.not(model)
        const [start, end] = gaps[n % gaps.length] ?? [0, 1]
        const bits = formsOf(model)[form]
        for (const length of [1, 2, 33, end - start, Math.min(end - start + 1, M.END)]) {
          const expected = O.fromNullable(M.nextClearRun(model, from, length))
          expect([B.nextClearRun(bits, from, length), B.nextClearRun(from, length)(bits)]).toEqual([expected, expected])
        }
      }),
    )
  })

  test.each(BOUNDARIES)('finds a gap that lies across %d', (edge) => {
    for (const by of NEAR) {
      const start = 2 * edge + by
      const taken = B.clearRange(B.range(0, 4 * edge + 50), start, start + 40)
      expect([40, 41].map((length) => B.nextClearRun(taken, 0, length))).toEqual([O.some(start), O.some(4 * edge + 50)])
    }
  })

  test('ends at the highest index, and needs a length', () => {
    expect([1, 2].map((length) => B.nextClearRun(B.empty, M.MAX, length))).toEqual([O.some(M.MAX), O.none])
    expect([B.nextClearRun(B.full, 0, 1), B.nextClearRun(B.empty, M.END, 1)]).toEqual([O.none, O.none])
    expectError(() => B.nextClearRun(B.empty, 0, 0), RangeError, 'nextClearRun: length must be an integer from 1')
  })
})
