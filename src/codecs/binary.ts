import type * as t from 'io-ts'
import type { NodeLimitOptions } from '../calls/limits.js'
import { type ToBytesOptions, checkByteOptions, fromBytes, writeBytes } from '../formats/bytes.js'
import { type BytesInput, readBytes } from '../formats/input.js'
import { fromLongs, toLongs } from '../formats/longs.js'
import { fromRoaring, fromRoaring64, toRoaring, toRoaring64 } from '../formats/roaring/index.js'
import { BUCKET_SPAN } from '../formats/roaring/layout.js'
import type { BitSet } from '../trie/bitset.js'
import { lengthOf } from '../trie/reading/seek.js'
import { arraysOnly, codec } from './codec.js'
import { checkNodeLimit } from './node-limit.js'

/**
 * Makes a codec like {@link BitSetFromBytes} for other bit and byte orders, for whole words, or for a fixed length,
 * which `is` and `decode` then enforce. With `bitLength`, `decode` also refuses bytes that have a bit set at or past
 * that length.
 *
 * A database driver or an HTTP library may turn the bytes into text. {@link persistent-bitset!toBytes | toBytes} says
 * how to prevent that.
 *
 * @example
 * const Bitfield = C.bitSetFromBytes({ bitOrder: 'msb', bitLength: 10 })
 * assert.deepEqual([...Bitfield.encode(B.of(0))], [0x80, 0])
 * assert.ok(E.isLeft(Bitfield.decode([0x80])))
 * assert.ok(E.isLeft(Bitfield.decode([0x80, 0x01])))
 *
 * @cost O(bytes), in both directions.
 * @throws TypeError or RangeError at once for a bad option.
 * @throws RangeError from `encode` if a member does not fit in `bitLength` or `byteLength`, or past 256 MiB.
 * @category Binary
 */
export function bitSetFromBytes(options?: ToBytesOptions): t.Type<BitSet, Uint8Array<ArrayBuffer>> {
  const given = checkByteOptions('bitSetFromBytes', options)
  const { bitLength, byteLength, ...orders } = given
  const fits = (bits: BitSet): boolean => lengthOf(bits) <= (bitLength ?? 8 * (byteLength ?? Infinity))
  function read(input: unknown): BitSet {
    const bytes = readBytes('BitSetFromBytes', input)
    if (byteLength !== undefined && bytes.length !== byteLength) {
      throw new RangeError(`the input must have exactly ${byteLength} bytes, but has ${bytes.length}`)
    }
    const bits = fromBytes(bytes, orders)
    if (bitLength === undefined || fits(bits)) return bits
    throw new RangeError(`the input must have only ${bitLength} bits, but the spare bit ${lengthOf(bits) - 1} is set`)
  }
  return codec('BitSetFromBytes', arraysOnly(read), (bits) => writeBytes(bits, given), fits)
}

/**
 * A `Uint8Array` in the layout of Java's `toByteArray`. It decodes whatever `fromBytes` reads.
 *
 * A database driver or an HTTP library may turn the bytes into text. {@link persistent-bitset!toBytes | toBytes} says
 * how to prevent that.
 *
 * @example
 * assert.deepEqual([...C.BitSetFromBytes.encode(B.of(3, 8))], [8, 1])
 * assert.deepEqual(C.BitSetFromBytes.decode({ type: 'Buffer', data: [8, 1] }), E.right(B.of(3, 8)))
 *
 * @cost O(bytes), in both directions.
 * @throws RangeError from `encode` past 256 MiB.
 * @category Binary
 */
export const BitSetFromBytes: t.Type<BitSet, Uint8Array<ArrayBuffer>> = /* @__PURE__ */ bitSetFromBytes()

/**
 * A `BigInt64Array` in the layout of Java's `toLongArray`. It decodes whatever `fromLongs` reads. `JSON.stringify`
 * throws on a `BigInt64Array`, so for JSON use {@link BitSetFromLongStrings}.
 *
 * @example
 * assert.deepEqual([...C.BitSetFromLongs.encode(B.range(0, 64))], [-1n])
 *
 * @cost O(longs), in both directions.
 * @throws RangeError from `encode` past 256 MiB.
 * @category Binary
 */
