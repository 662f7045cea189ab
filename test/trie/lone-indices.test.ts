// Random sets seldom put a query or another operand right beside a lone index, so these cases are exhaustive.
import * as O from 'fp-ts/lib/Option.js'
import * as B from 'persistent-bitset'
import { expectSet, setOf } from '../support/checks.js'
import * as M from '../support/model.js'

/** The same bit of different words, leaves and branches. */
const POINTS = [5, 6, 37, 1029, 32773, 2 ** 25 + 5, 2 ** 30 + 5, 2 ** 32 + 5, 2 ** 35 + 5]
const MODELS = POINTS.flatMap((a, n) => POINTS.slice(n).map((b) => M.ofIndices([a, b])))

test('queries on sets of one or two indices follow the model', () => {
  for (const model of MODELS) {
    const bits = setOf(model)
    for (const at of POINTS.flatMap((point) => [point - 1, point, point + 1])) {
      expect([B.has(bits, at), B.getUint(bits, at, 1) === 1]).toEqual([M.has(model, at), M.has(model, at)])
      expect(B.rank(bits, at)).toBe(M.indices(model).filter((index) => index < at).length)
      expect(B.nextSetBit(bits, at)).toEqual(O.fromNullable(M.next(model, at)))
      expect(B.previousSetBit(bits, at)).toEqual(O.fromNullable(M.previous(model, at)))
      expect(B.nextClearBit(bits, at)).toEqual(O.fromNullable(M.next(M.not(model), at)))
    }
  }
})

test('unionAll of lone indices follows the model', () => {
  for (const model of MODELS) {
    for (const point of POINTS) {
      const indices = [point, ...M.indices(model), point]
      expectSet(B.unionAll([B.empty, ...indices.map((index) => B.of(index))]), M.ofIndices(indices))
    }
  }
})
