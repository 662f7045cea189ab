// Each hint of an error is followed here, to the set that was meant.
import { runInNewContext } from 'node:vm'
import * as E from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'
import { throughJson } from '../support/checks.js'

function messageOf(action: () => unknown): string {
  try {
    return action()!['left'][0].message
  } catch (error) {
    return error.message
  }
}

const DIGITS = 'write one index as digits alone, such as 1234, and several as 1, 234, throughout the text'
const ENDS = 'write the lower end first, and both in full and as digits alone, as in 1200-1250'
const DASH = 'a range is written with a dash, as in 20-23'

test.each<[string, string, Record<string, string>]>([
  ['1,000,000', DIGITS, { '1000000': '1000000', '1, 000, 000': '0-1' }],
  ['1,234; 5,678', DIGITS, { '1234; 5678': '1234,5678', '1, 234; 5, 678': '1,5,234,678' }],
  ['1 234\n125 678', DIGITS, { '1234\n125678': '1234,125678', '1, 234\n125, 678': '1,125,234,678' }],
  ['3,00\n17,00', DIGITS, { '3\n17': '3,17', '3, 00\n17, 00': '0,3,17' }],
  ['7\u202f234', DIGITS, { '7234': '7234', '7, 234': '7,234' }],
  ['5,678.00', DIGITS, { '5678': '5678', '5, 678': '5,678' }],
  ['3.000', DIGITS, { '3': '3', '3000': '3000' }],
  ['1.234', DIGITS, { '1234': '1234' }],
  ['101,102\n103,104', DIGITS, { '101102\n103104': '101102,103104', '101, 102\n103, 104': '101-104' }],
  ['1-1,500', DIGITS, { '1-1500': '1-1500', '1-1, 500': '1,500' }],
  ["1'234", DIGITS, { '1234': '1234' }],
  ...['1o', '1o1', '1e3', '1_000'].map((text): [string, string, Record<string, string>] => [
    text,
    DIGITS,
    { '10': '10' },
  ]),
  ['5\t-\t9', 'leave it out, or write a range without tabs, as in 3-5', { '5\t\t9': '5,9', '5-9': '5-9' }],
  ['1\u200b2', 'type the number again, or put a comma and a space between two', { '12': '12', '1,\u200b 2': '1-2' }],
  ['512-8', ENDS, { '512-518': '512-518', '8-512': '8-512' }],
  ['1,200-1,500', ENDS, { '1200-1500': '1200-1500' }],
  ['12 -15', 'write a range as 3-5 or 3 - 5', { '12-15': '12-15', '12 - 15': '12-15' }],
  ...['20..23', '20...23', '20 .. 23', '20\u202623', '20:23', '20 to 23', '"20..23"', '[20 bis 23]'].map(
    (text): [string, string, Record<string, string>] => [text, DASH, { '20-23': '20-23' }],
  ),
])('the error for %j ends with its rule, by which each meaning can be written', (text, rule, meanings) => {
  for (const options of [undefined, { within: [0, 1_000_001] as const }])
    expect(messageOf(() => B.fromString(text, options)).slice(-rule.length - 2)).toBe(`; ${rule}`)
  for (const [mended, meaning] of Object.entries(meanings)) expect(B.toRangeString(B.fromString(mended))).toBe(meaning)
})

test.each(['id\n1', '1\nid', '1, id', '{1', '3 pages', '3 & 5'])(
  '%j is no range, and its error does not speak of one',
  (text) => expect(messageOf(() => B.fromString(text))).toMatch(/but got [^;]*$/),
)

test.each([
  ['10-', 'the option within', '10-12'],
  ['1,4-7,10-\n', 'the option within', '1,4-7,10-12'],
  ['-3', 'the option openStart', '1-3'],
])('%j names %s, with which it is %j', (text, option, meaning) => {
  expect(messageOf(() => B.fromString(text))).toContain(option)
  expect(B.toRangeString(B.fromString(text, { within: [1, 13], openStart: text === '-3' }))).toBe(meaning)
})

test('a range that may end on the next line is written in either way that its error names', () => {
  const read = (text: string) => B.toRangeString(B.fromString(text, { within: [1, 501] }))
  expect(messageOf(() => read('5-\n9'))).toMatch(/write it on one line, or put a comma after an open end$/)
  expect(['5-9', '5-,\n9'].map(read)).toEqual(['5-9', '5-500'])
})

test('a number in place of a list is refused with the mend, which no other value or reader is offered', () => {
  const cause =
    'the text must be a string, but got 3; a parser may have made the number from other text, ' +
    'so quote the value, or have the parser keep text'
  expect(() => B.fromString(3 as never)).toThrow(TypeError)
  expect(messageOf(() => B.fromString(3 as never))).toBe(`fromString: ${cause}`)
  expect(messageOf(() => t.type({ cpus: C.BitSetFromString }).decode({ cpus: 3 }))).toBe(
    `Invalid BitSetFromString at cpus: ${cause}`,
  )
  expect(t.union([C.BitSetFromString, t.number]).decode(15)).toEqual(E.right(15))
  expect(messageOf(() => B.fromString(null as never))).toMatch(/but got null$/)
  expect(messageOf(() => B.fromHex(255 as never))).toMatch(/but got 255$/)
})

