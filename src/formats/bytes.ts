import { checkHolds, checkInteger } from '../calls/arguments.js'
import { mustBe, wrongNumber } from '../calls/errors.js'
import { BYTES } from '../calls/limits.js'
import { checkChoice, checkOptions } from '../calls/options.js'
import type { BitSet } from '../trie/bitset.js'
import { fromImage } from '../trie/building/image.js'
import { END } from '../trie/geometry.js'
import { imageOf } from '../trie/reading/image.js'
import { mirrorEach, reverseEach } from './byte-order.js'
import { type BytesInput, readBytes } from './input.js'
import { checkWidth, unitsNeeded } from './width.js'

/**
 * Where each index lies in a string of bytes. The defaults are those of `java.util.BitSet`.
 *
 * @example
 * const redis: B.FromBytesOptions = { bitOrder: 'msb' }
 * assert.deepEqual(B.fromBytes([0x80], redis), B.of(0))
 *
 * @category Types
 */
export interface FromBytesOptions {
  /** Which bit of a byte is its lowest index: `'lsb'` (the default), or `'msb'` as in Redis and BitTorrent. */
  readonly bitOrder?: 'lsb' | 'msb' | undefined
  /** Which byte has index 0: the first with `'little'` (the default), or the last with `'big'`. */
  readonly byteOrder?: 'little' | 'big' | undefined
  /**
   * Makes the bytes whole words of this size, lowest word first, with `byteOrder` applying within each word.
   * With `'big'` and 8 they are Java's `toLongArray()`, written by `writeLong` or a default `ByteBuffer`.
   */
  readonly wordBytes?: 2 | 4 | 8 | undefined
}

/**
 * The orders of {@link FromBytesOptions}, and a fixed length.
 *
 * @example
 * const uint32: B.ToBytesOptions = { byteOrder: 'big', byteLength: 4 }
 * assert.deepEqual([...B.toBytes(B.of(0), uint32)], [0, 0, 0, 1])
 * assert.throws(() => B.toBytes(B.of(12), { bitLength: 10 }), /bitLength must be at least 13/)
 *
 * @category Types
 */
export interface ToBytesOptions extends FromBytesOptions {
  /** The number of bytes, padded with zeros at the high end before any reversal. It must be whole words. By default, as few as hold the set. */
  readonly byteLength?: number | undefined
  /**
   * The number of bits that the other side expects, in place of `byteLength`. The result is the fewest bytes, or whole
   * words, that hold so many. A member at or past it is refused.
   */
  readonly bitLength?: number | undefined
}

function checkWordBytes(name: string, value: unknown): 2 | 4 | 8 | undefined {
  if (value === undefined || value === 2 || value === 4 || value === 8) return value
  throw wrongNumber(value, mustBe(name, 'wordBytes', '2, 4 or 8', value))
}

/** The number of bytes that the options fix, if they do. */
function checkLength(name: string, byteLength: unknown, bitLength: number | undefined, unit = 1): number | undefined {
  if (bitLength !== undefined) {
    if (byteLength !== undefined) throw new TypeError(`${name}: give bitLength or byteLength, but not both`)
    return checkWidth(name, 'bitLength', Math.ceil(bitLength / (8 * unit)) * unit, 0, BYTES)
  }
  if (byteLength === undefined) return undefined
  const length = checkWidth(name, 'byteLength', byteLength, 0, BYTES)
  if (length % unit === 0) return length
  throw new RangeError(mustBe(name, 'byteLength', `a multiple of wordBytes, ${unit}`, length))
}

/** A checked copy of the options, in which a `bitLength` has its `byteLength` beside it. */
export function checkByteOptions(
  name: string,
  options: unknown,
  known: readonly (keyof ToBytesOptions)[] = ['bitOrder', 'byteOrder', 'bitLength', 'byteLength', 'wordBytes'],
): ToBytesOptions {
  if (options === undefined) return {}
  const given = checkOptions(name, options, known)
  const wordBytes = checkWordBytes(name, given.wordBytes)
  const bitLength = given.bitLength === undefined ? undefined : checkInteger(name, 'bitLength', given.bitLength, 0, END)
  return {
    bitOrder: checkChoice(name, 'bitOrder', given.bitOrder, 'lsb', 'msb'),
    byteOrder: checkChoice(name, 'byteOrder', given.byteOrder, 'little', 'big'),
    wordBytes,
    bitLength,
    byteLength: checkLength(name, given.byteLength, bitLength, wordBytes),
  }
}

