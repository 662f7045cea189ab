import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'
import { shareOfRuns } from '../support/seed.js'

const MALFORMED = 'is cut short, has padding out of place, or mixes'
const messageFor = (text: string) => C.BitSetFromBase64.decode(text)['left']?.[0].message

test.each([
  ['AQ*=', 'column 3, expected a base64 digit'],
  ['AQé', 'column 3'],
  ...['A', 'AQ=', 'AQ==AQ==', 'AQ===', 'AQID=', 'A+A_', 'AQ\n==\nAQ'].map((text) => [text, MALFORMED]),
  ...['AR==', 'AR', 'AQJ=', 'AA_', 'A\nR=='].map((text) => [text, 'has spare bits set in its last digit']),
  ['-----BEGIN X-----\nAQID\n-----END X-----\n', 'line 1, column 1, this line of PEM is not data'],
  ['AQID\r\n-----END PUBLIC KEY-----', 'line 2, column 1, this line of PEM'],
  ['AAA ', 'column 4, this space may be a "+" that a URL or a form has lost'],
  ['AAA \r\n', 'column 4, this space may be a "+"'],
  ['    AA AAAQ=', 'column 7, this space may be a "+"'],
  [' AAA', 'column 1, this space may be a "+"'],
  ['A  AAQ==', 'column 2, this space may be a "+"'],
  ['AAA AAA \nAAA AAA \nAAAB', 'line 1, column 4, this space may be a "+"'],
  ['  AQ==', 'column 1, this space may be a "+"'],
  ['\ufeff    CAc=\r\n', 'column 1, this space may be a "+"'],
  ['AAAA AAAB\n', 'column 5, this space may be a "+"'],
  ['AA\t \tAB', 'column 4, this space may be a "+"'],
  ['AAA- AAA_', 'column 5, this space may be a "+"'],
  ['AAAA\n CAc', 'line 2, column 1, this space may be a "+"'],
  [' AA A\n A AB', 'this space may be a "+"'],
])('%j is refused', (text, message) => expect(messageFor(text)).toContain(message))

test.each([' CAc=', 'CAc= ', 'CA\tc=\n', '    CA\n    c=', '\tCAc=', 'CAc=    ', '  CAc\n  = ', '\ufeffCAc\r\n'])(
  '%j has no space that could be a plus sign, and reads',
  (text) => expect(C.BitSetFromBase64.decode(text)).toEqual(E.right(B.of(3, 8, 9, 10))),
)

test.each([
  ['    AAA-', 62],
  ['AAA_    ', 63],
])('nor has the URL-safe %j', (text, byte) =>
  expect(C.BitSetFromBase64.decode(text)).toEqual(E.right(B.fromBytes([0, 0, byte]))),
)

test.each([' ', '  ', '    ', ' '.repeat(255), ' \n\n', '\ufeff  \r\n'])('only white space, %j, is no bytes', (text) =>
  expect([C.BytesFromBase64.decode(text), C.BitSetFromBase64.decode(text)]).toEqual([
    E.right(new Uint8Array()),
    E.right(B.empty),
  ]),
)

test('a last digit is said to have spare bits just where Node would write another', () => {
  for (const digit of 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/') {
    for (const text of [`A${digit}==`, `AA${digit}=`]) {
      const isSound = Buffer.from(text, 'base64').toString('base64') === text
      expect(messageFor(text)).toEqual(isSound ? undefined : expect.stringContaining('has spare bits'))
    }
  }
})

test("psql's marks of line breaks are refused, whatever the line ending, trimmed or not", () => {
  for (const length of [58, 114, 256, 1000]) {
    const lines = Buffer.alloc(length, 7)
      .toString('base64')
      .match(/.{1,76}/g)!
    for (const end of ['\n', '\r\n']) {
      const printed = ` ${lines.join(`+${end} `)}${end}${end}`
      expect(messageFor(printed)).toMatch(/line 1, column 78, .* run psql with -At$/)
      for (const text of [printed.trim(), `\ufeff${printed}`]) expect(messageFor(text)).toMatch(/run psql with -At$/)
    }
  }
})

test.each([60, 64, 72, 74, 75, 76, 78, 80])('lines of %i digits that each end in a plus sign read', (width) => {
  const lines = Array(4).fill('+'.padStart(width, 'A'))
  const bytes = Uint8Array.from(Buffer.from(lines.join(''), 'base64'))
  for (const indent of ['', ' ', '  '])
    expect(C.BytesFromBase64.decode(lines.map((line) => `${indent}${line}\n`).join(''))).toEqual(E.right(bytes))
})

/** Bytes, of which many are written with plus signs, and their lines of base64. */
const wrapped = fc
  .tuple(
    fc.array(
      fc.oneof(fc.uint8Array({ maxLength: 3 }), fc.constantFrom([0xfb, 0xef, 0xbe], [0, 0, 0x3e], [0xf8, 0, 0])),
    ),
    fc.constantFrom(4, 7, 8, 76),
  )
  .map(([pieces, width]) => {
    const bytes = Uint8Array.from(pieces.flatMap((piece) => [...piece]))
    const linesOf = (text: string) => text.match(RegExp(`.{1,${width}}`, 'g')) ?? []
    const [text, urlSafe] = (['base64', 'base64url'] as const).map((form) => Buffer.from(bytes).toString(form))
    return { bytes, text, lines: linesOf(text), unpadded: [text.replaceAll('=', ''), urlSafe].map(linesOf) }
  })
const indentation = fc.constantFrom('', ' ', '  ', '    ', '\t', '\t  ')
const lineBreak = fc.constantFrom('\n', '\r\n', '\r', '\n\n')

test('wrapped lines read, in either alphabet and without padding too', () => {
  fc.assert(
    fc.property(wrapped, lineBreak, ({ bytes, lines, unpadded }, end) => {
      for (const block of [lines, ...unpadded].map((form) => form.join(end)))
        for (const text of [block, `\ufeff${block}${end}`])
          expect(C.BytesFromBase64.decode(text)).toEqual(E.right(bytes))
    }),
  )
})

test('whatever its length, an indented block reads, trimmed or not, and so does a value with spaces after it', () => {
  fc.assert(
    fc.property(wrapped, indentation, lineBreak, fc.nat(9), ({ bytes, text, lines }, indent, end, spaces) => {
      fc.pre(bytes.length > 0)
      const block = `${end}${lines.map((line) => indent + line + end).join('')}${indent.slice(0, 2)}`
      for (const form of [block, block.trim(), text + ' '.repeat(spaces)])
        expect(C.BytesFromBase64.decode(form)).toEqual(E.right(bytes))
    }),
  )
})

test('in any layout, lost plus signs are refused, unless they are all at the ends of lines and come in fours', () => {
  const margin = fc.constantFrom('', ' ', '   ', '\n')
  fc.assert(
    fc.property(wrapped, indentation, lineBreak, margin, ({ text, lines }, indent, end, last) => {
      const count = text.split('+').length - 1
      fc.pre(count % 4 > 0 || lines.some((line) => /[\w/]\++[\w/]/.test(line)))
      const lost = lines.map((line) => indent + line.replaceAll('+', ' ')).join(end) + last
      expect(messageFor(lost)).toContain('may be a "+"')
    }),
    shareOfRuns(5),
  )
})

test.each(['++++AQID', '++AQIA', '+++AAQI='])('the line %j is refused once it has lost its plus signs', (text) => {
  expect(C.BytesFromBase64.decode(text)).toEqual(E.right(Uint8Array.from(Buffer.from(text, 'base64'))))
  expect(messageFor(text.replaceAll('+', ' '))).toContain('may be a "+"')
})
