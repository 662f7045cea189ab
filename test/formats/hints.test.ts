// Each hint of an error is followed here, to the set that was meant.
import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'
import { throughJson } from '../support/checks.js'
import { shareOfRuns } from '../support/seed.js'

function messageOf(action: () => unknown): string {
  try {
    return action()!['left'][0].message
  } catch (error) {
    return error.message
  }
}

/** The whole text as it is after each rewrite that the message offers. */
function rewritesIn(message: string, text: string): string[] {
  const [, choices, phrase] = /; write (.*) for (".*?")/.exec(message) ?? []
  if (phrase) return choices.split(' or ').map((choice) => text.replace(JSON.parse(phrase), choice))
  return [
    ...(message.includes('for one index') ? [text.replace(/,00$|[, ]/gm, '')] : []),
    ...(message.includes('for several') ? [text.replace(/[, ]/g, ', ')] : []),
  ]
}

/** The set for each way in which the hint says to rewrite the text. */
function meaningsOf(text: string): string[] {
  const message = messageOf(() => B.fromString(text))
  return rewritesIn(message, text).map((list) => B.toRangeString(B.fromString(list)))
}

test.each([
  ['512-8', ['512-518', '8-512']],
  ['3, 1998 \u2013 2004; 1234-56', ['3,1234-1256,1998-2004', '3,56-1234,1998-2004']],
  ['98-2', ['2-98']],
  ['1, 9-5', ['1,5-9']],
  ['9.0-5.0', ['5-9']],
  ['1,200-1,500', ['1200-1500']],
  ['1 200 - 1 500', ['1200-1500']],
  ['1,500-1,200', ['1200-1500']],
  ['7, 1,001-1,500', ['7,1001-1500']],
  ['900-1,500', ['900-1500', '500,900-901', '1-900']],
  ['1,512-8', ['1512-1518', '8-1512', '1,512-518', '1,8-512']],
  ['1,010', ['1010', '1,10']],
  ['12 050', ['12050', '12,50']],
  ['2,000,500', ['2000500', '0,2,500']],
  ['1,05,000', ['105000', '0-1,5']],
  ['7\u202f234', ['7234', '7,234']],
  ['7\u00a0000', ['7000', '0,7']],
  ['5,678.00', ['5678', '5,678']],
  ['3.000', ['3', '3000']],
  ['1.234', ['1234']],
  ['1.000.000', ['1000000']],
  ['1.000-2.000', ['1-2', '1000-2000']],
  ['12 -15', ['12-15']],
  ['9-3,12,100', ['3-9,12,100']],
  ['3,12,100-9', ['3,12,100-109', '3,9-100']],
  ['9-3,100,200,300', ['3-9,100,200,300']],
  ['9-3 100 200 300', ['3-9,100,200,300']],
  ['1220-21,23,25,100', ['23,25,100,1220-1221', '21-1220']],
  ['50000-3,100', ['100,50000-50003', '3-50000']],
  ['1000-12,500', ['1000-12500', '500,1000-1012', '12-1000']],
  ['100,200-150,300', ['100200-150300', '100,150-200,300']],
  ['900-1,000,000,000', ['900-1000000000', '0,900-901', '0-900']],
])('the hint for %j leads to %j', (text, meanings) => expect(meaningsOf(text)).toEqual(meanings))

test.each(['2.5', '1.5-3', '101,102,103,104,105,106.5'])('%j has no likely meaning, and no hint', (text) =>
  expect(messageOf(() => B.fromString(text))).not.toContain('write'),
)

test('a backward range in an ascending list is mended alone, in a short message', () => {
  const items = fc.uniqueArray(fc.integer({ min: 10, max: 400 }), { minLength: 5, maxLength: 40, size: 'max' })
  fc.assert(
    fc.property(items, (unsorted) => {
      const [low, high, ...rest] = unsorted.sort((a, b) => a - b)
      const message = messageOf(() => B.fromString(`${high}-${low},${rest}`))
      expect(message).toMatch(RegExp(`^.{0,120} ${low}-${high} for "${high}-${low}"$`))
    }),
  )
  expect(messageOf(() => B.fromString('10,1220-21,23,25,27,31,49,67,82,90,92,94,96,98,100,102,104,106'))).toMatch(
    /backward; write 1220-1221 or 21-1220 for "1220-21"$/,
  )
})

