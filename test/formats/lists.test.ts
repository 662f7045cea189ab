import fc from 'fast-check'
import * as B from 'persistent-bitset'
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
])('%j reads as {0, 1, 2, 8}', (text) => expect(B.fromString(text)).toEqual(B.of(0, 1, 2, 8)))

test.each(['', ' \r\n', '\ufeff', '{}', '[ ]'])('%j reads as the empty set', (text) =>
  expect(B.fromString(text)).toEqual(B.empty),
)

test.each([
  ['id\n1\n2', 'line 1, column 1, expected an index, but got "id"'],
  ['\ufeffid\r\n1', 'line 1, column 1,'],
  ['1\r\n2\r\n 3.5', 'line 3, column 2, "3.5" has a decimal point'],
  ['1\r2\n\nx', 'line 4, column 1,'],
  ['1,000', 'column 3, "000" has a leading zero'],
  ['1\u202f234', 'column 2, this no-break or thin space may group the digits'],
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
])('%j is refused with its position', (text, message) => expectError(() => B.fromString(text), SyntaxError, message))

test('an index past the maximum is refused, not rounded', () => {
  expect(B.fromString('9007199254740990')).toEqual(B.of(B.MAX_INDEX))
  for (const text of ['9007199254740991', '0-9007199254740993', '9'.repeat(400)]) {
    expectError(() => B.fromString(text), RangeError, /line 1, column \d, an index must be from 0 to 9007199254740990/)
  }
})