export const BitSetFromLongs: t.Type<BitSet, BigInt64Array<ArrayBuffer>> = /* @__PURE__ */ codec(
  'BitSetFromLongs',
  /* @__PURE__ */ arraysOnly(fromLongs),
  toLongs,
)

/**
 * A `Uint8Array` in the portable Roaring format.
 *
 * A database driver or an HTTP library may turn the bytes into text. {@link persistent-bitset!toBytes | toBytes} says
 * how to prevent that.
 *
 * @example
 * const bytes = C.BitSetFromRoaring.encode(B.of(1, 1_000_000))
 * assert.deepEqual(C.BitSetFromRoaring.decode(bytes), E.right(B.of(1, 1_000_000)))
 *
 * @cost O(nodes + bytes), in both directions.
 * @throws RangeError from `encode` for an index of 2^32 or more, or past 256 MiB.
 * @category Binary
 */
export const BitSetFromRoaring: t.Type<BitSet, Uint8Array<ArrayBuffer>> = /* @__PURE__ */ bitSetFromRoaring()

/**
 * Makes a codec like {@link BitSetFromRoaring} with another limit on the nodes that `decode` builds.
 *
 * A database driver or an HTTP library may turn the bytes into text. {@link persistent-bitset!toBytes | toBytes} says
 * how to prevent that.
 *
 * @example
 * const Small = C.bitSetFromRoaring({ maxNodes: 1 })
 * assert.ok(E.isLeft(Small.decode(B.toRoaring(B.range(5, 5000)))))
 *
 * @cost As {@link BitSetFromRoaring}.
 * @throws TypeError or RangeError at once for a bad option.
 * @category Binary
 */
export function bitSetFromRoaring(options?: NodeLimitOptions): t.Type<BitSet, Uint8Array<ArrayBuffer>> {
  const limit = checkNodeLimit('bitSetFromRoaring', options)
  return codec(
    'BitSetFromRoaring',
    arraysOnly((bytes: BytesInput) => fromRoaring(bytes, limit)),
    toRoaring,
    (bits) => lengthOf(bits) <= BUCKET_SPAN,
  )
}

/**
 * A `Uint8Array` in the portable 64-bit extension of the Roaring format.
 *
 * A database driver or an HTTP library may turn the bytes into text. {@link persistent-bitset!toBytes | toBytes} says
 * how to prevent that.
 *
 * @example
 * const bytes = C.BitSetFromRoaring64.encode(B.of(2 ** 50))
 * assert.deepEqual(C.BitSetFromRoaring64.decode(bytes), E.right(B.of(2 ** 50)))
 *
 * @cost O(nodes + bytes), in both directions.
 * @throws RangeError from `encode` past 256 MiB.
 * @category Binary
 */
export const BitSetFromRoaring64: t.Type<BitSet, Uint8Array<ArrayBuffer>> = /* @__PURE__ */ bitSetFromRoaring64()

/**
 * Makes a codec like {@link BitSetFromRoaring64} with another limit on the nodes that `decode` builds.
 *
 * A database driver or an HTTP library may turn the bytes into text. {@link persistent-bitset!toBytes | toBytes} says
 * how to prevent that.
 *
 * @example
 * const Large = C.bitSetFromRoaring64({ maxNodes: 2 ** 24 })
 * assert.deepEqual(Large.decode(Large.encode(B.of(2 ** 50))), E.right(B.of(2 ** 50)))
 *
 * @cost As {@link BitSetFromRoaring64}.
 * @throws TypeError or RangeError at once for a bad option.
 * @category Binary
 */
export function bitSetFromRoaring64(options?: NodeLimitOptions): t.Type<BitSet, Uint8Array<ArrayBuffer>> {
  const limit = checkNodeLimit('bitSetFromRoaring64', options)
  return codec(
    'BitSetFromRoaring64',
    arraysOnly((bytes: BytesInput) => fromRoaring64(bytes, limit)),
    toRoaring64,
  )
}
