import { checkSet } from '../../calls/arguments.js'
import { BYTES, checkLimit } from '../../calls/limits.js'
import type { BitSet } from '../../trie/bitset.js'
import { lengthOf } from '../../trie/reading/cursor.js'
import { type BytesInput, readBytes } from '../input.js'
import { BUCKET_COUNT_BYTES, BUCKET_KEY_BYTES, BUCKET_SPAN } from './layout.js'
import { bitmapOf, planBitmaps } from './plan.js'
import { RoaringReader } from './read.js'
import { type Placed, writeBitmaps } from './write.js'

const USE_RANGES = 'use ranges or toRangeString, in which a run of any length is two numbers'

/**
 * The set in the portable Roaring format, which the Roaring libraries for Java, C, Go and others read.
 * Each container is written in its smallest kind.
 *
 * @example
 * assert.equal(B.toRoaring(B.range(0, 50_000)).length, 15)
 *
 * @cost O(nodes + bytes).
 * @throws RangeError if an index is 2^32 or more, or the result would pass 256 MiB.
 * @category Conversions
 */
export function toRoaring(bits: BitSet): Uint8Array<ArrayBuffer> {
  const name = 'toRoaring'
  const length = lengthOf(checkSet(name, bits))
  if (length > BUCKET_SPAN) {
    throw new RangeError(
      `${name}: an index must be below 2^32 to fit in 32 bits, but got ${length - 1}; use toRoaring64`,
    )
  }
  let bitmap = bitmapOf(0, [])
  planBitmaps(bits, (only) => (bitmap = only))
  checkLimit(name, BYTES, bitmap.byteLength, USE_RANGES)
  const bytes = new Uint8Array(bitmap.byteLength)
  writeBitmaps(new DataView(bytes.buffer), bits, [{ bitmap, start: 0 }])
  return bytes
}

/**
 * The set in the portable 64-bit extension of the Roaring format, which holds any index.
 *
 * @example
 * const ids = B.of(7, 2 ** 40)
 * assert.deepEqual(B.fromRoaring64(B.toRoaring64(ids)), ids)
 *
 * @cost O(nodes + bytes). A long run takes 14 bytes for every 65,536 indices.
 * @throws RangeError if the result would pass 256 MiB, as it would for {@link full}.
 * @category Conversions
 */
export function toRoaring64(bits: BitSet): Uint8Array<ArrayBuffer> {
  const name = 'toRoaring64'
  const bitmaps: Placed[] = []
  let byteLength = BUCKET_COUNT_BYTES
  planBitmaps(checkSet(name, bits), (bitmap) => {
    const start = byteLength + BUCKET_KEY_BYTES
    byteLength = start + bitmap.byteLength
    checkLimit(name, BYTES, byteLength, USE_RANGES)
    bitmaps.push({ bitmap, start })
  })
  const bytes = new Uint8Array(byteLength)
  const view = new DataView(bytes.buffer)
  view.setUint32(0, bitmaps.length, true)
  for (const { bitmap, start } of bitmaps) view.setUint32(start - BUCKET_KEY_BYTES, bitmap.bucket, true)
  writeBitmaps(view, bits, bitmaps)
  return bytes
}

/**
 * Reads a bitmap in the portable Roaring format. The input must be the whole bitmap and nothing else.
 *
 * @example
 * assert.deepEqual(B.fromRoaring(B.toRoaring(B.range(0, 2 ** 32))), B.range(0, 2 ** 32))
 *
 * @cost O(bytes + nodes).
 * @throws SyntaxError, with the offset, for truncated, unsorted, miscounted or trailing bytes.
 * @throws RangeError if the input is over 256 MiB, or the set needs more than 2^22 nodes.
 * @category Conversions
 */
export function fromRoaring(input: BytesInput): BitSet {
  return new RoaringReader('fromRoaring', readBytes('fromRoaring', input)).read32()
}

/**
 * Reads a bitmap in the portable 64-bit extension of the Roaring format.
 *
 * @example
 * assert.deepEqual(B.fromRoaring64(new Uint8Array(8)), B.empty)
 *
 * @cost O(bytes + nodes).
 * @throws SyntaxError, with the offset, for truncated, unsorted, miscounted or trailing bytes.
 * @throws RangeError for an index past {@link MAX_INDEX}, input over 256 MiB, or a set of more than 2^22 nodes.
 * @category Conversions
 */
export function fromRoaring64(input: BytesInput): BitSet {
  return new RoaringReader('fromRoaring64', readBytes('fromRoaring64', input)).read64()
}