test('a range as a locale writes it, if it is refused, has its meaning among the hints', () => {
  const index = fc.oneof(fc.nat(3000), fc.nat(5_000_000))
  let refusals = 0
  fc.assert(
    fc.property(index, index, fc.constantFrom('en', 'de', 'fr', 'sv', 'en-IN'), (a, b, locale) => {
      const ends = [Math.min(a, b), Math.max(a, b)]
      const text = `7; ${ends.map((end) => end.toLocaleString(locale)).join('-')}`
      if (E.isRight(C.BitSetFromString.decode(text))) return
      // India's 9-3,12,100 is taken for the ascending list that it also is.
      const [, first, second] = /^7; (\d+)-\d+,([1-9]\d),[1-9]\d\d$/.exec(text) ?? []
      if (Number(first) < Number(second)) return
      expect(meaningsOf(text)).toContain(B.toRangeString(B.setRange(B.of(7), ends[0], ends[1] + 1)))
      refusals++
    }),
  )
  expect(refusals).toBeGreaterThan(0)
})

test.each([
  ['1,234\n125,678', /write (\S+) for one index, or (.*) for several, and every other line likewise/],
  ['1,010 2,500', /write (\S+) or (.*) for "1,010", and any other such number likewise/],
])('the hint for %j says to mend the numbers that would then pass unseen', (text, hint) => {
  const [, one, several] = hint.exec(messageOf(() => B.fromString(text)))!
  const numbers = text.split(/\s/)
  const likewise = (example: string) => B.fromString(text.replaceAll(',', example.replace(/\d/g, '')))
  expect(likewise(one)).toEqual(B.fromIterable(numbers.map((number) => Number(number.replace(',', '')))))
  expect(likewise(several)).toEqual(B.fromIterable(text.split(/\D/).map(Number)))
})

test.each<[string, B.FromStringOptions, string | undefined]>([
  ['12-5', { within: [1, 13] }, '5-12 for "12-5"'],
  ['12-5', { within: [1, 16] }, '12-15 or 5-12 for "12-5"'],
  ['12-5, 20-3', { within: [1, 13] }, '5-12 for "12-5"'],
  ['3.000', { within: [1, 13] }, '3 for "3.000", and any other such number likewise'],
  ['1,010', { within: [1, 13] }, '1, 010 for "1,010", and any other such number likewise'],
  ['12 -15', { within: [1, 13] }, undefined],
  ['1,234\n2,345', { within: [1, 400] }, '1, 234 for several, and every other line likewise'],
  ['1,234\n2,345', { within: [1000, 3000] }, '1234 for one index, and every other line likewise'],
  ['1,234\n2,345', { within: [1000, 2000] }, undefined],
  ['3,00\n7,00', { within: [1, 13] }, '3 for one index, and every other line likewise'],
  ['9,007,199,254,740,991\n1', {}, '9, 007, 199, 254, 740, 991 for several, and every other line likewise'],
  ['50000-3', { maxNodes: 3 }, '50000-50003 for "50000-3"'],
  ['50000-3; 9000000', { maxNodes: 3 }, undefined],
  ['"7\u202f234"', {}, '7234 for "7\u202f234", and any other such number likewise'],
  ['5.000,000', {}, '5000 for "5.000", and any other such number likewise'],
  ['9-5-3', {}, undefined],
])('%j with %j is offered %j', (text, options, hint) =>
  expect(messageOf(() => B.fromString(text, options)).split('; write ')[1]).toBe(hint),
)

test('a long column is tried to its last line', () => {
  const hintFor = (last: string) =>
    messageOf(() => B.fromString('1,234\n'.repeat(30_000) + last, { within: [1000, 2000] }))
  expect(hintFor('1,999')).toContain('write 1234 for one index')
  expect(hintFor('2,000')).not.toContain('write')
})

