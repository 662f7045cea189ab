import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import * as B from 'persistent-bitset'
import * as A from '../support/arbitraries.js'
import { deepFreeze, expectError, expectSet, formsOf, setOf } from '../support/checks.js'
import * as M from '../support/model.js'
import { shareOfRuns } from '../support/seed.js'

const small = fc.oneof(A.runs(100), A.runs(5000))

/** The digits of the model's number in base 2^bits, lowest first. */
function digits(model: M.Runs, bits: number): bigint[] {
  const n = M.toBigInt(model)
  return Array.from({ length: Math.ceil(M.length(model) / bits) }, (_, at) =>
    BigInt.asUintN(bits, n >> BigInt(at * bits)),
  )
}

test('bytes in every order and length are the digits of the number, and read back', () => {
  const bitOrders = fc.constantFrom(undefined, 'lsb' as const, 'msb' as const)
  const byteOrders = fc.constantFrom(undefined, 'little' as const, 'big' as const)
  fc.assert(
    fc.property(
      small,
      bitOrders,
      byteOrders,
      fc.option(fc.nat(9), { nil: undefined }),
      (model, bitOrder, byteOrder, padding) => {
        let expected = [...digits(model, 8).map(Number), ...Array(padding ?? 0).fill(0)]
        if (bitOrder === 'msb')
          expected = expected.map((byte) => parseInt([...byte.toString(2).padStart(8, '0')].reverse().join(''), 2))
        if (byteOrder === 'big') expected.reverse()
        const byteLength = padding === undefined ? undefined : expected.length
        const bytes = B.toBytes(deepFreeze(setOf(model)), { bitOrder, byteOrder, byteLength })
        expect(bytes.buffer.byteLength).toBe(expected.length)
        expectSet(B.fromBytes(bytes, { bitOrder, byteOrder }), model)
        expect([...bytes]).toEqual(expected)
      },
    ),
  )
})

test('with wordBytes, the bytes are whole words, lowest first, each in the byte order', () => {
  const options = fc.record({
    wordBytes: fc.constantFrom(2, 4, 8),
    byteOrder: fc.constantFrom(undefined, 'little', 'big'),
    bitOrder: fc.constantFrom(undefined, 'msb'),
  })
  fc.assert(
    fc.property(small, options, fc.nat(2), A.form, (model, given, padding, form) => {
      const expected = [...digits(model, 8 * given.wordBytes), ...Array(padding).fill(0n)].flatMap((word) => {
        const bytes = word
          .toString(2)
          .padStart(8 * given.wordBytes, '0')
          .match(/.{8}/g)
        const ordered = given.byteOrder === 'big' ? bytes : bytes.reverse()
        return ordered.map((byte) => parseInt(given.bitOrder ? [...byte].reverse().join('') : byte, 2))
      })
      const byteLength = padding === 0 ? undefined : expected.length
      expect(String(B.toBytes(formsOf(model)[form], { ...given, byteLength }))).toBe(String(expected))
      const input = Buffer.from(expected)
      expectSet(B.fromBytes(input, given), model)
      expect(String([...input])).toBe(String(expected))
    }),
  )
})

test('words must be whole, and of a known size', () => {
  expectError(() => B.fromBytes([1, 2, 3], { wordBytes: 2 }), SyntaxError, 'whole words of 2 bytes, but has 3')
  expectError(() => B.toBytes(B.of(1), { wordBytes: 8, byteLength: 12 }), RangeError, 'a multiple of wordBytes, 8')
  expectError(() => B.toBytes(B.of(64), { wordBytes: 8, byteLength: 8 }), RangeError, 'at least 16')
  expectError(() => B.toBytes(B.of(1), { wordBytes: 3 as never }), RangeError, 'wordBytes must be 2, 4 or 8, but got 3')
  expectError(() => B.fromBytes([], { wordBytes: '8' as never }), TypeError, 'wordBytes must be')
})

test('a typed array of another kind is refused by name', () => {
  expectError(() => B.fromWords(Uint8Array.of(1) as never), TypeError, 'fromWords: the input must be a Uint32Array')
})

