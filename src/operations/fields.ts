import { checkInteger } from '../calls/arguments.js'
import { dualOf } from '../calls/call-forms.js'
import type { BitSet } from '../trie/bitset.js'
import { readField, writeField } from '../trie/editing/field.js'
import { END } from '../trie/geometry.js'

export type FieldReader = {
  (from: number, width: number): (bits: BitSet) => number
  (bits: BitSet, from: number, width: number): number
}

export type FieldWriter = {
  (from: number, width: number, value: number): (bits: BitSet) => BitSet
  (bits: BitSet, from: number, width: number, value: number): BitSet
}

const WIDEST_FIELD = 53

function checkField(name: string, from: unknown, width: unknown): [from: number, width: number] {
  const size = checkInteger(name, 'the width', width, 1, WIDEST_FIELD)
  return [checkInteger(name, `the start of a field of width ${size}`, from, 0, END - size), size]
}

function fieldWriter(name: string, lowest: (width: number) => number): FieldWriter {
  function check(_: string, from: unknown, width: unknown, value: unknown): [number, number, number] {
    const [start, size] = checkField(name, from, width)
    const min = lowest(size)
    return [start, size, checkInteger(name, `a value of width ${size}`, value, min, min + (2 ** size - 1))]
  }
  return dualOf(name, 4, check, writeField)
}

/**
 * Reads `width` bits as an unsigned integer. Bit `from` is the least significant.
 * For a network header, read the bytes with `byteOrder: 'big'`. For 64 bits, use {@link slice} and {@link toBigInt}.
 *
 * @example
 * const header = B.fromBytes([0xca, 0xfe, 0xba], { byteOrder: 'big' })
 * assert.equal(B.getUint(header, 0, 24), 0xcafeba)
 * assert.equal(B.getUint(header, 20, 4), 0xc)
 *
 * @cost O(depth).
 * @throws RangeError if `width` is not from 1 to 53, or the field ends past {@link MAX_INDEX}.
 * @category Fields
 * @function
 */
export const getUint: FieldReader = /* @__PURE__ */ dualOf('getUint', 3, checkField, readField)

/**
 * Reads `width` bits as a signed integer, in two's complement. Bit `from` is the least significant.
 *
 * @example
 * assert.equal(B.getInt(B.fromBinary('1110'), 0, 4), -2)
 *
 * @cost O(depth).
 * @throws RangeError if `width` is not from 1 to 53, or the field ends past {@link MAX_INDEX}.
 * @category Fields
 * @function
 */
export const getInt: FieldReader = /* @__PURE__ */ dualOf('getInt', 3, checkField, (bits, from, width) => {
  const unsigned = readField(bits, from, width)
  return unsigned < 2 ** (width - 1) ? unsigned : unsigned - 2 ** width
})

/**
 * Writes an unsigned integer into `width` bits. Bit `from` is the least significant.
 *
 * @example
 * assert.equal(B.toHex(B.setUint(B.fromHex('fff'), 4, 4, 0xa)), 'faf')
 *
 * @cost O(depth).
 * @throws RangeError if `value` does not fit, `width` is not from 1 to 53, or the field ends past {@link MAX_INDEX}.
 * @category Fields
 * @function
 */
export const setUint: FieldWriter = /* @__PURE__ */ fieldWriter('setUint', () => 0)

/**
 * Writes a signed integer into `width` bits, in two's complement. Bit `from` is the least significant.
 *
 * @example
 * assert.equal(B.toBinary(B.setInt(B.empty, 0, 4, -2)), '1110')
 *
 * @cost O(depth).
 * @throws RangeError if `value` does not fit, `width` is not from 1 to 53, or the field ends past {@link MAX_INDEX}.
 * @category Fields
 * @function
 */
export const setInt: FieldWriter = /* @__PURE__ */ fieldWriter('setInt', (width) => -(2 ** (width - 1)))
