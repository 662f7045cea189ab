import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import * as C from 'persistent-bitset/codecs'

test("it writes Node's hex, and reads it in either case, with any opening and separator", () => {
  const opening = fc.constantFrom('', '0x', '0X', '\\x', '\ufeff', '  0x')
  const separator = fc.constantFrom('', ' ', ':', '-', '\r\n', ' - ', '\u00a0')
  fc.assert(
    fc.property(fc.uint8Array(), opening, separator, fc.boolean(), (bytes, open, between, isUpper) => {
      const hex = C.BytesFromHex.encode(bytes)
      expect(hex).toBe(Buffer.from(bytes).toString('hex'))
      const pairs = (isUpper ? hex.toUpperCase() : hex).match(/../g) ?? []
      const decoded = C.BytesFromHex.decode(`${open}${pairs.join(between)} \n`)
      expect([decoded, decoded['right'].buffer.byteLength]).toEqual([E.right(bytes), bytes.length])
    }),
  )
})

test.each([
  ['c02', 'column 4, expected the second hex digit of a byte, but got the end of the text'],
  ['C 0 20', 'column 2, expected the second hex digit of a byte'],
  ['0:1f', 'column 2, expected the second'],
  ['c0\n2g', 'line 2, column 2'],
  ['-1f', 'column 1, expected a hex digit'],
  ['c0:', 'column 4, expected a hex digit, but got the end of the text'],
  ['0xc0 0x20', 'column 7'],
  ...[
    '000000 03 04\n000002',
    '0000000 0403\n0000002\n',
    '00: 86 80',
    '00:\t86',
    '00000000: 0304  ..',
    '0000   03:04',
    '000000 00000000\n000004',
    '000000 0000000000000001\r\n000008\r\n',
    '000010 00000001 00000002\n  000018',
  ].map((text) => [text, 'line 1, column 1, this looks like a dump with offsets']),
  ['\t0x0000:  4500 0054', 'column 4, this looks like a dump with offsets'],
  [192, 'must be a string'],
])('%j is refused', (text, message) => expect(C.BytesFromHex.decode(text)['left'][0].message).toContain(message))

test.each([
  ...['0304 05', '03 0405', '03:04:\n 05', '0304\n05\n', '0304-05-06', '0304 0506 07', '03 0405 0607'],
  // Python's `bytes.hex(' ', 4)` of seven bytes, once and twice.
  ...['000000 00000001', '000000 00000001\n', '000000 00000001\n000000 00000002\n'],
])('%j has no offsets', (text) =>
  expect(C.BytesFromHex.encode(C.BytesFromHex.decode(text)['right'])).toBe(text.replace(/\W/g, '')),
)

test('a long dump is read to its end, and a fault there has its column', () => {
  const dump = 'c0:'.repeat(10_000)
  expect(C.BytesFromHex.decode(`${dump}c0`)).toEqual(E.right(new Uint8Array(10_001).fill(0xc0)))
  expect(C.BytesFromHex.decode(`${dump}c`)['left'][0].message).toContain('column 30002, expected the second')
})
