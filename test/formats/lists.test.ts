import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'
import * as A from '../support/arbitraries.js'
import { expectError, expectSet, setOf } from '../support/checks.js'
import * as M from '../support/model.js'
import { shareOfRuns } from '../support/seed.js'

test('toString lists every index, and reads back', () => {
  fc.assert(
    fc.property(A.listableRuns(), (model) => {
      const text = B.toString(setOf(model))
      expect(text).toBe(`{${M.indices(model).join(', ')}}`)
      expectSet(B.fromString(text), model)
    }),
    shareOfRuns(0.3),
  )
  for (const size of [4096, 4097, 8192])
    expect(B.toString(B.range(0, size))).toBe(`{${[...Array(size).keys()].join(', ')}}`)
})

test('toRangeString lists inclusive runs, and reads back in any order', () => {
  fc.assert(
    fc.property(A.runs(), (model) => {
      const items = model.map(([from, to]) => (to - from === 1 ? `${from}` : `${from}-${to - 1}`))
      expect(B.toRangeString(setOf(model))).toBe(items.join(','))
      expectSet(B.fromString(items.join(',')), model)
      expectSet(B.fromString(items.reverse().join('\n')), model)
    }),
  )
})

test.each([
  '0-2,8',
  '{0, 1, 2, 8}',
  '[0,1,2,8]',
  ' [ 0-2 , 8 , ]\n',
  '\ufeff0\r\n1\r\n2\r\n8\r\n',
  '0\r1\r2\r8',
  '\n\n0\n\n1-2\n \n8\n\n',
  '0\t1\t2\t8\t',
  '0;1;2;8;',
  '0,1,,\n2,8,,\n,,,\n',
  '8 2 1 0 1',
  '0 - 2, 8',
  '0- 2 8',
  '0\u20132, 8',
  '0 \u2013 2; 8-8',
  '0,\u00a01,\u00a02\u00a08',
  '{0-2,8};',
  '"0-1","2"\r\n"8"',
  '"0-2","","8",""," "',
  '" 0 - 2 ";"8"',
  '0.0\n1.00\n2.0000\n8.0',
  '0.000-2.0, 8',
  '[00-02, 08]',
  '000-002,008',
  '0000\r\n0001\r\n0002\r\n0008\r\n',
  '000 001 002 008',
  '0\u20142, 8',
  '0\u20102,8',
  '0~2,8',
  '0 ~ 2,8',
  '0\u301c2,8',
  '0\uff5e2,8',
  '0\u223c2,8',
  '0\u22122,8',
  '0\u30fc2,8',
  '\uff10\uff70\uff12\u30018',
  '0\t- 2\t8',
  '0 -\t2\t8',
  '0-\t2\t8',
  '\u202d0-2\u202c, \u202d8\u202c',
  '\u200e[0\u200b-\u20602,\u20668\u2069]\u200f',
  '\ufeff0-2\n\ufeff8',
  '0 \u2212 2,8',
  '\uff10\uff0d\uff12\uff0c\uff18',
  '\uff3b\uff10\u3001\uff11\uff1b\uff12\u3000\uff18\uff0e\uff10\uff3d',
])('%j reads as {0, 1, 2, 8}', (text) => expect(B.fromString(text)).toEqual(B.of(0, 1, 2, 8)))

test.each(['', ' \r\n', '\ufeff', '{}', '[ ]'])('%j reads as the empty set', (text) =>
  expect(B.fromString(text)).toEqual(B.empty),
)

