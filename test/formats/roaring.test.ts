import fc from 'fast-check'
import * as B from 'persistent-bitset'
import * as A from '../support/arbitraries.js'
import { expectError, expectSet, setOf } from '../support/checks.js'
import * as M from '../support/model.js'

// Bitmaps are laid out here straight from the specification.
const u16 = (...values: number[]) => values.flatMap((n) => [n & 0xff, n >>> 8])
const u32 = (...values: number[]) => values.flatMap((n) => u16(n & 0xffff, n >>> 16))
const buckets = (...parts: [key: number, bitmap: number[]][]) => [
  ...u32(parts.length, 0),
  ...parts.flatMap(([key, bitmap]) => [...u32(key), ...bitmap]),
]
const arrayBitmap = (key: number, ...values: number[]) => [
  ...u32(12346, 1),
  ...u16(key, values.length - 1),
  ...u32(16),
  ...u16(...values),
]
const runBitmap = (key: number, cardinality: number, ...runs: number[]) => [
  ...u16(12347, 0),
  1,
  ...u16(key, cardinality - 1, runs.length / 2, ...runs),
]
const EMPTY = u32(12346, 0)

function specBytes(model: M.Runs): number[] {
  const keys = M.indices(M.normalise(model.map(([from, to]) => [from >>> 16, ((to - 1) >>> 16) + 1])))
  const containers = keys.map((key) => {
    const runs = M.and(M.shift(model, -key * 65536), [[0, 65536]])
    const size = M.size(runs)
    const isRuns = 2 + 4 * runs.length < Math.min(2 * size, 8192)
    const body = isRuns
      ? u16(runs.length, ...runs.flatMap(([from, to]) => [from, to - from - 1]))
      : size <= 4096
        ? u16(...M.indices(runs))
        : [...Buffer.from(M.toBigInt(runs).toString(16).padStart(16384, '0'), 'hex').reverse()]
    return { key, size, isRuns, isTie: 2 + 4 * runs.length === 2 * size, body }
  })
  // Up to 24 containers, the header with run flags is the shorter one, and a tie selects it.
  const hasRuns = containers.some(({ isRuns, isTie }) => isRuns || (isTie && keys.length <= 24))
  const flags = Array(Math.ceil(keys.length / 8)).fill(0)
  containers.forEach(({ isRuns }, n) => (flags[n >> 3] += Number(isRuns) << (n % 8)))
  const head = [
    ...(hasRuns ? [...u16(12347, keys.length - 1), ...flags] : u32(12346, keys.length)),
    ...containers.flatMap(({ key, size }) => u16(key, size - 1)),
  ]
  let offset = head.length + 4 * keys.length
  const offsets =
    hasRuns && keys.length < 4 ? [] : containers.flatMap(({ body }) => u32((offset += body.length) - body.length))
  return [...head, ...offsets, ...containers.flatMap(({ body }) => body)]
}

const everyOther = (count: number, start = 0) => M.ofIndices(Array.from({ length: count }, (_, n) => start + 2 * n))
const triples = (count: number): M.Runs => Array.from({ length: count }, (_, n) => [5 * n, 5 * n + 3])

function expectAsSpecified(model: M.Runs) {
  const expected = Buffer.from(specBytes(model))
  expect(Buffer.from(B.toRoaring(setOf(model))).toString('hex')).toBe(expected.toString('hex'))
  expectSet(B.fromRoaring(expected), model)
}

test('toRoaring writes the bytes that the specification gives, and they read back', () => {
  fc.assert(fc.property(fc.oneof(A.runs(2 ** 22), A.listableRuns(2 ** 32)), expectAsSpecified))
})

test.each<[string, M.Runs]>([
  ['no container', []],
  ['a tie between array and runs', [[1, 4]]],
  ['a tie among 24 containers', [[1, 4], ...M.ofIndices(Array.from({ length: 23 }, (_, n) => (n + 1) << 16))]],
  ['a tie among 25 containers', [[1, 4], ...M.ofIndices(Array.from({ length: 24 }, (_, n) => (n + 1) << 16))]],
  ['runs that are just smaller', [[1, 5]]],
  ['the largest array', everyOther(4096)],
  ['the smallest bitset', everyOther(4097, 65536)],
  ['the most runs', triples(2047)],
  ['one run too many', triples(2048)],
  ['an array with a full leaf', [[0, 1024], ...everyOther(1500, 2000)]],
  ['a bitset with a full branch', [...everyOther(5000), [32768, 65536]]],
  ['a run across containers', [[65000, 4 * 65536 + 3]]],
])('%s is written in its smallest kind', (_, model) => expectAsSpecified(model))

test('toRoaring64 writes one bitmap for each bucket, and they read back', () => {
  fc.assert(
    fc.property(A.listableRuns(), (model) => {
      const keys = [...new Set(model.flatMap(([from, to]) => [from, to - 1].map((i) => Math.floor(i / 2 ** 32))))]
      const expected = buckets(
        ...keys.map((key): [number, number[]] => [
          key,
          specBytes(M.and(M.shift(model, -key * 2 ** 32), [[0, 2 ** 32]])),
        ]),
      )
      expect(String(B.toRoaring64(setOf(model)))).toBe(String(expected))
      expectSet(B.fromRoaring64(expected), model)
    }),
  )
})

