import fc from 'fast-check'
import * as O from 'fp-ts/lib/Option.js'
import * as B from 'persistent-bitset'
import * as A from '../support/arbitraries.js'
import { expectSet, formsOf, setOf } from '../support/checks.js'
import * as M from '../support/model.js'
import { shareOfRuns } from '../support/seed.js'

function expectBothForms(name: string, model: M.Runs, args: unknown[], expected: unknown) {
  for (const bits of formsOf(model))
    expect([B[name](bits, ...args), B[name](...args)(bits)]).toEqual([expected, expected])
}

/** A model, and a point that is often at the edge of one of its runs. */
const probe = fc.tuple(A.runs(), A.point(), fc.nat(), fc.integer({ min: -1, max: 2 })).map(([model, point, n, by]) => {
  const edge = model.flat()[n % (2 * model.length)]
  return { model, at: by === 2 || edge === undefined ? point : Math.max(0, Math.min(M.END, edge + by)) }
})

function take<A>(iterator: Iterable<A>, count: number): A[] {
  const taken: A[] = []
  for (const item of iterator) if (taken.push(item) === count) break
  return taken
}

test('measures and runs follow the model', () => {
  fc.assert(
    fc.property(A.runs(), (model) => {
      for (const bits of formsOf(model)) {
        expect([B.cardinality(bits), B.length(bits), B.isEmpty(bits)]).toEqual([
          M.size(model),
          M.length(model),
          model.length === 0,
        ])
        expect([B.min(bits), B.max(bits)]).toEqual([M.next(model, 0), M.previous(model, M.MAX)].map(O.fromNullable))
        expect([...B.ranges(bits)]).toEqual(model)
        expectSet(B.complement(bits), M.not(model))
      }
    }),
  )
})

test('has and the four searches follow the model', () => {
  fc.assert(
    fc.property(probe, ({ model, at }) => {
      expectBothForms('has', model, [Math.min(at, M.MAX)], M.has(model, Math.min(at, M.MAX)))
      expectBothForms('nextSetBit', model, [at], O.fromNullable(M.next(model, at)))
      expectBothForms('nextClearBit', model, [at], O.fromNullable(M.next(M.not(model), at)))
      expectBothForms('previousSetBit', model, [at - 1], O.fromNullable(M.previous(model, at - 1)))
      expectBothForms('previousClearBit', model, [at - 1], O.fromNullable(M.previous(M.not(model), at - 1)))
    }),
  )
})

test('searches at the edge of a full root', () => {
  expect(B.nextClearBit(B.range(0, 1024), 5)).toEqual(O.some(1024))
  expect(B.previousClearBit(B.range(0, 1024), 1023)).toEqual(O.none)
  expect(B.previousClearBit(B.range(0, 1024), 1024)).toEqual(O.some(1024))
  expect(B.nextSetBit(B.range(0, 1024), 1024)).toEqual(O.none)
  expect(B.nextClearBit(B.full, 0)).toEqual(O.none)
  expect(B.nextClearBit(B.empty, M.END)).toEqual(O.none)
  expect(B.previousClearBit(B.empty, -1)).toEqual(O.none)
  expect([B.has(B.range(0, 1024), 1024), B.rank(B.range(0, 1024), 1024), B.getUint(B.range(0, 1024), 1020, 8)]).toEqual(
    [false, 1024, 15],
  )
})

test('rank, select and countRange follow the model', () => {
  fc.assert(
    fc.property(probe, A.range(), ({ model, at }, run) => {
      const rank = M.size(M.and(model, M.normalise([[0, at]])))
      expectBothForms('rank', model, [at], rank)
      for (const n of [rank, at]) expectBothForms('select', model, [n], O.fromNullable(M.select(model, n)))
      expectBothForms('countRange', model, run, M.size(M.and(model, M.normalise([run]))))
    }),
  )
})

