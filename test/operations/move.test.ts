import fc from 'fast-check'
import * as B from 'persistent-bitset'
import * as A from '../support/arbitraries.js'
import { expectError, expectSet, formsOf } from '../support/checks.js'
import * as M from '../support/model.js'
import { shareOfRuns } from '../support/seed.js'

test('rows are dragged down, up and together', () => {
  const rows = B.of(1, 4)
  expect(B.move(B.of(0, 3), B.of(0), 2)).toEqual(B.of(2, 3))
  expect(B.move(B.of(0, 3), B.of(3), 1)).toEqual(B.of(0, 1))
  expect(B.move(B.of(0, 1, 4), rows, 2)).toEqual(B.of(0, 2, 3))
  expect(B.move(B.of(0, 1, 4), rows, 6 - B.rank(rows, 6))).toEqual(B.of(0, 4, 5))
})

test('move follows a list whose rows are dropped before another', () => {
  const row = fc.record({ selected: fc.boolean(), dragged: fc.nat(4).map((n) => n === 0) })
  fc.assert(
    fc.property(fc.array(row, { maxLength: 150, size: 'max' }), fc.nat(), (list, n) => {
      const before = n % (list.length + 1)
      const staying = (part: typeof list) => part.filter((row) => !row.dragged)
      const block = list.filter((row) => row.dragged)
      const reordered = [...staying(list.slice(0, before)), ...block, ...staying(list.slice(before))]
      const [bits, rows] = ['selected', 'dragged'].map((key) => B.fromBooleans(list.map((row) => row[key])))
      expectSet(
        B.move(bits, rows, before - B.rank(rows, before)),
        M.ofIndices(reordered.flatMap((row, position) => (row.selected ? position : []))),
      )
    }),
  )
})

test('move follows the model at any index, drops no member, and changes neither set', () => {
  fc.assert(
    fc.property(A.runsAndMask, A.point(), A.form, ([model, block], point, form) => {
      const to = Math.min(point, M.END - M.size(block))
      const [bits, rows] = [formsOf(model)[form], formsOf(block)[form]]
      const before = JSON.stringify([bits, rows])
      const [expected, result] = [M.move(model, block, to), B.move(bits, rows, to)]
      expectSet(result, expected)
      expect(B.cardinality(result)).toBe(M.size(model))
      expect(result === bits).toBe(String(expected) === String(model))
      expect(B.equals(B.move(rows, to)(bits), result)).toBe(true)
      expect(JSON.stringify([bits, rows])).toBe(before)
    }),
    shareOfRuns(0.5),
  )
})

test('a drag that changes nothing gives the same set', () => {
  const bits = B.of(1, 2, 3, 5000)
  expect(B.move(bits, B.empty, M.END)).toBe(bits)
  expect(B.move(bits, B.full, 0)).toBe(bits)
  expect(B.move(bits, B.range(2, 9), 2)).toBe(bits)
  expect(B.move(bits, B.of(1), 3)).toBe(bits)
  expect(B.move(bits, B.of(10), 4999)).toBe(bits)
})

test('runs of any length are dragged at once, up to the highest index', () => {
  expectSet(B.move(B.range(0, 2 ** 40), B.range(5, 2 ** 41), 2 ** 50), [
    [0, 5],
    [2 ** 50, 2 ** 50 + 2 ** 40 - 5],
  ])
  expect(B.move(B.of(0, M.MAX), B.of(0), M.MAX)).toEqual(B.of(M.MAX - 1, M.MAX))
  expect(B.move(B.of(0, M.MAX), B.of(M.MAX), 0)).toEqual(B.of(0, 1))
})

test('move refuses a place where the block does not fit, and rows that are no set', () => {
  for (const to of [-1, 0.5, NaN, M.END - 1]) {
    const message = `move: to must be an integer from 0 to ${M.END - 2}, but got ${to}`
    expectError(() => B.move(B.empty, B.of(1, 4), to), RangeError, message)
    expectError(() => B.move(B.of(1, 4), to), RangeError, message)
  }
  expectError(() => B.move(B.of(0), 0 as never, 2), TypeError, 'move: the rows must be a BitSet')
})
