import * as B from 'persistent-bitset'
import { expectError } from '../support/checks.js'
import { END, MAX } from '../support/model.js'

const bits = B.of(1, 2, 3)
const f = () => true

/** A valid call of each function with two call forms, without its set. */
const DUAL: Record<string, unknown[]> = {
  has: [1],
  set: [1],
  clear: [1],
  flip: [1],
  setTo: [1, true],
  setRange: [1, 2],
  clearRange: [1, 2],
  flipRange: [1, 2],
  countRange: [1, 2],
  setRangeTo: [1, 2, true],
  slice: [1, 2],
  shift: [1],
  splice: [1, 2, 3],
  move: [bits, 2],
  extract: [bits],
  deposit: [B.full],
  reverse: [4],
  nextClearRun: [1, 2],
  take: [1],
  drop: [1],
  nextSetBit: [1],
  nextClearBit: [1],
  previousSetBit: [1],
  previousClearBit: [1],
  rank: [1],
  select: [1],
  union: [bits],
  intersection: [bits],
  difference: [bits],
  symmetricDifference: [bits],
  equals: [bits],
  intersects: [bits],
  isSubset: [bits],
  intersectionCardinality: [bits],
  diff: [bits],
  applyPatch: [B.diff(bits, bits)],
  forEach: [f],
  map: [() => 1],
  filter: [f],
  partition: [f],
  every: [f],
  some: [f],
  reduce: [null, f],
  getUint: [1, 2],
  getInt: [1, 2],
  setUint: [1, 2, 1],
  setInt: [1, 2, 1],
}
const UNARY = [
  ...['cardinality', 'length', 'isEmpty', 'min', 'max', 'complement', 'hashCode', 'values', 'ranges', 'asReadonlySet'],
  ...Object.keys(B).filter((name) => /^to[A-Z]/.test(name)),
]
const NOT_SETS = [
  undefined,
  null,
  5,
  'set',
  [1, 2],
  {},
  new Set([1]),
  { bitset: 1 },
  { bitset: 1, level: 0 },
  { bitset: 1, level: 10, root: false },
  { bitset: 1, level: -1, root: false },
  { bitset: 1, level: NaN, root: false },
  { bitset: 1, level: '0', root: false },
  { bitset: 1, level: 0, root: null },
  { bitset: 1, level: 0.5, root: false },
  { bitset: 1, level: 1n, root: 2000 },
  ...['x', 5n, {}, -1, 1.5, NaN, Infinity, [], [1, 2], [1, 2, 6, 1, 2, 384], [3, 2, 6], ['1', 2, 6], [1n, 2, 6]].map(
    (root) => ({
      bitset: 1,
      level: 0,
      root,
    }),
  ),
  { bitset: 1, level: 9, root: END },
  { ...bits, bitset: 2 },
]

describe.each(Object.entries(DUAL))('%s', (name, args) => {
  const named = new RegExp(`^${name}: `)

  test('refuses what is not a set', () => {
    for (const value of NOT_SETS) {
      expectError(() => B[name](value, ...args), TypeError, named)
      expectError(() => B[name](...args)(value), TypeError, named)
    }
  })

  test('refuses each bad argument at once, in both forms', () => {
    args.forEach((good, position) => {
      if (good === null) return
      const wrongNumbers = typeof good === 'number' ? [-(2 ** 53), 1.5, NaN, Infinity, 2 ** 53] : []
      for (const bad of [...wrongNumbers, '3', 3n, undefined, null, [], Symbol()]) {
        const type = typeof bad === 'number' ? RangeError : TypeError
        expectError(() => B[name](bits, ...args.with(position, bad)), type, named)
        expectError(() => B[name](...args.with(position, bad)), type, named)
      }
    })
  })

  test('refuses too many and too few arguments', () => {
    expectError(() => B[name](bits, ...args, 1), TypeError, `takes ${args.length + 1} arguments`)
    expectError(() => B[name](), TypeError, named)
  })
})

test.each(UNARY)('%s refuses what is not a set', (name) => {
  for (const value of NOT_SETS) expectError(() => B[name](value), TypeError, new RegExp(`^${name}: `))
})

