// Binary and hexadecimal text.
import { TEXT } from '../calls/limits.js'
import { checkChoice, checkOptions, hasOption } from '../calls/options.js'
import type { BitSet } from '../trie/bitset.js'
import { fromImage } from '../trie/building/image.js'
import { imageOf } from '../trie/reading/image.js'
import { checkText, isSpace, tabulate, unexpected } from './characters.js'
import { NOT_A_DIGIT, digitValue, fromPlainPairs, toHexPairs } from './hex.js'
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

interface Radix {
  readonly digitBits: number
  readonly prefix: RegExp
  readonly allowed: string
}

const BINARY: Radix = { digitBits: 1, prefix: /^\s*0b/i, allowed: 'a binary digit' }
const HEX: Radix = { digitBits: 4, prefix: /^\s*0x/i, allowed: 'a hex digit' }
const ZERO = 0x30

/** How many digits to write, and the image that has them. */
function digitsOf(
  name: string,
  bits: BitSet,
  { digitBits }: Radix,
  width: unknown,
): [count: number, image: Uint8Array] {
  const needed = unitsNeeded(name, bits, digitBits)
  const count = checkWidth(name, 'width', width, width === undefined ? Math.max(needed, 1) : needed, TEXT)
  return [count, imageOf(bits, Math.ceil((count * digitBits) / 8))]
}

/** The image for a numeral of nothing but hex digits, if the engine can decode it. */
function plainHexImage(numeral: string): Uint8Array | undefined {
  return numeral === '' ? undefined : fromPlainPairs(numeral.length % 2 === 0 ? numeral : `0${numeral}`)?.reverse()
}

/** `isNumeral` tells whether the lowest digit comes last. */
function read(name: string, input: unknown, { digitBits, prefix, allowed }: Radix, isNumeral: boolean): BitSet {
  const text = checkText(name, input)
  const start = isNumeral ? (prefix.exec(text)?.[0].length ?? 0) : 0
  const image = digitBits === HEX.digitBits ? plainHexImage(text.slice(start)) : undefined
  if (image) return fromImage(image)

  let digits = 0
  for (let at = start; at < text.length; at++) {
    if (digitValue(text.charCodeAt(at)) < 1 << digitBits) digits++
    else if (text[at] !== '_' && !isSpace(text[at])) throw unexpected(name, text, at, allowed)
  }
  if (digits === 0 && start > 0) throw unexpected(name, text, text.length, allowed)

  const bytes = new Uint8Array(Math.ceil((digits * digitBits) / 8))
  for (let at = start, position = 0; position < digits; at++) {
    const value = digitValue(text.charCodeAt(at))
    if (value === NOT_A_DIGIT) continue
    const index = (isNumeral ? digits - 1 - position : position) * digitBits
    bytes[index >>> 3] |= value << (index & 7)
    position++
  }
  return fromImage(bytes)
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
  const [count, image] = digitsOf('toBinary', bits, BINARY, width)
  return tabulate(count, (position) => {
    const index = isNumeral ? count - 1 - position : position
    return ZERO + ((image[index >>> 3] >>> (index & 7)) & 1)
  })
}

/**
 * Reads ones and zeros, skipping `_` and white space. A numeral may start with `0b`.
 *
 * @example
 * assert.deepEqual(B.fromBinary('0b1000_0010'), B.of(1, 7))
 *
 * @cost O(characters).
 * @throws SyntaxError for any other character, with its line and column.
 * @throws RangeError if the text is over 2^28 characters.
 * @category Conversions
 */
export function fromBinary(text: string, options?: FromBinaryOptions): BitSet {
  const { bitZero } = checkOptions('fromBinary', options, ['bitZero'])
  return read('fromBinary', text, BINARY, endsWithBitZero('fromBinary', bitZero))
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
  const [count, image] = digitsOf('toHex', bits, HEX, checkOptions('toHex', options, ['width']).width)
  return toHexPairs('toHex', image.reverse()).slice(count % 2)
}

/**
 * Reads a hexadecimal numeral in either case, skipping `_` and white space. It may start with `0x`.
 * No other prefix is stripped: `0b11` is a hex number. A dump of bytes is not a numeral: the codec `BytesFromHex`
 * reads that.
 *
 * Groups of digits are joined. So words that are not padded with zeros, as Linux prints the keys of an input device,
 * must be split and read one by one.
 *
 * @example
 * assert.deepEqual(B.fromHex('0xFF_00'), B.range(8, 16))
 *
 * const keys = '10000000000000 0' // two 64-bit words, highest first
 * const words = keys.split(' ').reverse().map((word, n) => B.shift(B.fromHex(word), 64 * n))
 * assert.deepEqual(B.unionAll(words), B.of(116))
 * assert.deepEqual(B.fromHex(keys), B.of(56)) // wrong
 *
 * @cost O(characters).
 * @throws SyntaxError for any other character, with its line and column.
 * @throws RangeError if the text is over 2^28 characters.
 * @throws TypeError if it is given an order that a numeral does not have: `'msb'`, `'little'` or any `wordBytes`.
 * @category Conversions
 */
export function fromHex(text: string): BitSet
export function fromHex(text: string, options?: unknown): BitSet {
  if (hasOption(options, ['bitOrder', 'byteOrder', 'wordBytes'])) {
    const { bitOrder = 'lsb', byteOrder = 'big', wordBytes } = options
    if (bitOrder !== 'lsb' || byteOrder !== 'big' || wordBytes !== undefined) {
      throw new TypeError(
        'fromHex: a numeral has index 0 at the right; for another order, use the codec BytesFromHex.pipe(bitSetFromBytes(options))',
      )
    }
  }
  return read('fromHex', text, HEX, true)
}
