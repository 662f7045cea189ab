// Sets that a merge, a transport or a person has changed. test/interop/transports.test.js has real packages do it.
import fc from 'fast-check'
import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'
import * as A from '../support/arbitraries.js'
import { everyCall } from '../support/calls.js'
import { expectError, nodesOf, setOf, unlessStuck } from '../support/checks.js'
import * as M from '../support/model.js'
import { shareOfRuns } from '../support/seed.js'

const DAMAGED = /is damaged, and deep merging is a usual cause/
const at = (level: number, root: unknown) => ({ bitset: 1, level, root }) as unknown as B.BitSet

const CALLS = {
  ...everyCall((bits) => bits),
  valuesDown: (a, _, from) => [...B.values(a, { from, reverse: true })],
  rangesDown: (a, _, from) => [[...B.ranges(a, { reverse: true })], [...B.ranges(a, { from, reverse: true })]],
  window: (a, _, from) => B.toArray(a, { from, to: 2 * from }),
  compare: B.Ord.compare,
  show: B.Show.show,
  runs: C.BitSetFromRanges.encode,
  history: (a, b) => C.history(C.BitSetFromString).encode([a, b]),
}
const DENSE_FORM = /^to(Bytes|Words|Longs|Booleans|BigInt|Binary|Hex)$/

const FOREIGN = ['x', '', null, undefined, 5n, {}, Symbol()]
const junk = fc.oneof(
  fc.constantFrom(...FOREIGN, true, false, 0, -0, 1, -1, 1.5, NaN, Infinity, -Infinity, 2 ** 53, 1e300),
  fc.constantFrom('[]', '[0,0]', '[1,2,3]', '[1,1,true]', '[-1,5]', '[3,2,true,true]').map((text) => JSON.parse(text)),
  fc.integer(),
  A.point(),
)

type Harm = (node: unknown[], slot: number, value: unknown, other: unknown[]) => unknown
const harm = fc.constantFrom<Harm>(
  (node, slot, value) => (node[slot] = value),
  (node, slot, value) => (node[slot] = value),
  (node, slot, _, other) => (node[slot] = other),
  (node, slot) => node.splice(slot, 1),
  (node, slot, value) => node.splice(slot, 0, value),
  (node, _, __, other) => node.push(...other),
  (node, _, __, other) => Object.assign(node, other),
  (node) => node.reverse(),
)

const damagedSet = fc
  .tuple(
    fc.oneof(A.listableRuns(2 ** 17), A.listableRuns(5000), A.listableRuns()),
    fc.array(fc.tuple(harm, fc.nat(), fc.nat(), junk, fc.nat()), { minLength: 1, maxLength: 3 }),
    fc.option(fc.nat(9), { freq: 2 }),
  )
  .map(([model, harms, level]) => {
    const bits = setOf(model)
    const nodes = [...nodesOf(bits)] as unknown[][]
    for (const [apply, which, slot, value, other] of nodes.length > 0 ? harms : []) {
      const node = nodes[which % nodes.length]
      apply(node, slot % (node.length || 1), value, nodes[other % nodes.length])
    }
    return level !== null && level % 3 === 0 ? { ...bits, level } : bits
  })

/** A mask that is rotated still fits its node, and no count changes. Whole subtrees move, even past the highest index. */
const withMovedSubtrees = fc
  .tuple(A.listableRuns(), A.point(M.END - 2048), fc.oneof(fc.constant(0), fc.nat()), fc.integer({ min: 1, max: 31 }))
  .map(([model, from, which, by]) => {
    // A run of this length holds a full subtree.
    const bits = setOf(M.or(model, [[from, from + 2048]]))
    const nodes = [...nodesOf(bits)] as number[][]
    const node = nodes[which % nodes.length]
    node[0] = (node[0] << by) | (node[0] >>> (32 - by))
    return bits
  })

/** What the call returns or throws. A loop that does not end fails the test, where it would otherwise hang it. */
function outcomesOf(calls: (() => unknown)[]): { value?: unknown; error?: unknown }[] {
  function attempt(call: () => unknown) {
    try {
      return { value: call() }
    } catch (error) {
      return { error }
    }
  }
  return unlessStuck(() => calls.map(attempt), 60_000)
}

test.each([
  ['harmed in any way', damagedSet, 1],
  ['with one mask rotated', withMovedSubtrees, 0.25],
])('every function ends on a set %s, with a result or an error', (_, damaged, share) => {
  let refusals = 0
  fc.assert(
    fc.property(damaged, fc.oneof(damaged, A.listableRuns(2 ** 17).map(setOf)), A.index(2 ** 17), (a, b, i) => {
      for (const [x, y] of [
        [a, b],
        [b, a],
      ]) {
        // A value that states a large size may be visited for as long as a sound set of that size.
        const [size, length] = outcomesOf([() => B.cardinality(x), () => B.length(x)]).map(({ value }) => Number(value))
        const names = Object.keys(CALLS).filter(
          (name) => !(size > 1e5 && B.isBitSet(x)) && !(length > 2 ** 17 && DENSE_FORM.test(name)),
        )
        for (const { error } of outcomesOf(names.map((name) => () => CALLS[name](x, y, i)))) {
          if (error === undefined) continue
          expect(error['name']).toMatch(/^(Type|Range)Error$/)
          refusals++
        }
      }
    }),
    shareOfRuns(share),
  )
  expect(refusals).toBeGreaterThan(0)
})