test.each<[() => unknown, ErrorConstructor, string]>([
  [() => B.set(bits, -1), RangeError, 'set: the index must be an integer from 0 to 9007199254740990, but got -1'],
  [() => B.has(bits, END), RangeError, 'but got 9007199254740991'],
  [() => B.set(bits as never), TypeError, 'but got a BitSet'],
  [() => B.set(bits, '3' as never), TypeError, 'but got "3"'],
  [() => B.set(bits, 'x'.repeat(1e6) as never), TypeError, `but got "${'x'.repeat(40)}"...`],
  [() => B.set(bits, (1n << 100000n) as never), TypeError, 'but got a bigint of 128 bits or more'],
  [() => B.set(bits, f as never), TypeError, 'but got a function'],
  [() => B.set(bits, Object.create(null)), TypeError, 'but got an object (Object)'],
  [
    () => B.has({ ...bits, bitset: 2 } as never, 1),
    TypeError,
    'in BitSet format 2, but this version reads only format 1',
  ],
  [() => B.has({ bitset: 1 } as never, 1), TypeError, 'damaged'],
  [() => Reflect.apply(B.set, null, [bits, 3, false]), TypeError, 'setTo'],
  [() => Reflect.apply(B.set, null, [bits, 3, 8]), TypeError, 'setRange '],
  [() => Reflect.apply(B.set, null, [bits, 3, 8, true]), TypeError, 'setRangeTo'],
  [() => Reflect.apply(B.set, null, [bits, 3, 8, null]), TypeError, 'setRangeTo'],
  [() => Reflect.apply(B.clear, null, [bits, 3, 8]), TypeError, 'clearRange'],
  [() => Reflect.apply(B.flip, null, [bits, 3, 8]), TypeError, 'flipRange'],
  [() => Reflect.apply(B.has, null, [bits, 3, 8]), TypeError, 'slice'],
  [() => B.range(5, 4), RangeError, 'range: a range needs from <= to, but got from 5 and to 4'],
  [() => B.setRange(5, 4), RangeError, 'from <= to'],
  [() => B.range(-1, 4), RangeError, 'from must be'],
  [() => B.of(1, 1.5), RangeError, 'of: element 1 must be an integer from 0 to 9007199254740990, but got 1.5'],
  [() => B.of(END), RangeError, 'element 0'],
  [() => B.of([1] as never), TypeError, 'but got an array of length 1'],
  [() => B.fromIterable([0, -1]), RangeError, 'fromIterable: element 1'],
  [() => B.fromIterable(new Set([0, '1']) as never), TypeError, 'fromIterable: element 1'],
  [() => B.fromIterable(new Array(3)), TypeError, 'element 0'],
  [() => B.fromIterable('123' as never), TypeError, 'an iterable of indices'],
  [() => B.fromIterable(null as never), TypeError, 'an iterable of indices'],
  [
    () =>
      B.fromRanges([
        [0, 1],
        [3, 2],
      ]),
    RangeError,
    'fromRanges: element 1: a range needs',
  ],
  [() => B.fromRanges([[0, 1, 2]] as never), TypeError, 'element 0 must be a [from, to] pair'],
  [() => B.fromRanges([0, 1] as never), TypeError, 'element 0 must be a [from, to] pair'],
  [() => B.shift(B.of(MAX - 1), 2), RangeError, 'by must be at most 1'],
  [() => B.nextSetBit(bits, -1), RangeError, 'from 0 to 9007199254740991'],
  [() => B.previousSetBit(bits, END), RangeError, 'from -1 to 9007199254740990'],
  [() => B.select(bits, -1), RangeError, 'select: n must be'],
  [() => B.unionAll([bits, 1] as never), TypeError, 'unionAll: element 1 must be a BitSet'],
  [() => B.intersectionAll([B.empty, bits, 1] as never), TypeError, 'element 2'],
  [() => B.unionAll(bits as never), TypeError, 'an iterable of sets'],
  [() => B.map(bits, (i) => i / 2), RangeError, 'map: the result for index 1'],
  [() => B.foldMap({} as never), TypeError, 'a Monoid'],
  [() => B.foldMap(B.UnionMonoid)(1 as never), TypeError, 'a function'],
  [() => B.foldMap(B.UnionMonoid)(B.of)(1 as never), TypeError, 'a BitSet'],
  [() => B.applyPatch(bits, { added: B.of(1, 7), removed: B.of(7) }), RangeError, 'overlap at index 7'],
  [() => B.invertPatch({ added: bits, removed: bits }), RangeError, 'overlap'],
  [() => B.invertPatch({ added: bits, removed: [] as never }), TypeError, 'patch.removed must be a BitSet'],
  [() => B.values(bits, { form: 1 } as never), TypeError, 'an option must be from or reverse or to, but got "form"'],
  [() => B.values(bits, 3 as never), TypeError, 'the options must be an object'],
  [() => B.values(bits, null as never), TypeError, 'the options must be an object'],
  [() => B.values(bits, { reverse: 1 as never }), TypeError, 'reverse must be true or false'],
  [() => B.values(bits, { from: -1 }), RangeError, 'from must be'],
  [() => B.values(bits, { to: -1 }), RangeError, 'values: to must be an integer from 0 to 9007199254740991'],
  [() => B.values(bits, { to: END, reverse: true }), RangeError, 'to must be an integer from -1 to 9007199254740990'],
  [() => B.values(bits, { to: '3' as never }), TypeError, 'to must be'],
  [() => B.splice(B.of(MAX - 1), 0, 1, 3), RangeError, 'splice: inserted must be at most 2, or index 9007199254740989'],
  [() => B.splice(bits, 5, END - 4, 0), RangeError, 'removed must be an integer from 0 to 9007199254740986'],
  [() => B.take(bits, -1), RangeError, 'take: n must be'],
  [
    () => Reflect.apply(B.range, null, [0, 6, 2]),
    TypeError,
    'range: a third argument must be left out, as there is no step, but got 2',
  ],
  [() => Reflect.apply(B.range, null, [0, 6, { step: 2 }]), TypeError, 'no step'],
  [() => Reflect.apply(B.range, null, [0, 6, 1]), TypeError, 'no step'],
  [() => Reflect.apply(B.range, null, [0, 6, [0]]), TypeError, 'no step'],
  [() => B.of([1, 2] as never), TypeError, 'fromIterable'],
  [() => B.of(new Set([1]) as never), TypeError, 'fromIterable'],
  [() => B.set(bits, [1, 2] as never), TypeError, 'fromIterable'],
  [() => B.clear(bits, Uint32Array.of(1) as never), TypeError, 'fromIterable'],
  [() => B.union(bits, [1] as never), TypeError, 'fromIterable'],
  [() => B.cardinality(new Set([1]) as never), TypeError, 'fromIterable'],
  [() => B.clear(bits as never), TypeError, 'use empty'],
  [() => B.has({ ...bits, bitset: 1n } as never, 1), TypeError, 'damaged'],
  [() => B.getUint(bits, 0, 0), RangeError, 'the width must be an integer from 1 to 53'],
  [() => B.getUint(bits, 0, 54), RangeError, 'the width'],
  [() => B.getInt(bits, END - 7, 8), RangeError, 'a field of width 8'],
  [() => B.setUint(bits, 0, 8, 256), RangeError, 'from 0 to 255, but got 256'],
  [() => B.setUint(bits, 0, 8, -1), RangeError, 'from 0 to 255'],
  [() => B.setInt(bits, 0, 8, 128), RangeError, 'from -128 to 127'],
  [() => B.setInt(bits, 0, 8, -129), RangeError, 'from -128 to 127'],
])('%s throws', (action, type, message) => expectError(action, type, message))

