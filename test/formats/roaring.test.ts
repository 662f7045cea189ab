import fc from 'fast-check'
import * as B from 'persistent-bitset'
import * as A from '../support/arbitraries.js'
import { expectError, expectSet, formsOf, setOf } from '../support/checks.js'
import * as M from '../support/model.js'
import { shareOfRuns } from '../support/seed.js'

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
    return { key, size, isRuns, body }
  })
  const hasRuns = containers.some(({ isRuns }) => isRuns)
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
  for (const bits of formsOf(model))
    expect(Buffer.from(B.toRoaring(bits)).toString('hex')).toBe(expected.toString('hex'))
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
  [
    'runs that meet across leaves',
    [
      [1020, 1030],
      [2040, 2048],
      [3072, 3074],
      [4095, 4097],
    ],
  ],
  ['a tie that two leaves share', [[1023, 1026]]],
  ['a tie across a missing word', M.ofIndices([30, 31, 64, 65, 66])],
  ['more than the writer has room for at first', Array.from({ length: 9 }, (_, n) => everyOther(4097, n << 16)).flat()],
  ['a bitset with full leaves', [[1024, 3072], ...everyOther(3000, 4000)]],
  [
    'full containers between others',
    [
      [5, 6],
      [2 ** 20, 2 ** 21 + 9],
      [2 ** 22, 2 ** 22 + 1],
    ],
  ],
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

const legacyJava = (isSigned: number, bitmap: number[]) => [isSigned, 0, 0, 0, 1, 0, 0, 0, 0, ...bitmap]
const NARROW = ['fromRoaring', 'readRoaring']
const WIDE = ['fromRoaring64', 'readRoaring64']

test.each<[string, string[], unknown, string]>([
  ['64-bit data', NARROW, buckets([0, arrayBitmap(0, 5)]), '64-bit Roaring, which fromRoaring64'],
  ['empty 64-bit data', NARROW, buckets(), '64-bit Roaring, which fromRoaring64'],
  ['32-bit data', WIDE, arrayBitmap(0, 5), '32-bit Roaring, which fromRoaring reads'],
  ['32-bit runs', WIDE, runBitmap(0, 9, 0, 8), '32-bit Roaring, which fromRoaring reads'],
  ['empty 32-bit data', WIDE, EMPTY, '32-bit Roaring, which fromRoaring reads'],
  ["CRoaring's list", [...NARROW, ...WIDE], [1, ...u32(2, 5, 9)], "ask for 'portable'"],
  ["CRoaring's empty list", [...NARROW, ...WIDE], [1, ...u32(0)], "ask for 'portable'"],
  ["CRoaring's containers", [...NARROW, ...WIDE], [2, ...runBitmap(0, 9, 0, 8)], "ask for 'portable'"],
  ["Java's legacy format", [...NARROW, ...WIDE], legacyJava(0, arrayBitmap(0, 5)), 'serializePortable'],
  ["Java's legacy format, signed", [...NARROW, ...WIDE], legacyJava(1, runBitmap(0, 9, 0, 8)), 'serializePortable'],
  ["Java's legacy format, empty", [...NARROW, ...WIDE], [0, 0, 0, 0, 0], 'serializePortable'],
  ['base64 text', [...NARROW, ...WIDE], 'OjAAAAAAAAA=', 'base64 text, decode it first'],
  ['the bytes of base64 text', [...NARROW, ...WIDE], Buffer.from('OjAAAAAAAAA=\n'), 'base64 text; decode it first'],
])('%s is named as the likely cause', (_, readers, input, cause) => {
  for (const name of readers) expect(() => B[name](input)).toThrow(cause)
})

test('data of the right kind that is cut short is not taken for another kind', () => {
  expect(() => B.fromRoaring(arrayBitmap(0, 5, 6).slice(0, -1))).toThrow(/are left$/)
  expect(() => B.fromRoaring64(buckets([0, arrayBitmap(0, 5, 6)]).slice(0, -1))).toThrow(/are left$/)
  expect(() => B.fromRoaring(u32(0))).toThrow(/but is 0$/)
  expect(() => B.fromRoaring(u32(7, 7, 7, 7))).toThrow(/but is 7$/)
})

test.each([
  ['readRoaring', B.toRoaring, 2 ** 32],
  ['readRoaring64', B.toRoaring64, M.END],
])('%s reads bitmaps back to back, between other bytes', (name, write, end) => {
  fc.assert(
    fc.property(
      fc.array(A.listableRuns(end), { maxLength: 3 }),
      fc.uint8Array(),
      fc.uint8Array(),
      (models, head, tail) => {
        const parts = models.map((model) => write(setOf(model)))
        const input = Buffer.concat([Buffer.of(9), head, ...parts, tail]).subarray(1)
        let offset = head.length
        for (const [n, model] of models.entries()) {
          const read = B[name](input, { offset })
          expectSet(read.bits, model)
          expect(read.end).toBe((offset += parts[n].length))
        }
      },
    ),
    shareOfRuns(0.3),
  )
})

test('readRoaring checks its options, and gives offsets in the whole input', () => {
  const input = [7, 7, ...arrayBitmap(0, 5, 5)]
  expectError(() => B.readRoaring(input, { offset: 2 }), SyntaxError, "readRoaring: at byte 20, an array's values")
  expectError(() => B.readRoaring(input, { offset: 22 }), SyntaxError, 'at byte 22, the data is truncated')
  expectError(() => B.readRoaring64([7, ...u32(0, 1)], { offset: 1 }), SyntaxError, 'at byte 1, 4294967296 buckets')
  for (const offset of [-1, 1.5, 23])
    expectError(() => B.readRoaring(input, { offset }), RangeError, 'offset must be an integer from 0 to 22')
  expectError(() => B.readRoaring(input, { start: 2 } as never), TypeError, 'an option must be offset or maxNodes')
  expectError(() => B.readRoaring64(input, { maxNodes: -1 }), RangeError, 'readRoaring64: maxNodes')
  expect(() => B.fromRoaring([...EMPTY, ...EMPTY])).toThrow('readRoaring reads one from inside')
  expect(() => B.fromRoaring64([...buckets(), 1])).toThrow('readRoaring64 reads one from inside')
})

test('the limit of bytes is on the bitmap, and not on the buffer around it', () => {
  const large = new Uint8Array(2 ** 28 + 100)
  large.set(arrayBitmap(0, 5), 2 ** 28)
  expect(B.readRoaring(large.buffer, { offset: 2 ** 28 })).toEqual({ bits: B.of(5), end: 2 ** 28 + 18 })
})

test('a result does not share memory with the next', () => {
  const first = B.toRoaring(B.of(5))
  B.toRoaring64(B.range(3, 900))
  expect([[...first], first.buffer.byteLength]).toEqual([arrayBitmap(0, 5), 18])
})

test('an index that needs 33 bits is not wrapped', () => {
  expectError(() => B.toRoaring(B.of(2 ** 32)), RangeError, 'but got 4294967296; use toRoaring64')
})
