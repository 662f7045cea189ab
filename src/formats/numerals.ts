// Binary and hexadecimal text.
import { hex } from '@scure/base'
import { TEXT } from '../calls/limits.js'
import { checkChoice, checkNoOptions, checkOptions } from '../calls/options.js'
import type { BitSet } from '../trie/bitset.js'
import { fromImage } from '../trie/building/image.js'
import { imageOf } from '../trie/reading/image.js'
import { checkText, decodedBy, inParts, unexpected, withoutAny } from './characters.js'
import { checkBinaryGroups, checkHexGroups } from './digit-groups.js'
import { toHexPairs } from './hex.js'
import { type WidthOptions, checkWidth, unitsNeeded } from './width.js'

/**
 * Which end of a binary string is index 0.
 *
 * @example
 * const asInAnArray: B.FromBinaryOptions = { bitZero: 'left' }
 * assert.deepEqual(B.fromBinary('100', asInAnArray), B.of(0))
 *
 * @category Types
 */
export interface FromBinaryOptions {
  /** `'right'` (the default) is a numeral. With `'left'`, character i is index i. */
  readonly bitZero?: 'right' | 'left' | undefined
}

/**
 * The direction of {@link FromBinaryOptions}, and a fixed width.
 *
 * @example
 * const weekdays: B.ToBinaryOptions = { bitZero: 'left', width: 7 }
 * assert.equal(B.toBinary(B.range(0, 5), weekdays), '1111100')
 *
 * @category Types
 */
export interface ToBinaryOptions extends FromBinaryOptions, WidthOptions {}

const ZERO = 0x30

/** How many digits to write, and the image that has them. */
function digitsOf(name: string, bits: BitSet, digitBits: number, width: unknown): [count: number, image: Uint8Array] {
  const needed = unitsNeeded(name, bits, digitBits)
  const count = checkWidth(name, 'width', width, width === undefined ? Math.max(needed, 1) : needed, TEXT)
  return [count, imageOf(bits, Math.ceil((count * digitBits) / 8))]
}

/** The digits after a prefix that ends at `start`, without `_` and white space. `stray` finds any other character. */
function digitsIn(name: string, text: string, start: number, stray: RegExp, allowed: string): string {
  const numeral = text.slice(start)
  const at = numeral.search(stray)
  if (at >= 0) throw unexpected(name, text, start + at, allowed)
  const digits = withoutAny(numeral, /[\s_]+/g)
  if (digits === '' && start > 0) throw unexpected(name, text, text.length, allowed)
  return digits
}

const inPairs = (digits: string): string => (digits.length % 2 === 0 ? digits : `0${digits}`)

/** The digits for `count` indices of an image, from `first` up or down. */
function binaryDigits(image: Uint8Array, first: number, step: 1 | -1, count: number): string {
  const codes = new Array<number>(count)
  for (let n = 0, index = first; n < count; n++, index += step)
    codes[n] = ZERO + ((image[index >>> 3] >>> (index & 7)) & 1)
  return String.fromCharCode(...codes)
}

function endsWithBitZero(name: string, bitZero: unknown): boolean {
  return checkChoice(name, 'bitZero', bitZero, 'right', 'left') === 'right'
}

/**
 * The set as ones and zeros. C++ calls this `to_string`. By default it is a numeral, with index 0 at the right. The
 * empty set is `"0"`.
 *
 * @example
 * assert.equal(B.toBinary(B.fromBytes([21]), { width: 8 }), '00010101')
 * assert.equal(B.toBinary(B.of(0, 1, 3), { bitZero: 'left' }), '1101')
 *
 * @cost O(digits).
 * @throws RangeError if `width` is too small for the set, or the text would exceed 2^28 characters.
 * @category Conversions
 */
export function toBinary(bits: BitSet, options?: ToBinaryOptions): string {
  const { width, bitZero } = checkOptions('toBinary', options, ['width', 'bitZero'])
  const isNumeral = endsWithBitZero('toBinary', bitZero)
  const [count, image] = digitsOf('toBinary', bits, 1, width)
  return inParts(count, (start, end) =>
    binaryDigits(image, isNumeral ? count - 1 - start : start, isNumeral ? -1 : 1, end - start),
  )
}