test('with options, the function and its codec offer just those rewrites that they would read', () => {
  const [short, group] = [fc.integer({ min: 1, max: 99 }), fc.nat(999).map((n) => `${n}`.padStart(3, '0'))]
  const joined = (separator: string, ...parts: fc.Arbitrary<unknown>[]) =>
    fc.tuple(...parts).map((values) => values.join(separator))
  const grouped = fc.constantFrom(',', ' ', '.', '\u202f').chain((mark) => joined(mark, short, group))
  const number = fc.oneof(short, fc.nat(3000), grouped)
  const item = fc.oneof(grouped, joined('-', number, number), joined(' -', short, short))
  const list = fc
    .tuple(fc.constantFrom('#', '"#"', '[#]', '7; #', '#; 7', '{-7;\n#}'), item)
    .map(([context, item]) => context.replace('#', item))
  const cell = fc.oneof(joined(',', short, group), joined(' ', short, group), joined(',', short, fc.constant('00')))
  const options = fc.record({
    within: fc.tuple(fc.nat(7), fc.constantFrom(13, 100, 1000, 3000, 50_000)),
    maxNodes: fc.option(fc.nat(4), { nil: undefined }),
  })
  const counts = { offered: 0, withheld: 0 }
  fc.assert(
    fc.property(fc.oneof(list, joined('\n', cell, cell)), options, (text, options) => {
      const codec = C.bitSetFromString(options)
      const reads = (list: string) => E.isRight(codec.decode(list))
      if (reads(text)) return
      const message = messageOf(() => B.fromString(text, options))
      const offered = rewritesIn(message, text)
      expect(
        rewritesIn(
          messageOf(() => codec.decode(text)),
          text,
        ),
      ).toEqual(offered)
      expect(offered.filter((list) => !reads(list))).toEqual([])
      // An index out of bounds may come to light before the fault does.
      if (message.includes('must be from')) return
      const likely = rewritesIn(
        messageOf(() => B.fromString(text, { within: [0, 2 ** 32] })),
        text,
      )
      expect(offered).toEqual(likely.filter(reads))
      counts.offered += offered.length
      counts.withheld += likely.length - offered.length
    }),
    shareOfRuns(5),
  )
  expect(Math.min(counts.offered, counts.withheld)).toBeGreaterThan(0)
})

test.each([
  ['10-', '10-12'],
  ['1,4-7,10-\n', '1,4-7,10-12'],
  ['-3', '1-3'],
])('%j names the option within, with which it is %j', (text, meaning) => {
  expect(messageOf(() => B.fromString(text))).toContain('needs the option within')
  expect(B.toRangeString(B.fromString(text, { within: [1, 13] }))).toBe(meaning)
})

test('a number in place of a list is refused with the mend, which no other value or reader is offered', () => {
  const cause = 'the text must be a string, but got 3; quote the value, or pass String(value) if it is one index'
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

test('fromHex takes the orders of a numeral, and for others names the codec that has them', () => {
  for (const options of [{ byteOrder: 'big' }, { bitOrder: 'lsb' }, { bitOrder: 'lsb', byteOrder: 'big' }])
    expect(Reflect.apply(B.fromHex, null, ['8001', options])).toEqual(B.of(0, 15))
  for (const [options, meant] of [
    [{ bitOrder: 'msb' }, B.of(0, 15)],
    [{ byteOrder: 'little' }, B.of(7, 8)],
    [{ bitOrder: 'msb', byteOrder: 'big' }, B.of(7, 8)],
    [{ wordBytes: 2 }, B.of(7, 8)],
  ] as const) {
    const call = () => Reflect.apply(B.fromHex, null, ['8001', options])
    expect(call).toThrow(TypeError)
    expect(call).toThrow('BytesFromHex.pipe(bitSetFromBytes(options))')
    expect(C.BytesFromHex.pipe(C.bitSetFromBytes(options)).decode('8001')).toEqual(E.right(meant))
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

test('a lost plus sign comes back when it is escaped, and a stray space goes when it is removed', () => {
  expect(messageOf(() => C.BitSetFromBase64.decode('AAA '))).toContain('escape it as %2B, or remove the spaces')
  expect(C.BitSetFromBase64.decode(new URLSearchParams('rows=AAA%2B').get('rows'))).toEqual(E.right(B.range(17, 22)))
  expect(C.BitSetFromBase64.decode('AAA')).toEqual(E.right(B.empty))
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