test('comparisons follow the model', () => {
  fc.assert(
    fc.property(A.pairOfRuns, ([a, b]) => {
      for (const [x, y] of [
        [a, b],
        [b, a],
        [a, a],
      ]) {
        const other = [setOf(y)]
        expectBothForms('equals', x, other, String(x) === String(y))
        expectBothForms('intersects', x, other, M.and(x, y).length > 0)
        expectBothForms('isSubset', x, other, M.minus(x, y).length === 0)
        expectBothForms('intersectionCardinality', x, other, M.size(M.and(x, y)))
        expectBothForms('diff', x, other, { added: setOf(M.minus(y, x)), removed: setOf(M.minus(x, y)) })
        const top = M.previous(M.xor(x, y), M.MAX)
        expect(B.Ord.compare(setOf(x), setOf(y))).toBe(top === undefined ? 0 : M.has(x, top) ? 1 : -1)
      }
    }),
    shareOfRuns(0.5),
  )
})

test('sets of different levels are not equal, even where their roots are', () => {
  const [low, high] = [B.of(0, 42), B.of(1, 1024)]
  expect(low['root']).toEqual(high['root'])
  expect([B.equals(low, high), B.equals(high, low)]).toEqual([false, false])
})

test("hashCode is Java's formula, at any index", () => {
  fc.assert(
    fc.property(fc.oneof(A.listableRuns(), A.runs(2 ** 17)), (model) => {
      for (const bits of formsOf(model)) expect(B.hashCode(bits)).toBe(M.hashCode(model))
    }),
  )
})

test('hashCode of a huge range is that of its two ends', () => {
  // A long of ones contributes ~i, and any four aligned ones cancel.
  expect(B.hashCode(B.range(5, 2 ** 52 + 77))).toBe(
    M.hashCode([
      [5, 256],
      [2 ** 52, 2 ** 52 + 77],
    ]),
  )
})

test('values is lazy, and starts anywhere in either direction', () => {
  fc.assert(
    fc.property(probe, ({ model, at }) => {
      const below = M.and(model, M.normalise([[0, at]]))
      const descending = (runs: M.Runs) => M.indices(M.reverse(runs, M.END), 100).map((i) => M.MAX - i)
      for (const bits of formsOf(model)) {
        expect(take(B.values(bits), 100)).toEqual(M.indices(model, 100))
        expect(take(B.values(bits, { from: at }), 100)).toEqual(M.indices(M.minus(model, below), 100))
        expect(take(B.values(bits, { reverse: true }), 100)).toEqual(descending(model))
        expect(take(B.values(bits, { from: at - 1, reverse: true }), 100)).toEqual(descending(below))
      }
    }),
    shareOfRuns(0.5),
  )
})

test('values stops before `to`, in either direction', () => {
  fc.assert(
    fc.property(probe, fc.nat(2100), A.form, ({ model, at }, distance, form) => {
      const bits = formsOf(model)[form]
      const from = Math.max(0, at - distance)
      const window = M.indices(M.and(model, M.normalise([[from, at]])))
      expect(String([...B.values(bits, { from, to: at })])).toBe(String(window))
      expect(String([...B.values(bits, { from: at - 1, to: from - 1, reverse: true })])).toBe(String(window.reverse()))
    }),
  )
  expect([...B.values(B.full, { to: 2 })]).toEqual([0, 1])
  expect([...B.values(B.full, { to: M.MAX - 2, reverse: true })]).toEqual([M.MAX, M.MAX - 1])
})

test('an iterator that has ended stays ended', () => {
  for (const iterator of [B.values(B.of(1)), B.ranges(B.of(1))]) {
    expect([...iterator]).toHaveLength(1)
    expect([iterator.next().done, iterator.next().done]).toEqual([true, true])
  }
})

