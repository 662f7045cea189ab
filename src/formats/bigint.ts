// Engines convert between bigints and hex in linear time. Shifting a word in at a time would be quadratic.
import { mustBe } from '../calls/errors.js'
import { BIGINT, USE_COMPACT_FORM, checkLimit } from '../calls/limits.js'
import { checkNoOptions } from '../calls/options.js'
import type { BitSet } from '../trie/bitset.js'
import { fromHex, toHex } from './numerals.js'
import { unitsNeeded } from './width.js'

const LONG_FOR_ANY_ENGINE = 0x100000

/** The engines of Firefox and Safari stop near 2^20 bits, and what they throw need not be an `Error`. */
function withinEngine(length: number, make: () => bigint): bigint {
  try {
    return make()
  } catch {
    throw new RangeError(
      `toBigInt: needs at least ${length} bits, but this engine's limit is lower; ${USE_COMPACT_FORM}`,
    )
  }
}

/**
 * The number whose binary digit i is 1 where i is in the set. C++ has `to_ullong` for up to 64 bits.
 *
 * @example
 * assert.equal(B.toBigInt(B.of(0, 64)), 2n ** 64n + 1n)
 *
 * @cost O(length).
 * @throws RangeError if the number would have more than 2^30 bits, or more than the engine allows: near 2^20 in
 * Firefox and Safari.
 * @category Conversions
 */
export function toBigInt(bits: BitSet): bigint {
  checkNoOptions('toBigInt', arguments)
  const length = unitsNeeded('toBigInt', bits, 1)
  checkLimit('toBigInt', BIGINT, length, USE_COMPACT_FORM)
  // A power of two is quick to try, where the digits would take seconds to write.
  if (length > LONG_FOR_ANY_ENGINE) withinEngine(length, () => 1n << BigInt(length - 1))
  const numeral = `0x${toHex(bits)}`
  return withinEngine(length, () => BigInt(numeral))
}

/**
 * The set of the positions of the ones in a number's binary form. In Python's bitarray it is
 * `int2ba(n, endian='little')`.
 *
 * @example
 * assert.deepEqual(B.fromBigInt(10n), B.of(1, 3))
 *
 * @cost O(length).
 * @throws RangeError if `n` is negative. `BigInt.asUintN` gives its two's complement at a width.
 * @throws TypeError if `n` is not a bigint.
 * @category Conversions
 */
export function fromBigInt(n: bigint): BitSet {
  checkNoOptions('fromBigInt', arguments)
  if (typeof n !== 'bigint') throw new TypeError(mustBe('fromBigInt', 'n', 'a bigint', n))
  if (n < 0) throw new RangeError(mustBe('fromBigInt', 'n', 'a bigint that is not negative', n))
  return fromHex(n.toString(16))
}
