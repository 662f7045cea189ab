import fc from 'fast-check'
import * as B from 'persistent-bitset'
import { expectError } from '../support/checks.js'

const valueOf = (text: string) => B.toBigInt(B.fromBinary(text))

test.each([
  ['11000000 10101000 1 1', 'right', 'line 1, column 19'],
  ['11000000 10101000 0 1', 'right', 'column 19'],
  ['0b1010\r\n1\r\n', 'right', 'line 2, column 1'],
  ['1 10 101', 'right', 'column 3'],
  ['1 1010', 'left', 'column 1'],
] as const)('%j is refused with bit zero at the %s', (text, bitZero, place) =>
  expectError(() => B.fromBinary(text, { bitZero }), SyntaxError, `${place}, this group may be a byte without its`),
)

test.each([
  ['0 00000111 101101', 'right'],
  ['1100_0000 1 1', 'right'],
  ['101010101 1', 'right'],
  [' 1 1010 1111\n', 'right'],
  ['0b 1 0 1', 'right'],
  ['1010 1111 1\n', 'left'],
] as const)('%j is joined with bit zero at the %s', (text, bitZero) =>
  expect(B.fromBinary(text, { bitZero })).toEqual(B.fromBinary(text.replace(/[\s_]/g, ''), { bitZero })),
)

test('the error is mended by padding bytes, or by joining fields', () => {
  expect(() => valueOf('11000000 1')).toThrow('pad each to eight digits, or join fields with _')
  expect(['11000000 00000001', '11000000_1'].map(valueOf)).toEqual([0xc001n, 0x181n])
})

test('what toBinary writes reads in groups of any one size, counted from bit zero', () => {
  fc.assert(
    fc.property(fc.bigInt({ min: 0n, max: 2n ** 70n }), fc.integer({ min: 1, max: 10 }), (n, size) => {
      const bits = B.fromBigInt(n)
      const left = B.toBinary(bits, { bitZero: 'left' })
        .match(RegExp(`.{1,${size}}`, 'g'))!
        .join(' ')
      expect([B.fromBinary(left, { bitZero: 'left' }), valueOf([...left].reverse().join(''))]).toEqual([bits, n])
    }),
  )
})
