import { checkIterable } from '../calls/arguments.js'
import { mustBe, wrongNumber } from '../calls/errors.js'
import { ARRAY, resultArray } from '../calls/limits.js'
import { checkNoOptions, checkOptions } from '../calls/options.js'
import type { BitSet } from '../trie/bitset.js'
import { Builder } from '../trie/building/builder.js'
import { imageOf } from '../trie/reading/image.js'
import { type WidthOptions, checkWidth, unitsNeeded } from './width.js'

/**
 * The set as an array whose element i tells whether i is in the set. Python's bitarray calls it `tolist`.
 *
 * @example
 * assert.deepEqual(B.toBooleans(B.of(1), { width: 3 }), [false, true, false])
 *
 * @cost O(width).
 * @throws RangeError if `width` is too small for the set, or the result would exceed 2^26 elements.
 * @category Conversions
 */
export function toBooleans(bits: BitSet, options?: WidthOptions): boolean[] {
  const name = 'toBooleans'
  const needed = unitsNeeded(name, bits, 1)
  const width = checkWidth(name, 'width', checkOptions(name, options, ['width']).width, needed, ARRAY)
  const image = imageOf(bits, Math.ceil(width / 8))
  const flags = resultArray<boolean>(name, width)
  for (let index = 0; index < width; index++) flags[index] = ((image[index >>> 3] >>> (index & 7)) & 1) === 1
  return flags
}

function isOne(name: string, position: number, flag: unknown): boolean {
  if (flag === 0 || flag === 1) return flag === 1
  throw wrongNumber(flag, mustBe(name, `element ${position}`, 'true, false, 1 or 0', flag))
}

/**
 * The set of the positions at which `flags` is true or 1. Gson writes a `java.util.BitSet` as such ones and zeros.
 *
 * @example
 * assert.deepEqual(B.fromBooleans([true, false, true]), B.of(0, 2))
 * assert.deepEqual(B.fromBooleans([0, 1, 0, 1, 1]), B.of(1, 3, 4))
 *
 * @cost O(flags).
 * @throws RangeError or TypeError if an element is not a boolean, 0 or 1.
 * @category Conversions
 */
export function fromBooleans(flags: Iterable<boolean | number>): BitSet {
  const name = 'fromBooleans'
  checkNoOptions(name, arguments)
  const builder = new Builder()
  let index = 0
  for (const flag of checkIterable(name, flags, 'an iterable of booleans')) {
    if (flag === true || (flag !== false && isOne(name, index, flag))) builder.addIndex(index)
    index++
  }
  return builder.finish()
}