test('words, longs, booleans, bigints and numerals are the digits of the number, and read back', () => {
  fc.assert(
    fc.property(small, fc.nat(40), (model, padding) => {
      const bits = deepFreeze(setOf(model))
      const n = M.toBigInt(model)
      const [words, longs] = [digits(model, 32).map(Number), digits(model, 64)]
      const width = M.length(model) + padding
      const binary = n.toString(2).padStart(width + 1, '0')
      const left = [...binary].reverse().join('')
      expect([...B.toWords(bits)]).toEqual(words)
      expect(String(B.toLongs(bits))).toBe(String(BigInt64Array.from(longs)))
      expect(B.toBigInt(bits) === n).toBe(true)
      expect([B.toBinary(bits), B.toHex(bits)]).toEqual([n.toString(2), n.toString(16)])
      expect(B.toHex(bits, { width: width + 1 })).toBe(n.toString(16).padStart(width + 1, '0'))
      expect(B.toBinary(bits, { width: width + 1 })).toBe(binary)
      expect(B.toBinary(bits, { width: width + 1, bitZero: 'left' })).toBe(left)
      expect(B.toBooleans(bits, { width }).map(Number).join('')).toBe(left.slice(0, -1))
      expect(B.toBooleans(bits)).toHaveLength(M.length(model))

      for (const read of [
        ...[words, Int32Array.from(words), Uint32Array.from(words), words.map((w) => w | 0).values()].map((input) =>
          B.fromWords(input),
        ),
        ...[
          longs,
          longs.map(String),
          BigInt64Array.from(longs),
          BigUint64Array.from(longs),
          [...B.toLongs(bits)].map(String),
          ...[BigInt.asIntN, BigInt.asUintN].map((wrap) =>
            longs.map((long) => ({ low: Number(wrap(32, long)), high: Number(wrap(32, long >> 32n)) })),
          ),
        ].map((input) => B.fromLongs(input)),
        B.fromBigInt(n),
        B.fromBinary(binary),
        B.fromBinary(left, { bitZero: 'left' }),
        B.fromHex(n.toString(16).toUpperCase()),
        B.fromBooleans([...left].map((digit) => digit === '1')),
        B.fromBooleans([...left].map(Number)),
        B.fromBooleans(Uint8Array.from(left)),
      ]) {
        expect(JSON.stringify(read)).toBe(JSON.stringify(bits))
      }
    }),
    shareOfRuns(0.5),
  )
})

test('dense forms cover branches, full subtrees and long text', () => {
  const model: M.Runs = [
    [5, 6],
    [32768, 65536 + 1024],
    [70000, 70003],
    [2 ** 20 + 1, 2 ** 20 + 2],
  ]
  expectSet(B.fromBytes(B.toBytes(setOf(model))), model)
  expect(B.toHex(setOf(model))).toBe(M.toBigInt(model).toString(16))
})

test('the values that other systems give', () => {
  expect(B.getUint(B.fromBytes([-54, -2, -70], { byteOrder: 'big' }), 0, 24)).toBe(13303482)
  expect(B.getUint(B.fromBytes([0xdc, 0xd3]), 0, 16)).toBe(54236)
  expect(B.getUint(B.fromBytes([0xdc, 0xd3], { byteOrder: 'big' }), 0, 16)).toBe(56531)
  expect([...B.toBytes(B.range(0, 23), { bitOrder: 'msb', byteLength: 4 })]).toEqual([255, 255, 254, 0])
  expect([...B.toLongs(B.fromHex('FFFFFFFFFFFFFFFF'))]).toEqual([-1n])
  expect(B.toHex(B.fromWords([-1684168480]))).toBe('9b9da0e0')
  expect(B.toBinary(B.fromBytes([21]), { width: 8 })).toBe('00010101')
  expectError(() => B.fromLongs(JSON.parse('[9007199254740993]')), RangeError, 'lost bits')
  expect(B.fromLongs([-1, 2 ** 53 - 1])).toEqual(B.range(0, 117))
  expect(B.fromLongs(['-9223372036854775808', '18446744073709551615'])).toEqual(B.range(63, 128))
})