test('huge ranges go there and back', () => {
  expectSet(B.fromRoaring(B.toRoaring(B.range(0, 2 ** 32))), [[0, 2 ** 32]])
  expectSet(B.fromRoaring64(B.toRoaring64(B.range(2 ** 35 - 5, 2 ** 36 + 5))), [[2 ** 35 - 5, 2 ** 36 + 5]])
})

test('what other writers may produce is read', () => {
  expectSet(B.fromRoaring(runBitmap(0, 5, 1, 1, 3, 2)), [[1, 6]])
  expectSet(B.fromRoaring([...u16(12347, 0), 0, ...u16(0, 0, 7)]), [[7, 8]])
  expectSet(B.fromRoaring64(buckets([0, EMPTY], [1, arrayBitmap(0, 5)], [2 ** 32 - 1, EMPTY])), [
    [2 ** 32 + 5, 2 ** 32 + 6],
  ])
  expectSet(B.fromRoaring64(buckets([2 ** 21 - 1, arrayBitmap(0xffff, 0xfffe)])), [[M.MAX, M.END]])
})

test.each<[number[], string]>([
  [[], 'at byte 0, the data is truncated: the cookie needs 4 bytes, but 0 are left'],
  [u32(12345, 0), 'at byte 0, the cookie must be 12346 or 12347, but is 12345'],
  [u32(12346 + 65536, 0), 'the cookie must be'],
  [u32(12346), 'at byte 4, the data is truncated: the container count needs'],
  [u32(12346, 65537), 'at byte 4, the container count must be at most 65536, but is 65537'],
  [u32(12346, 65536), 'at byte 8, the data is truncated: the header needs 524288 bytes'],
  [[...EMPTY, 0], 'at byte 8, the bitmap has ended, but 1 trailing bytes follow'],
  [arrayBitmap(0, 5, 5), "at byte 18, an array's values must ascend, but 5 follows 5"],
  [arrayBitmap(0, 5, 6).slice(0, -1), 'an array container needs 4 bytes, but 3 are left'],
  [arrayBitmap(0, 5).with(12, 17), "at byte 12, a container's offset is given as 17, but it starts at 16"],
  [
    [...u32(12346, 2), ...u16(3, 0, 3, 0), ...u32(24, 26), ...u16(1, 2)],
    'at byte 12, container keys must ascend, but 3 follows 3',
  ],
  [runBitmap(0, 4, 1, 1, 2, 1), 'at byte 15, runs must ascend without overlap, but one from 2 follows one to 2'],
  [runBitmap(0, 2, 65535, 1), 'at byte 11, a run must end within its container, but reaches 65536'],
  [runBitmap(0, 3, 1, 1), 'at byte 7, the cardinality of container 0 is given as 3, but it holds 2'],
  [runBitmap(0, 1), 'given as 1, but it holds 0'],
  [runBitmap(0, 1).slice(0, -1), 'a run count needs 2 bytes'],
  [runBitmap(0, 1, 0, 0).slice(0, -1), 'a run container needs 4 bytes'],
  [specBytes(everyOther(5000)).with(-1, 1), 'given as 5000, but it holds 5001'],
  [specBytes(everyOther(5000)).slice(0, -1), 'a bitset container needs 8192 bytes'],
])('malformed bitmap %# is refused with its offset', (bytes, message) => {
  expectError(() => B.fromRoaring(bytes), SyntaxError, message)
  expect(() => B.fromRoaring(bytes)).toThrow(/^fromRoaring: /)
})

test.each<[number[], ErrorConstructor, string]>([
  [[1], SyntaxError, 'the bucket count needs 8 bytes'],
  [u32(0, 1), SyntaxError, '4294967296 buckets cannot fit in the data'],
  [u32(1, 0), SyntaxError, 'a bucket key needs 4 bytes'],
  [buckets([1, EMPTY], [1, EMPTY]), SyntaxError, 'at byte 20, bucket keys must ascend, but 1 follows 1'],
  [[...buckets(), 0], SyntaxError, 'trailing'],
  [buckets([2 ** 21, arrayBitmap(0, 0)]), RangeError, 'past MAX_INDEX, 9007199254740990'],
  [buckets([2 ** 32 - 1, runBitmap(0, 9, 0, 8)]), RangeError, 'past MAX_INDEX'],
  [buckets([2 ** 21 - 1, arrayBitmap(0xffff, 0xffff)]), RangeError, 'past MAX_INDEX'],
  [buckets([2 ** 21 - 1, runBitmap(0xffff, 65536, 0, 0xffff)]), RangeError, 'past MAX_INDEX'],
])('malformed 64-bit data %# is refused', (bytes, type, message) =>
  expectError(() => B.fromRoaring64(bytes), type, message),
)

test('an index that needs 33 bits is not wrapped', () => {
  expectError(() => B.toRoaring(B.of(2 ** 32)), RangeError, 'but got 4294967296; use toRoaring64')
})
