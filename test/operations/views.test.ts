import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import * as B from 'persistent-bitset'
import * as A from '../support/arbitraries.js'
import { deepFreeze, expectError, formsOf } from '../support/checks.js'
import * as M from '../support/model.js'
import { shareOfRuns } from '../support/seed.js'

describe('asReadonlySet', () => {
  test('reads as a Set of the same indices does', () => {
    fc.assert(
      fc.property(A.listableRuns(), A.index(), A.form, (model, index, form) => {
        const seenBy = (set: ReadonlySet<number>) => {
          const calls: unknown[] = []
          set.forEach(function (this: unknown[], value, key, whole) {
            this.push([value, key, whole === set])
          }, calls)
          return String([
            set.size,
            set.has(index),
            [...set],
            [...set.keys()],
            [...set.values()],
            [...set.entries()],
            calls,
          ])
        }
        expect(seenBy(B.asReadonlySet(formsOf(model)[form]))).toBe(seenBy(new Set(M.indices(model))))
      }),
      shareOfRuns(0.2),
    )
  })

  test('has is false for anything that is not a member', () => {
    const view = B.asReadonlySet(B.full)
    for (const value of [-1, 1.5, NaN, M.END, '1', 1n, null, undefined, {}, Symbol()])
      expect(view.has(value as never)).toBe(false)
    expect([view.size, view.has(-0), view.has(M.MAX)]).toEqual([M.END, true, true])
  })

  test('has the methods of ES2025, for any set-like argument', () => {
    const members = fc.uniqueArray(fc.nat(6))
    fc.assert(
      fc.property(members, members, fc.constantFrom([], ['a', -1]), (own, numbers, strangers) => {
        const view = B.asReadonlySet(B.fromIterable(own))
        const theirs = [...numbers, ...strangers]
        const both = own.filter((n) => theirs.includes(n))
        const [onlyOwn, onlyTheirs] = [own, theirs].map((list) => list.filter((n) => !both.includes(n)))
        const expected = {
          union: new Set([...own, ...theirs]),
          intersection: new Set(both),
          difference: new Set(onlyOwn),
          symmetricDifference: new Set([...onlyOwn, ...onlyTheirs]),
          isSubsetOf: onlyOwn.length === 0,
          isSupersetOf: onlyTheirs.length === 0,
          isDisjointFrom: both.length === 0,
        }
        for (const other of [new Set(theirs), new Map(theirs.map((key) => [key, 0]))]) {
          for (const [name, result] of Object.entries(expected)) expect(view[name](other)).toEqual(result)
        }
      }),
    )
  })

  // These are the sizes at which the built-in methods of some engines go wrong.
  test.each([2 ** 31, 2 ** 32, 2 ** 40, M.END])(
    'of %d members, visits only the smaller side or refuses the result',
    (size) => {
      const [bits, pair] = [B.range(0, size), B.of(1, 2)]
      const [all, few] = [B.asReadonlySet(bits), B.asReadonlySet(pair)]
      expect([all.size, all['isSupersetOf'](new Set([size - 1])), all['isSupersetOf'](new Set([size]))]).toEqual([
        size,
        true,
        false,
      ])
      expect([B.isSubset(pair, bits), B.isSubset(bits, pair), B.intersection(pair, bits)]).toEqual([true, false, pair])
      expect([B.union(pair, bits), B.difference(bits, pair)].map(B.cardinality)).toEqual([size, size - 2])
      for (const [a, b] of [
        [all, few],
        [few, all],
      ]) {
        expect([a['intersection'](b), a['isDisjointFrom'](b), a['isSubsetOf'](b), a['isSupersetOf'](b)]).toEqual([
          new Set([1, 2]),
          false,
          a === few,
          a === all,
        ])
        for (const name of ['union', 'symmetricDifference']) expectError(() => a[name](b), RangeError, '(2^24)')
      }
      expect(few['difference'](all)).toEqual(new Set())
      expectError(() => all['difference'](few), RangeError, 'difference: needs at least')
    },
  )

  test('refuses bad arguments', () => {
    const view = B.asReadonlySet(B.of(1))
    const like = { size: 0, has: () => false, keys: () => [].values() }
    for (const other of [
      null,
      [1],
      { ...like, size: undefined },
      { ...like, size: -1 },
      { ...like, has: 1 },
      { ...like, keys: 1 },
    ]) {
      expectError(() => view['union'](other), TypeError, 'union: the other set must be like a Set')
    }
    expectError(() => view['isSubsetOf'](B.of(1)), TypeError, 'asReadonlySet')
    expectError(() => view.forEach(1 as never), TypeError, 'forEach: the callback must be a function')
  })
})

describe('readable', () => {
  test('shows the size and the first twelve runs', () => {
    fc.assert(
      fc.property(A.runs(), A.form, (model, form) => {
        const items = model.map(([from, to]) => (to - from === 1 ? from : `${from}-${to - 1}`))
        const shown = items.length > 12 ? [...items.slice(0, 12), '...'] : items
        expect(B.readable(formsOf(model)[form])).toBe(`BitSet(${M.size(model)}) {${shown}}`)
      }),
    )
  })

  test('copies plain objects and arrays from any realm, and leaves all else as it is', () => {
    const others = [
      new Map([[1, B.of(1)]]),
      new Date(0),
      Uint8Array.of(1),
      new (class Box {})(),
      () => 1,
      null,
      undefined,
      1n,
    ]
    const bare = Object.assign(Object.create(null), { rows: B.empty })
    const value = deepFreeze({
      list: [B.of(1, 2, 3, 9), { bare }],
      far: runInNewContext('({ rows })', { rows: B.of(7) }),
    })
    const shown = B.readable({ ...value, others })
    expect(shown).toEqual({
      list: ['BitSet(4) {1-3,9}', { bare: { rows: 'BitSet(0) {}' } }],
      far: { rows: 'BitSet(1) {7}' },
      others,
    })
    others.forEach((other, n) => expect(shown['others'][n]).toBe(other))
    expect(Object.getPrototypeOf(shown['list'][1].bare)).toBe(null)
  })

  test('keeps cycles, survives any depth, and treats __proto__ as a key', () => {
    const cycle = { rows: B.of(1), self: [] as unknown[] }
    cycle.self.push(cycle)
    const shown = B.readable(cycle)
    expect(shown['self'][0]).toBe(shown)

    let deep: unknown = B.of(1)
    for (let n = 0; n < 50_000; n++) deep = [deep]
    let inner = B.readable(deep)
    while (Array.isArray(inner)) inner = inner[0]
    expect(inner).toBe('BitSet(1) {1}')

    const odd = JSON.parse(`{"__proto__":${JSON.stringify(B.of(1))}}`)
    expect(JSON.stringify(B.readable(odd))).toBe('{"__proto__":"BitSet(1) {1}"}')
  })

  test('shows a damaged set, or one with more fields, as the data that it is', () => {
    for (const value of [
      { bitset: 1, level: 0, root: 'x' },
      { bitset: 1, level: 1, root: [3, 2, 1, 'x'] },
      { ...B.of(1), name: 'a' },
    ]) {
      expect(B.readable(value)).toEqual(value)
    }
  })
})