/** Turns an image into bytes in these orders, or back, in place. */
function reorder<A extends Uint8Array>(bytes: A, { bitOrder, byteOrder, wordBytes }: FromBytesOptions): A {
  if (bitOrder === 'msb') mirrorEach(bytes)
  if (byteOrder !== 'big') return bytes
  return wordBytes === undefined ? bytes.reverse() : reverseEach(bytes, wordBytes)
}

/**
 * The set as bytes. By default they are those of Java's `toByteArray`: index 0 is the lowest bit
 * of the first byte, and there are no trailing zero bytes.
 *
 * A database driver or an HTTP library may turn a `Uint8Array` into text, which reads back as another set. If it sends
 * binary data from Node, pass it `Buffer.from(bytes)`. If it sends JSON, use base64.
 *
 * @example
 * assert.deepEqual([...B.toBytes(B.of(3, 8, 9, 10))], [8, 7])
 * assert.deepEqual([...B.toBytes(B.range(0, 23), { bitOrder: 'msb', bitLength: 30 })], [255, 255, 254, 0])
 * assert.deepEqual([...B.toBytes(B.of(0, 17), { byteOrder: 'big', wordBytes: 2 })], [0, 1, 0, 2])
 *
 * @cost O(bytes).
 * @throws RangeError if a member does not fit in `bitLength` or `byteLength`, the latter is not whole words, or the
 * result would exceed 256 MiB.
 * @throws TypeError for an unknown option, or for both lengths.
 * @category Conversions
 */
export function toBytes(bits: BitSet, options?: ToBytesOptions): Uint8Array<ArrayBuffer> {
  return writeBytes(bits, checkByteOptions('toBytes', options))
}

/** `toBytes`, for the result of `checkByteOptions`. */
export function writeBytes(bits: BitSet, given: ToBytesOptions): Uint8Array<ArrayBuffer> {
  const name = 'toBytes'
  if (given.bitLength !== undefined) checkHolds(name, 'bitLength', given.bitLength, unitsNeeded(name, bits, 1))
  const unit = given.wordBytes ?? 1
  const needed = unitsNeeded(name, bits, 8 * unit) * unit
  return reorder(imageOf(bits, checkWidth(name, 'byteLength', given.byteLength, needed, BYTES)), given)
}

/**
 * The set that bytes stand for. By default it reads them as Java's `BitSet.valueOf` does.
 *
 * @example
 * assert.deepEqual(B.fromBytes([8, 7]), B.of(3, 8, 9, 10))
 * assert.deepEqual(B.fromBytes([0x40], { bitOrder: 'msb' }), B.of(1))
 *
 * @cost O(bytes).
 * @throws RangeError if a number is not an integer from -128 to 255, or the input is over 256 MiB.
 * @throws SyntaxError if there is a `wordBytes`, and the input is not whole words.
 * @throws TypeError for an unknown option, or for input that is not bytes, such as a `Uint16Array`.
 * @category Conversions
 */
export function fromBytes(input: BytesInput, options?: FromBytesOptions): BitSet {
  const name = 'fromBytes'
  const orders = checkByteOptions(name, options, ['bitOrder', 'byteOrder', 'wordBytes'])
  const bytes = readBytes(name, input)
  if (bytes.length % (orders.wordBytes ?? 1) !== 0) {
    throw new SyntaxError(
      `${name}: the input must be whole words of ${orders.wordBytes} bytes, but has ${bytes.length} bytes`,
    )
  }
  const isReordered = orders.bitOrder === 'msb' || orders.byteOrder === 'big'
  return fromImage(isReordered ? reorder(new Uint8Array(bytes), orders) : bytes)
}