test('bytes are read from every kind of container, at their own offset, from any realm', () => {
  const { buffer } = Uint8Array.of(9, 0x81, 2, 9)
  const shared = new SharedArrayBuffer(2)
  new Uint8Array(shared).set([0x81, 2])
  for (const input of [
    [0x81, 2],
    [-127, 2, 0],
    [0x81, 2].values(),
    Buffer.from(buffer, 1, 2),
    JSON.parse(JSON.stringify(Buffer.from(buffer, 1, 2))),
    new Int8Array(buffer, 1, 2),
    new Uint8ClampedArray(buffer, 1, 2),
    new DataView(buffer, 1, 2),
    buffer.slice(1, 3),
    shared,
    runInNewContext('Uint8Array.of(9, 0x81, 2, 9).subarray(1, 3)'),
    runInNewContext('Uint8Array.of(0x81, 2).buffer'),
  ]) {
    expect(B.fromBytes(input)).toEqual(B.of(0, 7, 9))
  }
})

test('a set never aliases a buffer, and reading leaves the buffer as it was', () => {
  const input = Buffer.from([1, 2])
  const bits = B.fromBytes(input, { bitOrder: 'msb', byteOrder: 'big' })
  expect([...input]).toEqual([1, 2])
  input.fill(0)
  B.toBytes(bits).fill(0)
  expect(bits).toEqual(B.of(6, 15))
})

test('numerals are read as people write them', () => {
  for (const text of [
    'b11',
    '0b11',
    '0x0B11',
    ' 0X_b_1_1\r\n',
    '0x b11',
    '0 0b11',
    '0000\t0000\n0b_11 ',
    '\ufeff0xb11',
  ])
    expect(B.toHex(B.fromHex(text))).toBe('b11')
  for (const text of ['101', '0b101', '\t0B0000_0101\n', '1 0\u00a01']) expect(B.fromBinary(text)).toEqual(B.of(0, 2))
  expect([B.toHex(B.empty), B.toBinary(B.empty, { bitZero: 'left' }), B.toBinary(B.empty, { width: 0 })]).toEqual([
    '0',
    '0',
    '',
  ])
  expect([B.fromHex(''), B.fromBinary('0')]).toEqual([B.empty, B.empty])
})

test('white space may part a hex numeral into groups of 4, 8 or 16 digits', () => {
  const space = fc.constantFrom(' ', '  ', '\r\n', '\t', '\u00a0', ' _ ')
  fc.assert(
    fc.property(small, fc.constantFrom(4, 8, 16), space, (model, size, between) => {
      const numeral = M.toBigInt(model).toString(16)
      const groups = [...numeral]
        .reverse()
        .join('')
        .match(RegExp(`.{1,${size}}`, 'g'))!
      expectSet(
        B.fromHex(
          groups
            .map((group) => [...group].reverse().join(''))
            .reverse()
            .join(between),
        ),
        model,
      )
    }),
    shareOfRuns(0.3),
  )
})

test.each([
  ['10000000000000 0', 'line 1, column 16'],
  ['C0 20', 'line 1, column 4'],
  ['1\n2', 'line 2, column 1'],
  ['0x12345 6789', 'line 1, column 9'],
  ['1 0000 00000000', 'line 1, column 8'],
  ['0000 0000 000', 'line 1, column 11'],
  ['1 00_0', 'line 1, column 3'],
])('the groups of %j are not those of a numeral', (text, position) =>
  expectError(() => B.fromHex(text), SyntaxError, `fromHex: at ${position}, white space may only part a numeral`),
)

