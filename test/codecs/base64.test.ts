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
  ...['A', 'AQ=', 'AR', 'AQ==AQ==', 'AQ===', 'AQID=', 'A+A_'].map((text) => [text, MALFORMED]),
  ['AAA ', 'column 4, this space may be a "+" that a URL or a form has lost'],
  ['AAA \r\n', 'column 4, this space may be a "+"'],
  ['    AA AAAQ=', 'column 1, this space may be a "+"'],
  [' AAA', 'column 1, this space may be a "+"'],
  ['A  AAQ==', 'column 2, this space may be a "+"'],
  ['AAA AAA \nAAA AAA \nAAAB', 'line 1, column 4, this space may be a "+"'],
  ['    CAc=', 'column 1, this space may be a "+"'],
  ['\n    CAc=\n', 'line 2, column 1, this space may be a "+"'],
  ['AAAB    ', 'column 5, this space may be a "+"'],
  ['AAAB\n    ', 'line 2, column 1, this space may be a "+"'],
  ['AAAA\n    AAAB', 'line 2, column 1, this space may be a "+"'],
  ['  AAAA\n      AAAB', 'this space may be a "+"'],
  ['  AAAA\n  AAAB\n      ', 'this space may be a "+"'],
  [' AA A\n A AB', 'this space may be a "+"'],
])('%j is refused', (text, message) => expect(messageFor(text)).toContain(message))

test.each([' CAc=', 'CAc= ', 'CA c=\n', '    CA\n    c=', '\tCAc=', 'CAc=    ', '  CAc\n  = ', '\ufeffCAc\r\n'])(
  '%j has no space that could be a plus sign, and reads',
  (text) => expect(C.BitSetFromBase64.decode(text)).toEqual(E.right(B.of(3, 8, 9, 10))),
)

test.each([
  ['    AAA-', 62],
  ['AAA_    ', 63],
])('nor has the URL-safe %j', (text, byte) =>
  expect(C.BitSetFromBase64.decode(text)).toEqual(E.right(B.fromBytes([0, 0, byte]))),
)

/** Bytes, of which many are written with plus signs, and their lines of base64. */
const wrapped = fc
  .tuple(
    fc.array(
      fc.oneof(fc.uint8Array({ maxLength: 3 }), fc.constantFrom([0xfb, 0xef, 0xbe], [0, 0, 0x3e], [0xf8, 0, 0])),
    ),
    fc.constantFrom(4, 7, 8, 76),
    fc.boolean(),
  )
  .map(([pieces, width, isPadded]) => {
    const bytes = Uint8Array.from(pieces.flatMap((piece) => [...piece]))
    const text = Buffer.from(bytes).toString('base64')
    return { bytes, lines: (isPadded ? text : text.replaceAll('=', '')).match(RegExp(`.{1,${width}}`, 'g')) ?? [] }
  })
const indentation = fc.constantFrom('', ' ', '  ', '    ', '\t', '\t  ')
const lineBreak = fc.constantFrom('\n', '\r\n', '\r', '\n\n')

test('wrapped lines read, and so do several with one indentation, as in a template literal or a saved file', () => {
  fc.assert(
    fc.property(wrapped, indentation, lineBreak, ({ bytes, lines }, indent, end) => {
      const block = lines.map((line) => (lines.length > 1 ? indent : '') + line).join(end)
      const closing = lines.length > 1 ? indent.slice(0, 2) : ''
      for (const text of [block, `\ufeff${block}${end}`, `${end}${block}${end}${closing}`])
        expect(C.BytesFromBase64.decode(text)).toEqual(E.right(bytes))
    }),
  )
})

test('in any layout, lost plus signs are refused, unless they look like one indentation', () => {
  const margin = fc.constantFrom('', ' ', '   ', '\n')
  fc.assert(
    fc.property(wrapped, indentation, lineBreak, margin, ({ lines }, indent, end, last) => {
      const [opening] = /^\+*/.exec(lines[0] ?? '')!
      fc.pre(lines.some((line) => line.slice(lines.length > 1 ? opening.length : 0).includes('+')))
      const text = lines.map((line) => indent + line.replaceAll('+', ' ')).join(end) + last
      expect(messageFor(text)).toContain('may be a "+"')
    }),
    shareOfRuns(5),
  )
})
