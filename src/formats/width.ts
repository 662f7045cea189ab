// How long a dense form of a set is.
import { checkHolds, checkInteger, checkSet } from '../calls/arguments.js'
import { BYTES, type Limit, USE_COMPACT_FORM, checkLimit } from '../calls/limits.js'
import type { BitSet } from '../trie/bitset.js'
import { END } from '../trie/geometry.js'
import { imageOf } from '../trie/reading/image.js'
import { lengthOf } from '../trie/reading/seek.js'
import { inMachineOrder } from './byte-order.js'

/**
 * A fixed width for {@link toBooleans}, {@link toBinary} and {@link toHex}.
 *
 * @example
 * const fourDigits: B.WidthOptions = { width: 4 }
 * assert.equal(B.toHex(B.of(4), fourDigits), '0010')
 *
 * @category Types
 */
export interface WidthOptions {
  /** The number of elements or digits, padded at the high end. By default, as few as hold the set. */
  readonly width?: number | undefined
}

/** How many units of `unitBits` bits it takes to reach the highest index. */
export function unitsNeeded(name: string, bits: BitSet, unitBits: number): number {
  return Math.ceil(lengthOf(checkSet(name, bits)) / unitBits)
}

/** The width that an option asks for, or `needed` if it is left out. It must hold every bit, and be within the limit. */
export function checkWidth(name: string, option: string, value: unknown, needed: number, limit: Limit): number {
  const width = value === undefined ? needed : checkInteger(name, option, value, 0, END)
  checkLimit(name, limit, Math.max(width, needed), USE_COMPACT_FORM)
  return checkHolds(name, option, width, needed)
}

/** The memory of a typed array that holds a set in the fewest elements of `unitBytes` bytes. */
export function imageInUnits(name: string, bits: BitSet, unitBytes: number): ArrayBuffer {
  const byteLength = unitsNeeded(name, bits, 8 * unitBytes) * unitBytes
  checkLimit(name, BYTES, byteLength, USE_COMPACT_FORM)
  return inMachineOrder(imageOf(bits, byteLength), unitBytes).buffer as ArrayBuffer
}