test('a large index is never wrapped', () => {
  expect(B.toArray(B.set(B.empty, 2 ** 32 + 5))).toEqual([2 ** 32 + 5])
  expect(B.has(B.of(5, 6), 2 ** 32 + 5)).toBe(false)
  expect(B.shift(B.of(MAX - 1), 1)).toEqual(B.of(MAX))
})

test('reduce takes a function of a set and one more argument as it is', () => {
  expect(Uint8Array.of(1, 2, 1).reduce(B.flip, B.empty)).toEqual(B.of(2))
  expect([B.of(1), B.of(2)].reduce(B.union)).toEqual(B.of(1, 2))
})

test('a message has a hint only where it fits', () => {
  for (const action of [() => B.set(bits as never), () => B.clear(bits, -1), () => B.union(bits, 'ab' as never)]) {
    expect(action).toThrow(/but got [^;]*$/)
  }
})

test('splice moves a member up to the highest index, and inserts any number of rows after the last', () => {
  expect(B.splice(B.of(MAX - 1), 0, 1, 2)).toEqual(B.of(MAX))
  expect(B.splice(bits, 4, 0, END)).toBe(bits)
  expect(B.splice(B.of(1, MAX), 2, END - 2, END)).toEqual(B.of(1))
})

test('readable ignores what a callback is given beside it', () => {
  expect([bits].map(B.readable)).toEqual(['BitSet(3) {1-3}'])
})
