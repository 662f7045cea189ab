import fc from 'fast-check'
import * as B from 'persistent-bitset'
import * as A from '../support/arbitraries.js'
import { expectSet, nodesOf, setOf, throughJson } from '../support/checks.js'
import * as M from '../support/model.js'
import { randomSource } from '../support/random.js'
import { shareOfRuns } from '../support/seed.js'

test('the constants are canonical and deep-frozen', () => {
  expectSet(B.empty, [])
  expectSet(B.full, [[0, M.END]])
  expect(B.MAX_INDEX).toBe(2 ** 53 - 2)
  expect([B.empty, B.full, ...nodesOf(B.full)].every(Object.isFrozen)).toBe(true)
})

test('indices in any order, with repeats, from any iterable, give the one canonical form', () => {
  const lists = [M.END, 2 ** 32 + 2000, 2 ** 16].map((end) => fc.array(A.index(end), { maxLength: 400, size: 'max' }))
  fc.assert(
    fc.property(fc.oneof(...lists), (indices) => {
      const bits = B.of(...indices)
      expectSet(bits, M.ofIndices(indices))
      for (const input of [
        indices,
        indices.toSorted((a, b) => a - b),
        new Set(indices),
        Float64Array.from(indices),
        indices.values(),
      ]) {
        expect(JSON.stringify(B.fromIterable(input))).toBe(JSON.stringify(bits))
      }
      expect(JSON.stringify(indices.reduce(B.set, B.empty))).toBe(JSON.stringify(bits))
    }),
    shareOfRuns(0.5),
  )
})

test('listing a set and building it again gives the same form', () => {
  fc.assert(
    fc.property(A.listableRuns(), (model) => {
      expectSet(B.fromIterable(M.indices(model)), model)
      expectSet(B.fromIterable(M.indices(model).reverse()), model)
    }),
    shareOfRuns(0.3),
  )
})

test('ranges in any order, with overlaps, give the one canonical form', () => {
  fc.assert(
    fc.property(
      fc.oneof(
        fc.array(A.range()),
        fc.array(
          fc.tuple(fc.nat(900), fc.nat(4)).map(([at, n]): B.Range => [at, at + n]),
          { maxLength: 200, size: 'max' },
        ),
      ),
      (ranges) => {
        expectSet(B.fromRanges(ranges), M.normalise(ranges))
        expectSet(B.fromRanges(ranges.toSorted((a, b) => a[0] - b[0])), M.normalise(ranges))
        for (const run of ranges.slice(0, 3)) expectSet(B.range(...run), M.normalise([run]))
      },
    ),
  )
})

test('thousands of ranges are merged on the way without losing one', () => {
  const random = randomSource(1)
  for (const span of [300, 3000, 300_000]) {
    const starts = Array.from({ length: 2000 }, () => Math.floor(random() * span))
    const ranges = starts.map((from): B.Range => [from, from + (from % 3)])
    expectSet(B.fromRanges(ranges), M.normalise(ranges))
  }
})

test('a list that stops ascending, or leaves 31 bits, is still read whole', () => {
  for (const rest of [[2048], [2047, 5], [2049, 2049, 3071, 3072], [2 ** 31 - 1, 2 ** 31, 2 ** 31 + 1, 7]]) {
    const indices = [0, 31, 32, 2047, 2048, ...rest]
    expectSet(B.fromIterable(indices), M.ofIndices(indices))
  }
})

test('neighbours in a list that differ in one binary digit are kept apart', () => {
  for (let digit = 0; digit < 53; digit++) {
    for (const low of [0, 5]) expectSet(B.of(low, low + 2 ** digit), M.ofIndices([low, low + 2 ** digit]))
  }
})

test('a short unsorted list keeps its highest index, on both sides of where it is too sparse to mark', () => {
  for (const start of [
    [9, 2],
    [9, 2, 1],
  ]) {
    for (let top = 10; top < 2200; top++) expect(B.toArray(B.of(...start, top))).toEqual([...start.toReversed(), top])
  }
})

test('an unsorted list is read whole, wherever its first far or bad element is', () => {
  const close = Array.from({ length: 3000 }, (_, n) => (n * 7919) % 20_011)
  for (const position of [2, 1500, 2999]) {
    for (const far of [20_011, 1_535_000, 1_536_000, 2 ** 31, 2 ** 32, M.MAX]) {
      expectSet(B.fromIterable(close.with(position, far)), M.ofIndices(close.with(position, far)))
    }
    for (const bad of [-1, 0.5, NaN, '5', 5n, undefined]) {
      expect(() => B.fromIterable(close.with(position, bad as never))).toThrow(`element ${position} must be`)
    }
  }
})

test('unionAll and intersectionAll fold any number of sets', () => {
  fc.assert(
    fc.property(fc.oneof(fc.array(A.runs(), { maxLength: 6 }), fc.array(A.runs(4096), { maxLength: 6 })), (models) => {
      const sets = models.map(setOf)
      for (const [all, expected] of [
        [B.unionAll, models.reduce(M.or, [])],
        [B.intersectionAll, models.reduce(M.and, [[0, M.END]])],
      ] as const) {
        const result = all(sets.values())
        expectSet(result, expected)
        if (sets.length > 0) expect(result === sets[0]).toBe(String(expected) === String(models[0]))
        expect(all([result, throughJson(result)])).toBe(result)
      }
    }),
  )
})

test('-0 is 0 wherever it is given', () => {
  const zero = B.of(0)
  for (const bits of [
    B.of(-0),
    B.of(5000, -0),
    B.set(B.empty, -0),
    B.flip(-0)(B.empty),
    B.setTo(B.empty, -0, true),
    B.range(-0, 1),
    B.map(B.of(1), () => -0),
  ]) {
    expect(B.clear(bits, 5000)).toEqual(zero)
  }
  expect(B.nextClearBit(B.empty, -0)).toEqual({ _tag: 'Some', value: 0 })
  expect([...B.values(B.full, { from: -0, reverse: true })]).toEqual([0])
})

test('a patch applies to any set, and its inverse restores the set that it was made from', () => {
  fc.assert(
    fc.property(A.pairOfRuns, A.runs(), ([before, after], other) => {
      const patch = throughJson(B.diff(setOf(before), setOf(after)))
      expectSet(B.applyPatch(setOf(before), patch), after)
      expectSet(B.applyPatch(setOf(after), B.invertPatch(patch)), before)
      expectSet(B.applyPatch(setOf(other), patch), M.or(M.minus(other, M.minus(before, after)), M.minus(after, before)))
    }),
    shareOfRuns(0.5),
  )
})
