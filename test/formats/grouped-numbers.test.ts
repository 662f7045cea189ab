// Lists that could be numbers as a spreadsheet shows them.
import fc from 'fast-check'
import * as B from 'persistent-bitset'
import { expectError, expectSet } from '../support/checks.js'
import * as M from '../support/model.js'
import { shareOfRuns } from '../support/seed.js'

const GROUPED = 'is ambiguous, as it could be one number with its digits grouped'
const DECIMAL = 'is ambiguous, as it could be one number with a decimal comma'

test.each([
  ['123,456\n234,567', `line 1, column 1, "123,456" ${GROUPED}`],
  ['101,102\n103,104', `"101,102" ${GROUPED}`],
  ['101 102\n103 104', `"101 102" ${GROUPED}`],
  ['1,23,456\n2,34,567', `"1,23,456" ${GROUPED}`],
  ['9,007,199,254,740,990\n5', GROUPED],
  ['3,0\n17,0', `"3,0" ${DECIMAL}`],
  ['3\n1700,0000', `line 2, column 1, "1700,0000" ${DECIMAL}`],
  ['3,0-5,0; 9', DECIMAL],
  ['1,234\n10-20', GROUPED],
  ['1,234; 5-6', GROUPED],
  ['1,234; 5 \u2013 6', GROUPED],
  ['7; 5\u30fc1,500', `column 6, "1,500" ${GROUPED}`],
  ['1,234; 5000-', GROUPED],
  ['\u202d1,234\u202c\n\u202d5,678\u202c', GROUPED],
  ['1-1,500', `column 3, "1,500" ${GROUPED}`],
  ['12 - 12 500', `column 6, "12 500" ${GROUPED}`],
])('%j is refused', (text, message) => {
  for (const options of [undefined, { within: [0, 1001] as const }])
    expectError(() => B.fromString(text, options), SyntaxError, message)
})

test.each<[string, number[]]>([
  ['1,234', [1, 234]],
  ['12 500', [12, 500]],
  ['1,234\r\n\r\n', [1, 234]],
  ['1,234\n""', [1, 234]],
  ['001-004,010', [1, 2, 3, 4, 10]],
  ['1, 010', [1, 10]],
  ['1,05', [1, 5]],
  ['1,0010', [1, 10]],
  ['1234,010', [10, 1234]],
  ['0,010', [0, 10]],
  ['100\n010\t011', [10, 11, 100]],
  ['[101,102\n103,104]', [101, 102, 103, 104]],
  ['101,102-103\n5,678', [5, 101, 102, 103, 678]],
  ['101,102,103,104,105,106\n5,678', [5, 101, 102, 103, 104, 105, 106, 678]],
  ['9,107,199,254,740,991\n5', [5, 9, 107, 199, 254, 740, 991]],
  ['1,2\n3,0', [0, 1, 2, 3]],
  ['1,234,0\n5,678,0', [0, 1, 5, 234, 678]],
  ['1 23 456\n7', [1, 7, 23, 456]],
  ['3,0', [0, 3]],
  ['1-2,500', [1, 2, 500]],
  ['11-12,500', [11, 12, 500]],
  ['1-1, 500', [1, 500]],
  ['1, 234\n25, 678', [1, 25, 234, 678]],
  ['1,234\n25,67', [1, 25, 67, 234]],
  ['1-2,500-501\n7', [1, 2, 7, 500, 501]],
  ['1 234 5 678', [1, 5, 234, 678]],
  ['1,234,5,678', [1, 5, 234, 678]],
  ['0,234\n8', [0, 8, 234]],
  ['[1,234\n25,678]', [1, 25, 234, 678]],
  ['17.00,234.00 1000.000', [17, 234, 1000]],
  ['1000,234.0 5,23.0', [5, 23, 234, 1000]],
])('%j is not ambiguous', (text, indices) => expect(B.toArray(B.fromString(text))).toEqual(indices))