test.each<[() => unknown, ErrorConstructor, string]>([
  [() => B.toBytes(B.of(8), { byteLength: 1 }), RangeError, 'byteLength must be at least 2 to hold the set, but got 1'],
  [() => B.toBytes(B.empty, { byteLength: 1.5 }), RangeError, 'byteLength must be an integer'],
  [() => B.toBytes(B.empty, { bitOrder: 'MSB' as never }), TypeError, 'bitOrder must be "lsb" or "msb", but got "MSB"'],
  [() => B.fromBytes([], { byteLength: 0 } as never), TypeError, 'but got "byteLength"'],
  [() => B.fromBytes([0, 256]), RangeError, 'fromBytes: element 1 must be an integer from -128 to 255, but got 256'],
  [() => B.fromBytes([-129]), RangeError, 'element 0'],
  [() => B.fromBytes(['1'] as never), TypeError, 'element 0'],
  [() => B.fromBytes('ab' as never), TypeError, 'a Uint8Array'],
  [() => B.fromBytes(Uint16Array.of(1)), TypeError, 'but got an object (Uint16Array)'],
  [() => B.fromWords(Uint8Array.of(1)), TypeError, 'Uint32Array'],
  [() => B.fromWords([2 ** 32]), RangeError, 'element 0'],
  [() => B.fromWords([-(2 ** 31) - 1]), RangeError, 'element 0'],
  [() => B.fromLongs([2n ** 64n]), RangeError, 'from -2^63 to 2^64 - 1'],
  [() => B.fromLongs([-(2n ** 63n) - 1n]), RangeError, 'from -2^63 to 2^64 - 1'],
  [() => B.fromLongs(['1'.repeat(1e6)]), RangeError, 'from -2^63 to 2^64 - 1'],
  [() => B.fromLongs([0, 1.5]), RangeError, 'element 1'],
  [() => B.fromLongs(['']), SyntaxError, 'a decimal integer'],
  [() => B.fromLongs(['0x10']), SyntaxError, 'a decimal integer'],
  [() => B.fromLongs([true as never]), TypeError, 'a bigint, a decimal string or a safe integer'],
  [() => B.fromLongs([{ low: 2 ** 32, high: 0 }]), RangeError, 'low of element 0 must be an integer from -2147483648'],
  [() => B.fromLongs([1n, { low: 0, high: '1' as never }]), TypeError, 'high of element 1 must be'],
  [() => B.fromLongs([{ low: 1 } as never]), TypeError, 'or { low, high }'],
  [() => B.fromBytes({ type: 'Buffer', data: [256] }), RangeError, 'element 0'],
  [() => B.fromBytes({ type: 'Buffer', data: 'AQ==' } as never), TypeError, 'but got an object (Object)'],
  [() => B.fromBytes({ type: 'Buffer', data: Uint8Array.of(1) } as never), TypeError, 'but got an object (Object)'],
  [() => B.fromBooleans([true, 2]), RangeError, 'element 1 must be true, false, 1 or 0, but got 2'],
  [() => B.fromBooleans(['1' as never]), TypeError, 'element 0 must be true, false, 1 or 0, but got "1"'],
  [() => B.toBooleans(B.of(3), { width: 3 }), RangeError, 'width must be at least 4'],
  [() => B.fromBigInt(-1n), RangeError, 'not negative, but got -1n'],
  [() => B.fromBigInt(1 as never), TypeError, 'a bigint'],
  [() => B.toHex(B.of(4), { width: 1 }), RangeError, 'width must be at least 2'],
  [() => B.toHex(B.of(4), { bitZero: 'left' } as never), TypeError, 'bitZero'],
  [() => B.fromHex('ff\r\n0g'), SyntaxError, 'fromHex: at line 2, column 2, expected a hex digit, but got "g"'],
  [() => B.fromHex('0x'), SyntaxError, 'but got the end of the text'],
  [() => B.fromHex('-1'), SyntaxError, 'column 1'],
  [() => B.fromHex(255 as never), TypeError, 'a string'],
  [() => B.fromBinary('102'), SyntaxError, 'column 3'],
  [() => B.fromBinary('0b1', { bitZero: 'left' }), SyntaxError, 'column 2'],
])('%s throws', (action, type, message) => expectError(action, type, message))