test.each([
  ['id\n1\n2', 'line 1, column 1, expected an index, but got "id"'],
  ['\ufeffid\r\n1', 'line 1, column 1,'],
  ['1\r\n2\r\n 3.5', 'line 3, column 2, "3.5" has a decimal point'],
  ['1\r2\n\nx', 'line 4, column 1,'],
  ['3.000', 'column 1, "3.000" is ambiguous, as a decimal point may group digits'],
  ['\uff13\uff0e\uff10\uff10\uff10', '"3.000" is ambiguous'],
  ['999.000', '"999.000" is ambiguous'],
  ['3.01', '"3.01" has a decimal point'],
  ['3.', 'column 2, expected a comma'],
  ['3.0.0', 'column 4, expected a comma'],
  ['1,234.00', 'column 3, "234.00" may be part of a number'],
  ['7; 125 234.0', 'column 4, "125 234.0" is ambiguous'],
  ['[7; 125 234.0]', 'column 9, "234.0" may be part of a number'],
  ['1,234\n25,678', 'line 1, column 1, "1,234" is ambiguous, as it could be one number with its digits grouped'],
  ['\ufeff999\r\n\r\n 12 345 678 \r\n', 'line 3, column 2, "12 345 678" is ambiguous'],
  ['101\n1,000', 'line 2, column 1, "1,000" is ambiguous'],
  ['1,234.00;\n"";\n5;', '"1,234.00" is ambiguous'],
  ['\uff11\uff0c\uff12\uff13\uff14\n5', '"1,234" is ambiguous'],
  ['3,00\n17,00', 'line 1, column 1, "3,00" is ambiguous, as it could be one number with a decimal comma'],
  ['1,234 567\n8', 'column 1, "1,234" is ambiguous'],
  ['5; 12 050', 'column 4, "12 050" is ambiguous'],
  ['1\u00b2\uff13', 'column 2, expected a comma'],
  ['3 \u22125', 'column 3, this dash could be a minus sign'],
  ['1,010', 'column 3, "010" has a leading zero'],
  ['[5-6; 12 050]', 'column 10, "050" has a leading zero'],
  ['1,00,000', 'column 6, "000" has a leading zero'],
  ['1,000', 'column 3, "000" has a leading zero'],
  ['1\u202f234', 'column 2, this no-break or thin space may group the digits'],
  ['1\u00a0234', 'column 2, this no-break or thin space'],
  ['1\u2009234', 'column 2, this no-break or thin space'],
  ['3, -5', 'column 4, a minus sign'],
  ['\u22125', 'column 1, a minus sign'],
  ['3 -5', 'column 3, this dash could be a minus sign'],
  ['3\n- 5', 'line 2, column 1, a minus sign'],
  ['3-\n5', 'column 3, expected an index, but got the end of the line'],
  ['3-', 'expected an index, but got the end of the text'],
  ['1, 9-5', 'column 4, the range 9-5 runs backward'],
  ['1-2-3', 'column 4, expected a comma'],
  ['"1,234"', 'column 3, expected a closing quote'],
  ['1e3', 'column 2, expected a comma'],
  ['{1, 2', 'expected a closing }'],
  ['[1, 2}', 'column 6'],
  ['1, 2]', 'column 5'],
  ['[1] 2', 'column 5, expected nothing after the closing ]'],
  ['1\0\n\0', 'wrong encoding'],
  ['5\t-\t900', 'column 3, this dash may stand for an empty cell'],
  ['5\t \u2014   \t900', 'column 4, this dash may stand for an empty cell'],
  ['1\u200b2', 'column 2, the invisible mark U+200B stands between two digits'],
  ['\u202d12\u202c\u202d34\u202c', 'column 4, the invisible mark U+202C'],
  ['7\n\uff11\ufeff\uff12', 'line 2, column 2, the invisible mark U+FEFF'],
  ['1 \u00ad 3', 'but got "\u00ad 3" (U+00AD)'],
])('%j is refused with its position', (text, message) => expectError(() => B.fromString(text), SyntaxError, message))

test.each([undefined, [10, 50] as const])(
  'within %j, a character that the end of a range runs into is named',
  (within) => {
    const options = { within, openStart: within !== undefined }
    const codec = C.bitSetFromString(options)
    for (const end of ['5', '15', '45', '55', '15.0', '9'.repeat(20)]) {
      for (const stray of ['a', 'F', '%', '.', '-3', '}', '\0']) {
        for (const [opener, closer, allowed] of [
          ['', '', 'a comma, a semicolon or a space'],
          ['[12, ', ']', 'a comma, a semicolon or a space'],
          ['"', '"', 'a closing quote'],
        ]) {
          for (const start of within ? ['41-', '41 \u2013 ', '-'] : ['41-']) {
            const before = opener + start + end
            const text = before + stray + closer
            const cause = `column ${before.length + 1}, expected ${allowed}, but got ${JSON.stringify(stray + closer)}`
            expectError(() => B.fromString(text, options), SyntaxError, cause)
            expect(codec.decode(text)).toMatchObject({ left: [{ message: expect.stringContaining(cause) }] })
          }
        }
      }
    }
  },
)

test.each(['41-5', '41-5,a', '41-5 a', '41-5\r\n', '41-5\u3001', '{41-5}', '"41-5"', '["41-5 "]', '41-5.0'])(
  '%j does run backward',
  (text) => expectError(() => B.fromString(text), SyntaxError, 'the range 41-5 runs backward'),
)

test('full-width text is read across the parts in which it is converted', () =>
  expect(B.fromString('\uff11\uff12\uff0c'.repeat(9000) + '\uff17')).toEqual(B.of(7, 12)))

test('an index past the maximum is refused, not rounded', () => {
  expect(B.fromString('9007199254740990')).toEqual(B.of(B.MAX_INDEX))
  for (const text of ['9007199254740991', '0-9007199254740993', '9'.repeat(400)]) {
    expectError(() => B.fromString(text), RangeError, /line 1, column \d, an index must be from 0 to 9007199254740990/)
  }
})