test.each(FOREIGN.map((value) => [value]))('a child of %p does not read as full, or as anything', (child) => {
  const bits = at(1, [3, 1026, [1, 2, 6], child])
  const sound = B.of(1, 1500, 1501)
  for (const action of [
    () => B.has(bits, 1500),
    () => B.has(1500)(bits),
    () => B.has(at(5, [1, 2 ** 30, child]), 7),
    () => B.flip(bits, 1500),
    () => B.getUint(bits, 1500, 8),
    () => B.nextSetBit(bits, 3),
    () => B.nextSetBit(bits, 1500),
    () => B.nextClearBit(bits, 1500),
    () => B.max(bits),
    () => B.rank(bits, 1500),
    () => B.select(bits, 1000),
    () => B.extract(bits, sound),
    () => B.extract(sound, bits),
    () => B.deposit(bits, B.range(1, 5000)),
    () => B.deposit(B.of(1000), bits),
    () => B.toArray(bits),
    () => B.toRoaring(bits),
    () => [...B.values(bits)],
    () => [...B.ranges(bits)],
    () => B.union(bits, sound),
    () => B.intersection(sound, bits),
    () => B.unionAll([bits, sound, B.of(1600)]),
    () => B.intersectionCardinality(bits, sound),
    () => B.isSubset(sound, bits),
    () => B.equals(bits, B.setRange(B.of(1, 2), 1024, 2048)),
    () => B.equals(bits, at(1, [3, 1026, [1, 2, 6], [1, 2, 6]])),
  ]) {
    expectError(action, TypeError, DAMAGED)
  }
})

const fullLeafUnder = (level: number, digit = 0) => level === 0 || [1 << digit, 1024, fullLeafUnder(level - 1, digit)]

test.each<[string, B.BitSet]>([
  ['a full subtree that the count leaves out', at(8, [3, 3, [1, 2, 6], true])],
  ['a full subtree under a count that is no number', at(8, [3, NaN, true, true])],
  ['a full subtree that starts at 2^53', at(9, [256, 1024, fullLeafUnder(8)])],
  ['a full subtree that holds the index 2^53 - 1', at(9, [128, 1024, fullLeafUnder(8, 31)])],
  ['an index of 2^53', at(9, [257, 2, 5, 2 ** 53])],
  ['an index below its subtree', at(1, [3, 2, 5, 7])],
  ['an index above its subtree', at(1, [3, 2, 5, 2048])],
  ['a fractional index', at(1, [3, 2, 5, 1500.5])],
  ['a leaf that is two joined', at(1, [2, 2, [1, 2, 6, 1, 2, 384]])],
  ['a leaf without a count', at(1, [2, 2, [1, 0, 6]])],
  ['a bigint count', at(1, [3, 2n, 5, 1500])],
])('no pass over %s gives an answer', (_, bits) => {
  const forEach = B.forEach(() => {})
  for (const pass of [forEach, B.toArray, B.toRangeString, B.toRoaring64, B.hashCode, (set) => [...B.values(set)]]) {
    const [{ error }] = outcomesOf([() => pass(bits)])
    expect(String(error)).toMatch(DAMAGED)
  }
})

test('counts that disagree with the bits are found where they matter', () => {
  const tooHigh = at(0, [1, 9, 0b10101])
  for (const action of [
    () => B.select(tooHigh, 4),
    () => B.deposit(B.of(4), tooHigh),
    ...[2 ** 60, Infinity].map((count) => () => B.extract(B.range(0, 2048), at(1, [2, 2, [1, count, 6]]))),
    () => B.toArray(tooHigh),
    () => B.toRoaring(at(0, [1, 2, 0b10101])),
  ]) {
    expectError(action, TypeError, DAMAGED)
  }
  expectError(() => B.forEach(at(1, [3, 5, 1, 1500]), () => {}), TypeError, DAMAGED)
  expectError(() => B.cardinality(at(0, [1, 1, 6])), TypeError, DAMAGED)
  expectError(() => B.set(at(0, [1, '2', 6]), 5), TypeError, DAMAGED)
})

test.each([2, 2.5, 2 ** 40])('a drag to the highest place ends, where the rows have a false count of %d', (count) => {
  const rows = structuredClone(B.range(1, 2 ** 20))
  rows['root'][1] = count
  const [{ error }] = outcomesOf([() => B.move(B.full, rows, M.END - Math.ceil(count))])
  expect(String(error)).toMatch(DAMAGED)
})

test.each([2, 2 ** 40, Infinity])('toString refuses a vast set at once, with %d for any one count', (count) => {
  const vast = () => structuredClone(B.range(1, 2 ** 31))
  for (let n = 0; n < nodesOf(vast()).size; n++) {
    const bits = vast()
    const node = [...nodesOf(bits)][n]
    node[1] = count
    const refusal = n === 0 && count === 2 ? DAMAGED : /^toString: needs at least .* the limit is 268435456/
    expect(() => B.toString(bits)).toThrow(refusal)
  }
})

test('a root that is two joined is refused by name', () => {
  expectError(() => B.has(at(0, [1, 2, 6, 1, 2, 384]), 7), TypeError, /^has: the set is damaged, and deep merging/)
})

test('the bitSet codec takes a safe bigint wherever a number belongs, and isBitSet does not', () => {
  const widened = (value: unknown, picks: boolean[]) => {
    let n = 0
    return JSON.parse(JSON.stringify(value), (_, v) =>
      typeof v === 'number' && picks[n++ % picks.length] ? BigInt(v) : v,
    )
  }
  fc.assert(
    fc.property(A.runs(), fc.array(fc.boolean(), { maxLength: 5 }), (model, picks) => {
      const value = widened(M.stored(model), [true, ...picks])
      expect(JSON.stringify(C.bitSet.decode(value)['right'])).toBe(JSON.stringify(M.stored(model)))
      expect(B.isBitSet(value)).toBe(false)
    }),
  )
  expect(B.isBitSet(at(0, [1, 2, 3n]))).toBe(false)
})
