import { Word } from '../bits/word.js'
import { checkNumberAt } from '../calls/arguments.js'
import { checkNoOptions } from '../calls/options.js'
import type { BitSet } from '../trie/bitset.js'
import { fromImage } from '../trie/building/image.js'
import { type Unit, readUnits } from './input.js'
import { imageInUnits } from './width.js'

const WORD: Unit = {
  size: Word.BYTES,
  allowed: 'a Uint32Array, Int32Array or array of 32-bit words',
  arrayKinds: ['Uint32Array', 'Int32Array'],
  write: (name, view, position, element) =>
    view.setInt32(position * Word.BYTES, checkNumberAt(name, position, element, -0x80000000, 0xffffffff), true),
}

/**
 * The set as 32-bit words, lowest first, without trailing zero words.
 *
 * @example
 * assert.deepEqual([...B.toWords(B.of(0, 33))], [1, 2])
 *
 * @cost O(words).
 * @throws RangeError if the result would exceed 256 MiB.
 * @category Conversions
 */
export function toWords(bits: BitSet): Uint32Array<ArrayBuffer> {
  checkNoOptions('toWords', arguments, 'for an order or a length, use toBytes with wordBytes: 4')
  return new Uint32Array(imageInUnits('toWords', bits, Word.BYTES))
}

/**
 * The set that 32-bit words stand for, lowest first. They may be signed or unsigned.
 *
 * @example
 * assert.deepEqual(B.fromWords([-1, 1]), B.range(0, 33))
 *
 * @cost O(words).
 * @throws RangeError if a number is not an integer from -2^31 to 2^32 - 1, or the input is over 256 MiB.
 * @throws TypeError for input that is not words, such as a `Uint8Array`.
 * @category Conversions
 */
export function fromWords(input: Uint32Array | Int32Array | Iterable<number>): BitSet {
  checkNoOptions('fromWords', arguments, 'for an order, give the bytes to fromBytes with wordBytes: 4')
  return fromImage(readUnits('fromWords', input, WORD))
}