/**
 * Reads ones and zeros, skipping `_` and white space. Index 0 is the rightmost digit by default, and the text may then
 * start with `0b`. Join fields of different widths with `_`, and not with spaces.
 *
 * @example
 * assert.deepEqual(B.fromBinary('0b1000_0010'), B.of(1, 7))
 *
 * @cost O(characters).
 * @throws SyntaxError, with the line and column, for any other character, or for what may be bytes that were printed
 * without their leading zeros, as in `11000000 10101000 1 1`.
 * @throws RangeError if the text is over 2^28 characters.
 * @category Conversions
 */
export function fromBinary(text: string, options?: FromBinaryOptions): BitSet {
  const name = 'fromBinary'
  const isNumeral = endsWithBitZero(name, checkOptions(name, options, ['bitZero']).bitZero)
  const prefix = /^\s*0b/i.exec(checkText(name, text))?.[0] ?? ''
  const start = isNumeral ? prefix.length : 0
  const digits = digitsIn(name, text, start, /[^01\s_]/, 'a binary digit')
  if (start + digits.length < text.length) checkBinaryGroups(text, start, isNumeral)
  const image = new Uint8Array(Math.ceil(digits.length / 8))
  for (let position = 0; position < digits.length; position++) {
    const index = isNumeral ? digits.length - 1 - position : position
    image[index >>> 3] |= (digits.charCodeAt(position) - ZERO) << (index & 7)
  }
  return fromImage(image)
}

/**
 * The set as a lower-case hexadecimal numeral, without a prefix. The empty set is `"0"`.
 *
 * @example
 * assert.equal(B.toHex(B.fromWords([-1684168480])), '9b9da0e0')
 *
 * @cost O(digits).
 * @throws RangeError if `width` is too small for the set, or the text would exceed 2^28 characters.
 * @category Conversions
 */
export function toHex(bits: BitSet, options?: WidthOptions): string {
  const [count, image] = digitsOf('toHex', bits, 4, checkOptions('toHex', options, ['width']).width)
  return toHexPairs('toHex', image.reverse()).slice(count % 2)
}

/**
 * Reads a hexadecimal numeral in either case, skipping `_`. It may start with `0x`. No other prefix is stripped: `0b11`
 * is a hex number. White space may separate groups of 4, 8 or 16 digits, of which the first may be shorter.
 *
 * A dump of bytes is not a numeral: the codec `BytesFromHex` reads that. Words that are not padded with zeros, as Linux
 * prints the keys of an input device, are split and read one by one.
 *
 * @example
 * assert.deepEqual(B.fromHex('0xFF_00'), B.range(8, 16))
 * assert.deepEqual(B.fromHex('1 0000 0000'), B.of(32))
 *
 * const keys = '10000000000000 0' // two 64-bit words, highest first
 * const words = keys.split(' ').reverse().map((word, n) => B.shift(B.fromHex(word), 64 * n))
 * assert.deepEqual(B.unionAll(words), B.of(116))
 *
 * @cost O(characters).
 * @throws SyntaxError for any other character or grouping, with its line and column.
 * @throws RangeError if the text is over 2^28 characters.
 * @category Conversions
 */
export function fromHex(text: string): BitSet {
  const name = 'fromHex'
  checkNoOptions(name, arguments, 'for an order of bytes, use the codec BytesFromHex.pipe(bitSetFromBytes(options))')
  const start = /^\s*0x/i.exec(checkText(name, text))?.[0].length ?? 0
  const plain = start < text.length && decodedBy(hex, inPairs(text.slice(start)))
  if (plain) return fromImage(plain.reverse())
  const digits = digitsIn(name, text, start, /[^\da-f\s_]/i, 'a hex digit')
  checkHexGroups(text, start)
  return fromImage(hex.decode(inPairs(digits)).reverse())
}