const bits = B.of(1, 9, 70_000)

test.each([
  [2, B.toRoaring, 'readRoaring'],
  [7, B.toRoaring, 'readRoaring'],
  [4, B.toRoaring64, 'readRoaring64'],
])('a bitmap after the type byte %d is read as the hint says', (type, write, expected) => {
  const input = [type, ...write(bits)]
  for (const [read, whole] of [
    [() => B.fromRoaring(input), input],
    [() => B.fromRoaring64(input), input],
    [() => B.readRoaring([9, 9, ...input], { offset: 2 }), [9, 9, ...input]],
  ] as const) {
    const [, reader, offset] = /which (\w+) reads with \{ offset: (\d+) \}/.exec(messageOf(read))!
    expect([reader, B[reader](whole, { offset: Number(offset) }).bits]).toEqual([expected, bits])
  }
})

test('text that is given for bytes names both of its decoders', () => {
  const bytes = Buffer.from(B.toRoaring(bits))
  for (const [encoding, decoder] of [
    ['hex', 'BytesFromHex'],
    ['base64', 'BytesFromBase64'],
  ] as const) {
    const text = bytes.toString(encoding)
    expect(messageOf(() => C.BitSetFromRoaring.decode(text))).toContain(`${decoder}.pipe(codec)`)
    expect(messageOf(() => B.fromRoaring(Buffer.from(text)))).toContain('hex or base64 text; decode it first')
    expect(C[decoder].pipe(C.BitSetFromRoaring).decode(text)).toEqual(E.right(bits))
  }
})

test('for an order of bytes, fromHex names the codec that has it', () => {
  for (const [options, meant] of [
    [{ bitOrder: 'msb' }, B.of(0, 15)],
    [{ byteOrder: 'little' }, B.of(7, 8)],
    [{ bitOrder: 'msb', byteOrder: 'big' }, B.of(7, 8)],
    [{ wordBytes: 2 }, B.of(7, 8)],
    [{ byteOrder: 'big' }, B.of(0, 15)],
  ] as const) {
    const call = () => Reflect.apply(B.fromHex, null, ['8001', options])
    expect(call).toThrow(TypeError)
    expect(call).toThrow('BytesFromHex.pipe(bitSetFromBytes(options))')
    expect(C.BytesFromHex.pipe(C.bitSetFromBytes(options)).decode('8001')).toEqual(E.right(meant))
  }
})

test('hex in groups that are not those of a numeral is read in one of the three ways that the error names', () => {
  for (const text of ['C0 20', '10000000000000 0', 'abc def'])
    expect(messageOf(() => B.fromHex(text))).toMatch(/BytesFromHex, split words .* or remove the white space/)
  expect(C.BytesFromHex.pipe(C.BitSetFromBytes).decode('C0 20')).toEqual(E.right(B.of(6, 7, 13)))
  expect('10000000000000 0'.split(' ').map(B.fromHex)).toEqual([B.of(52), B.empty])
  expect(B.toHex(B.fromHex('abc def'.replace(' ', '')))).toBe('abcdef')
})

test.each([
  ['Longs', 8, '8000000000000001'],
  ['Words', 4, '0000000180000000'],
] as const)('for big-endian %s, the errors name the bytes with wordBytes: %d', (form, wordBytes, hex) => {
  const order = { byteOrder: 'big' } as const
  expect(messageOf(() => B[`to${form}` as string](B.empty, order))).toContain(`toBytes with wordBytes: ${wordBytes}`)
  expect(messageOf(() => B[`from${form}` as string]([], order))).toContain(`fromBytes with wordBytes: ${wordBytes}`)
  expect(Buffer.from(B.toBytes(B.of(0, 63), { ...order, wordBytes })).toString('hex')).toBe(hex)
  expect(B.fromBytes(Buffer.from(hex, 'hex'), { ...order, wordBytes })).toEqual(B.of(0, 63))
})

test('bounds that run against the direction come with those that go down', () => {
  const set = B.of(0, 1, 5, 9, 10)
  const [, from, to] = /write from: (\S+), to: (\S+)$/.exec(
    messageOf(() => B.toArray(set, { from: 0, to: 10, reverse: true })),
  )!
  expect(B.toArray(set, { from: Number(from), to: Number(to), reverse: true })).toEqual([9, 5, 1, 0])
  expect(messageOf(() => B.toArray(set, { from: 8, to: 2 }))).toContain('add reverse: true')
  expect(B.toArray(set, { from: 8, to: 2, reverse: true })).toEqual([5])
})