test('grouped numbers never read as other numbers, whatever separates them', () => {
  const marksAndSeparators = [
    ...['\r\n', '; ', ';', '\t', ' ', '  ', ', ', ',\n', '\u3001'].map((separator) => [',', separator]),
    ...['\r\n', '; ', ';', '\t', '  ', ', ', ','].flatMap((separator) =>
      [' ', '\u00a0'].map((mark) => [mark, separator]),
    ),
  ]
  fc.assert(
    fc.property(fc.array(fc.nat(99_999), { minLength: 2 }), (numbers) => {
      for (const [mark, separator] of marksAndSeparators) {
        const read = () => B.fromString(numbers.map((n) => n.toLocaleString('en').replace(',', mark)).join(separator))
        if (numbers.some((n) => n >= 1000)) expectError(read, SyntaxError, 'is ambiguous')
        else expectSet(read(), M.ofIndices(numbers))
      }
    }),
    shareOfRuns(0.3),
  )
})

test('what the library writes reads back, though it looks like grouped digits', () => {
  const threeDigits = fc.uniqueArray(fc.integer({ min: 100, max: 999 }), { maxLength: 120, size: 'max' })
  fc.assert(
    fc.property(fc.nat(99), threeDigits, (first, rest) => {
      const bits = B.of(first, ...rest.map((index) => index & ~1))
      for (const text of [B.toRangeString(bits), `${B.toRangeString(bits)}\r\n`, B.toString(bits)])
        expect(B.fromString(text)).toEqual(bits)
    }),
  )
})

describe.each([301, 1000])('within a range that ends at %d', (end) => {
  const read = (text: string) => B.toArray(B.fromString(text, { within: [0, end] }))

  test.each<[string, number[]]>([
    ['5,120, 130', [5, 120, 130]],
    ['\n5 120; 130\r\n', [5, 120, 130]],
    ['1-1,200', [1, 200]],
  ])('the one line %j reads', (text, indices) => expect(read(text)).toEqual(indices))

  test.each([
    ['5,120\n130', GROUPED],
    ['5,120\t130', GROUPED],
    ['3,0; 17,0', DECIMAL],
  ])('%j is refused', (text, message) => expectError(() => read(text), SyntaxError, message))
})

test('what Intl.NumberFormat prints for several ids and ranges is read rightly, or refused', () => {
  const LOCALES = 'en en-IN en-ZA de de-AT de-CH es fr pl pt-PT ru sv ja he ar fa-u-nu-latn ja-u-nu-fullwide'.split(' ')
  const formats = LOCALES.flatMap((locale) =>
    [0, 1, 2, 3].flatMap((minimumFractionDigits) =>
      [true, false].map((useGrouping) => new Intl.NumberFormat(locale, { minimumFractionDigits, useGrouping })),
    ),
  )
  const id = fc.oneof(...[9, 999, 99_999, 999_999, 2 ** 31, 2 ** 52].map((max) => fc.maxSafeNat().map((n) => n % max)))
  const run = fc.tuple(id, fc.oneof(fc.constant(0), fc.nat(2000))).map(([from, more]) => [from, from + more + 1])
  const separator = fc.constantFrom('\n', '\r\n', '\t', ';', '; ', ', ', ',\n', ' ', ',')
  const outcomes = { read: 0, refused: 0 }
  fc.assert(
    fc.property(
      fc.array(run, { minLength: 2, maxLength: 5 }),
      fc.constantFrom(...formats),
      separator,
      (runs, { format }, between) => {
        const cells = runs.map(([from, to]) => (to - from > 1 ? `${format(from)}-${format(to - 1)}` : format(from)))
        // One separator throughout is a list.
        fc.pre(!cells.some((cell) => cell.includes(between)))
        let bits: B.BitSet
        try {
          bits = B.fromString(cells.join(between))
        } catch (error) {
          outcomes.refused++
          return expect(error).toBeInstanceOf(SyntaxError)
        }
        outcomes.read++
        expectSet(bits, M.normalise(runs))
      },
    ),
    shareOfRuns(10),
  )
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(0)
})

test('what the library writes reads back, with ranges that look like grouped ones, and with within', () => {
  const index = fc.oneof(fc.nat(12), fc.nat(99), fc.nat(999))
  fc.assert(
    fc.property(fc.array(fc.tuple(index, fc.nat(2)), { maxLength: 4 }), (items) => {
      const bits = B.fromRanges(items.map(([from, more]) => [from, from + more + 1]))
      for (const text of [B.toRangeString(bits), B.toString(bits)])
        for (const options of [undefined, { within: [0, B.length(bits)] as const }])
          expect(B.fromString(text, options)).toEqual(bits)
    }),
    shareOfRuns(5),
  )
})
