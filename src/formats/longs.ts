import { checkInteger } from '../calls/arguments.js'
import { mustBe } from '../calls/errors.js'
import { checkNoOptions } from '../calls/options.js'
import type { BitSet } from '../trie/bitset.js'
import { fromImage } from '../trie/building/image.js'
import { type Unit, readUnits } from './input.js'
import { imageInUnits } from './width.js'

const LONG_BYTES = 8
const IN_RANGE = 'an integer from -2^63 to 2^64 - 1'
const MOST_CHARACTERS = 20

/** The value of the `Long` of long.js, protobufjs or BSON. */
function joinHalves(name: string, position: number, { low, high }: Record<'low' | 'high', unknown>): bigint {
  const half = (key: string, value: unknown): bigint =>
    BigInt(checkInteger(name, `${key} of element ${position}`, value, -0x80000000, 0xffffffff) >>> 0)
  return (half('high', high) << 32n) | half('low', low)
}

function checkLong(name: string, position: number, element: unknown): bigint {
  function problem(allowed: string): string {
    return mustBe(name, `element ${position}`, allowed, element)
  }
  if (typeof element === 'object' && element !== null && 'low' in element && 'high' in element) {
    return joinHalves(name, position, element)
  }
  if (typeof element === 'number') {
    if (!Number.isInteger(element)) throw new RangeError(problem(IN_RANGE))
    if (Number.isSafeInteger(element)) return BigInt(element)
    throw new RangeError(
      `${problem('a bigint, a decimal string or a safe integer')}; a number this large may already have lost bits, so send longs as strings`,
    )
  }
  if (typeof element === 'string') {
    if (!/^-?(?:0|[1-9]\d*)$/.test(element))
      throw new SyntaxError(problem('a decimal integer without leading zeros, such as "-42"'))
    if (element.length > MOST_CHARACTERS) throw new RangeError(problem(IN_RANGE))
  } else if (typeof element !== 'bigint')
    throw new TypeError(problem('a bigint, a decimal string or a safe integer, or { low, high }'))
  const long = BigInt(element)
  if (long < -0x8000000000000000n || long > 0xffffffffffffffffn) throw new RangeError(problem(IN_RANGE))
  return long
}

const LONG: Unit = {
  size: LONG_BYTES,
  allowed: 'a BigInt64Array, BigUint64Array or array of longs',
  arrayKinds: ['BigInt64Array', 'BigUint64Array'],
  write: (name, view, position, element) =>
    view.setBigInt64(position * LONG_BYTES, checkLong(name, position, element), true),
}

/**
 * The set as signed 64-bit integers, exactly as Java's `toLongArray` gives them.
 *
 * @example
 * assert.deepEqual([...B.toLongs(B.range(0, 65))], [-1n, 1n])
 *
 * @cost O(longs).
 * @throws RangeError if the result would exceed 256 MiB.
 * @category Conversions
 */
export function toLongs(bits: BitSet): BigInt64Array<ArrayBuffer> {
  checkNoOptions('toLongs', arguments, 'for an order or a length, use toBytes with wordBytes: 8')
  return new BigInt64Array(imageInUnits('toLongs', bits, LONG_BYTES))
}

/**
 * The set that 64-bit integers stand for, as Java's `BitSet.valueOf` reads them. Each may be signed
 * or unsigned, and a bigint, a decimal string, a safe integer, or the `{ low, high }` of long.js, protobufjs and BSON.
 *
 * @example
 * assert.deepEqual(B.fromLongs([5n, '1', { low: 0, high: 1 }]), B.of(0, 2, 64, 160))
 * assert.throws(() => B.fromLongs(JSON.parse('[9007199254740993]')), /lost bits/)
 *
 * @cost O(longs).
 * @throws RangeError for a `number` beyond 2^53, which `JSON.parse` has already rounded; for a value
 * outside -2^63 to 2^64 - 1; and for input over 256 MiB.
 * @throws SyntaxError for a string that is not a decimal integer.
 * @category Conversions
 */
export function fromLongs(
  input:
    | BigInt64Array
    | BigUint64Array
    | Iterable<bigint | string | number | { readonly low: number; readonly high: number }>,
): BitSet {
  checkNoOptions('fromLongs', arguments, 'for an order, give the bytes to fromBytes with wordBytes: 8')
  return fromImage(readUnits('fromLongs', input, LONG))
}