test('folds visit each index once, ascending', () => {
  fc.assert(
    fc.property(A.listableRuns(), fc.integer({ min: 1, max: 5 }), (model, k) => {
      const all = M.indices(model)
      const test = (i: number) => i % k === 0
      for (const bits of formsOf(model)) {
        const [seen, byEvery, bySome]: number[][] = [[], [], []]
        B.forEach(bits, (i) => seen.push(i))
        B.every(bits, (i) => byEvery.push(i) > 0)
        B.some(bits, (i) => bySome.push(i) < 0)
        for (const list of [
          seen,
          byEvery,
          bySome,
          B.toArray(bits),
          [...B.values(bits)],
          [...B.values(bits, { reverse: true })].reverse(),
        ]) {
          expect(String(list)).toBe(String(all))
        }
        expect(B.foldMap({ empty: '', concat: (a, b) => a + b })((i) => `${i} `)(bits)).toBe(
          all.map((i) => `${i} `).join(''),
        )
      }
      const [kept, dropped] = [all.filter(test), all.filter((i) => !test(i))].map((list) => setOf(M.ofIndices(list)))
      const step = (sum: number, i: number) => (sum * 3 + (i % 1000)) % 9973
      const scatter = (i: number) => (i % 7919) * k ** 10
      expectBothForms('reduce', model, [1, step], all.reduce(step, 1))
      expectBothForms('every', model, [test], all.every(test))
      expectBothForms('some', model, [test], all.some(test))
      expectBothForms('filter', model, [test], kept)
      expectBothForms('partition', model, [test], { left: dropped, right: kept })
      expectSet(B.map(setOf(model), scatter), M.ofIndices(all.map(scatter)))
    }),
    shareOfRuns(0.2),
  )
})

test('a fold that changes nothing returns the same set', () => {
  const bits = B.of(1, 2, 5000, 5001)
  expect(B.filter(bits, () => true)).toBe(bits)
  expect(B.map(bits, (i) => 5002 - i)).toBe(bits)
  expect(B.partition(bits, () => true).right).toBe(bits)
  expect(B.partition(bits, () => false).left).toBe(bits)
})

test('every and some stop early, and take any truthy answer', () => {
  expect(B.every(B.full, (i) => i < 10)).toBe(false)
  expect(B.some(B.full, ((i: number) => i) as never)).toBe(true)
})

test('callbacks and iterators may call the library, and may throw', () => {
  const bits = B.of(3, 40, 2000, 2 ** 40)
  const busy = (i: number) => B.toArray(B.map(B.union(B.of(i, 7), B.range(0, 3)), (j) => j + 1)).length > 0
  expect(B.map(bits, (i) => (busy(i) ? i + 1 : 0))).toEqual(B.of(4, 41, 2001, 2 ** 40 + 1))
  expect(
    B.fromIterable(
      (function* () {
        for (const i of [3, 40, 2 ** 40, 2000]) if (busy(i)) yield i
      })(),
    ),
  ).toEqual(bits)
  for (const fold of [B.forEach, B.map, B.filter, B.partition, B.every]) {
    const stop = (i: number) => {
      if (i > 3) throw new Error('stop')
      return 1
    }
    expect(() => fold(bits, stop as never)).toThrow('stop')
    expect(B.filter(bits, busy)).toBe(bits)
  }
})

test('fields read and write as bigint arithmetic does', () => {
  fc.assert(
    fc.property(probe, fc.integer({ min: 1, max: 53 }), fc.bigInt(0n, 2n ** 53n), ({ model, at }, width, raw) => {
      const from = Math.max(0, Math.min(at - (width >> 1), M.END - width))
      const field: M.Runs = [[from, from + width]]
      const current = M.toBigInt(M.shift(M.and(model, field), -from))
      expectBothForms('getUint', model, [from, width], Number(current))
      expectBothForms('getInt', model, [from, width], Number(BigInt.asIntN(width, current)))

      const ones = [...Array(width).keys()].filter((n) => (raw >> BigInt(n)) & 1n).map((n) => from + n)
      const written = setOf(M.or(M.minus(model, field), M.ofIndices(ones)))
      expectBothForms('setUint', model, [from, width, Number(BigInt.asUintN(width, raw))], written)
      expectBothForms('setInt', model, [from, width, Number(BigInt.asIntN(width, raw))], written)
      expect(B.setInt(written, from, width, Number(BigInt.asIntN(width, raw)))).toBe(written)
    }),
    shareOfRuns(0.5),
  )
})