describe('within', () => {
  const within = [1, 13] as const
  const openStart = true

  test.each(['7,-5', '[3, -1]', '-5', '"-2"', '5; - 3', '~3'])('without openStart, %j is refused', (text) => {
    for (const options of [{ within }, { within, openStart: false }]) {
      expectError(() => B.fromString(text, options), SyntaxError, 'indices are not negative')
      expect(E.isLeft(C.bitSetFromString(options).decode(text))).toBe(true)
    }
  })

  test('an open end does not need openStart, which needs within and is a boolean', () => {
    expect(B.fromString('10-', { within })).toEqual(B.of(10, 11, 12))
    for (const make of [(options) => B.fromString('1', options), C.bitSetFromString]) {
      expectError(() => make({ openStart }), TypeError, 'openStart needs the option within')
      expectError(() => make({ within, openStart: 1 }), TypeError, 'openStart must be true or false')
    }
  })

  test.each([
    ['2-', '2-12'],
    ['1,4-7,10-', '1,4-7,10-12'],
    ['12 - ; 1', '1,12'],
    ['10-\r\n3', '3,10-12'],
    ['[-2, 11\u2013]', '1-2,11-12'],
    ['"-2","11-"', '1-2,11-12'],
    ['\ufeff -3', '1-3'],
    ['5; -3', '1-3,5'],
    ['5,- 3', '1-3,5'],
    ['2- 4', '2-4'],
    ['10-\n1-3', '1-3,10-12'],
    ['5-,\n9', '5-12'],
    ['"5-"\n"9"', '5-12'],
    ['3\t10-\t\n', '3,10-12'],
    ['', ''],
  ])('%j is %j of twelve pages', (text, meaning) => {
    expect(B.toRangeString(B.fromString(text, { within, openStart }))).toBe(meaning)
    expect(C.bitSetFromString({ within, openStart }).decode(text)).toEqual(E.right(B.fromString(meaning)))
  })

  test.each([
    ['0', RangeError, 'column 1, an index must be from 1 to 12, but got "0"'],
    ['1\n5-13', RangeError, 'line 2, column 3, an index must be from 1 to 12, but got "13"'],
    ['13-', RangeError, 'column 1, an index must be from 1 to 12'],
    ['-0', RangeError, 'column 2, an index must be from 1 to 12'],
    ['5 -3', SyntaxError, 'could be a minus sign'],
    ['1-2 -3', SyntaxError, 'column 5, a minus sign'],
    ['- 3\n- 5', SyntaxError, 'line 2, column 1, a minus sign'],
    ['\u22123', SyntaxError, 'a minus sign'],
    ['-', SyntaxError, 'expected an index'],
    ['5-\n9', SyntaxError, 'line 1, column 3, this range may end on the next line'],
    ['5 - \r\n\r\n  5, 7', SyntaxError, 'column 5, this range may end on the next line'],
    ['5\t-\t9', SyntaxError, 'column 3, this dash may stand for an empty cell'],
    ['5\t-\r\n2\t3', SyntaxError, 'column 3, this dash may stand for an empty cell'],
    ['5\t-', SyntaxError, 'column 3, this dash may stand for an empty cell'],
    ['-\t9', SyntaxError, 'column 1, this dash may stand for an empty cell'],
    ['2--', SyntaxError, 'column 3, a minus sign'],
    ['2-x', SyntaxError, 'column 3, expected an index'],
    ['-3-5', SyntaxError, 'column 3, expected a comma'],
  ])('%j is refused', (text, type, message) =>
    expectError(() => B.fromString(text, { within, openStart }), type, message),
  )

  test('a list is read as without it, or refused if a member is outside', () => {
    fc.assert(
      fc.property(A.runs(), A.range(), (model, range) => {
        const read = () => B.fromString(B.toRangeString(setOf(model)), { within: range })
        if (M.minus(model, M.normalise([range])).length === 0) expectSet(read(), model)
        else expectError(read, RangeError, range[0] < range[1] ? `from ${range[0]} to ${range[1] - 1}` : 'no index')
      }),
    )
  })

  test('it is checked at once, and is not kept', () => {
    expectError(() => B.fromString('', { within: [5, 4] }), RangeError, 'fromString: within: a range needs from <= to')
    for (const bad of [12, [1], null])
      expectError(() => C.bitSetFromString({ within: bad as never }), TypeError, 'within must be a [from, to] pair')
    const pages: [number, number] = [1, 3]
    const codec = C.bitSetFromString({ within: pages })
    pages[1] = 9
    expect(codec.decode('1-')).toEqual(E.right(B.of(1, 2)))
  })
})