test('bytes that are given for indices are refused, of any kind and realm, with the call for each meaning', () => {
  const bytes = B.toBytes(B.of(1, 5, 9))
  const foreign = runInNewContext('Uint8Array.of(34, 2)')
  for (const array of [bytes, Buffer.from(bytes), Int8Array.from(bytes), Uint8ClampedArray.from(bytes), foreign]) {
    expect(() => B.fromIterable(array)).toThrow(TypeError)
    for (const read of [B.fromIterable, C.BitSetFromIndices.decode])
      expect(messageOf(() => read(array))).toMatch(/use fromBytes .* pass \[\.\.\.array\] if they are indices/)
    expect([B.fromBytes(array), B.fromIterable([...array])]).toEqual([B.of(1, 5, 9), B.of(2, 34)])
  }
  for (const array of [Uint16Array.of(34, 2), Float64Array.of(34, 2), runInNewContext('Int32Array.of(34, 2)')])
    expect(B.fromIterable(array)).toEqual(B.of(2, 34))
})

test.each([
  ['an Either', C.BitSetFromString.decode('1')],
  ['an Either', C.bitIndex.decode(-1)],
  ['an Option', B.min(bits)],
  ['an Option', B.min(B.empty)],
])('%s that is given for a set or an index is named', (kind, value: never) => {
  for (const call of [
    () => B.cardinality(value),
    () => B.union(bits, value),
    () => B.has(bits, value),
    () => B.of(value),
    () => B.range(0, value),
    () => B.unionAll([value]),
  ]) {
    expect(messageOf(call)).toContain(`but got ${kind}; unwrap it first`)
  }
})

test.each([
  ['fromBytes', B.toBytes(B.of(1, 9))],
  ['fromRoaring', B.toRoaring(B.of(1, 9))],
  ['fromWords', B.toWords(B.of(1, 9))],
])('%s tells of a typed array that went through JSON', (name, array) => {
  const arrived = throughJson(array)
  expect(messageOf(() => B[name](arrived))).toMatch(/went through JSON.stringify.*Object.values.*BitSetFromBase64/)
  expect(B[name](Object.values(arrived))).toEqual(B.of(1, 9))
})

test('so do the byte codecs, and those that the hint names survive JSON', () => {
  for (const codec of [C.BitSetFromBytes, C.BitSetFromRoaring, C.BitSetFromRoaring64]) {
    expect(messageOf(() => codec.decode(throughJson(codec.encode(bits))))).toContain('BytesFromBase64.pipe(codec)')
    const piped = C.BytesFromBase64.pipe(codec)
    expect(piped.decode(throughJson(piped.encode(bits)))).toEqual(E.right(bits))
  }
  expect(C.BitSetFromBase64.decode(throughJson(C.BitSetFromBase64.encode(bits)))).toEqual(E.right(bits))
  expect(messageOf(() => B.fromBytes({ rows: 1 } as never))).not.toContain('JSON')
})

test('a lost plus sign comes back when it is escaped, and PEM reads without its two lines', () => {
  expect(messageOf(() => C.BitSetFromBase64.decode('AAA '))).toMatch(/; escape it as %2B$/)
  expect(C.BitSetFromBase64.decode(new URLSearchParams('rows=AAA%2B').get('rows'))).toEqual(E.right(B.range(17, 22)))
  const pem = ['-----BEGIN SET-----', 'AAA+', 'AQ==', '-----END SET-----']
  expect(messageOf(() => C.BitSetFromBase64.decode(pem.join('\n')))).toContain('only the lines between BEGIN and END')
  expect(C.BitSetFromBase64.decode(pem.slice(1, -1).join('\n'))).toEqual(E.right(B.fromString('17-21, 24')))
})

test('a list that is given for a set names the reader of indices and that of bytes', () => {
  for (const [list, reader] of [
    [[1, 9], 'fromIterable'],
    [B.toBytes(B.of(1, 9)), 'fromBytes'],
  ] as const) {
    expect(messageOf(() => B.union(B.of(3), list as never))).toContain(reader)
    expect(B.union(B.of(3), B[reader](list))).toEqual(B.of(1, 3, 9))
  }
})

test.each<[string, unknown[], string, unknown]>([
  ['set', [5, false], 'setTo', B.of(1)],
  ['set', [2, 4], 'setRange', B.of(1, 2, 3, 5)],
  ['set', [0, 2, false], 'setRangeTo', B.of(5)],
  ['setRange', [0, 2, false], 'setRangeTo', B.of(5)],
  ['clear', [0, 2], 'clearRange', B.of(5)],
  ['clear', [B.of(5)], 'difference', B.of(1)],
  ['flip', [0, 2], 'flipRange', B.of(0, 5)],
  ['has', [1, 6], 'slice', B.of(0, 4)],
])('%s with %j names %s, which takes the same arguments', (name, args, hinted, meant) => {
  expect(messageOf(() => B[name](B.of(1, 5), ...args)).split(';')[1]).toContain(hinted)
  expect(B[hinted](B.of(1, 5), ...args)).toEqual(meant)
})

test('an object is named by its class', () => {
  class Long {}
  for (const [value, name] of [
    [new Long(), 'Long'],
    [new (class {})(), 'Object'],
    [{ constructor: Long }, 'Object'],
    [Object.create(Object.create(null)), 'Object'],
    [{ [Symbol.toStringTag]: 'Tagged' }, 'Tagged'],
  ]) {
    expect(messageOf(() => B.has(B.empty, value as never))).toContain(`but got an object (${name})`)
  }
})
