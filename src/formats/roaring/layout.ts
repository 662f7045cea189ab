// The portable Roaring format, as the RoaringBitmap/RoaringFormatSpec repository specifies it.
//
// A bitmap holds 32-bit values. Their upper halves are the keys of its containers, and a container
// holds the lower halves as a sorted array, a bitset or runs. In order, all little-endian:
//
//   cookie, then the number of containers or one run flag for each
//   key and cardinality - 1, for each container
//   offset of each container (left out of a bitmap that has run flags and under four containers)
//   the containers
//
// The 64-bit extension is a 64-bit count of buckets, then for each its upper 32 bits and a bitmap.

export const COOKIE_WITHOUT_RUNS = 12346
export const COOKIE_WITH_RUNS = 12347
export const CONTAINER_SPAN = 0x10000
export const CONTAINERS_PER_BUCKET = 0x10000
export const BUCKET_SPAN = 0x100000000
export const BUCKET_COUNT_BYTES = 8
export const BUCKET_KEY_BYTES = 4
export const LARGEST_ARRAY = 4096
export const BITSET_BYTES = 8192
export const RUN_FLAGS_AT = 4

const FEWEST_WITH_OFFSETS = 4

/** Where each part starts, from the start of the bitmap. Without offsets, the last two are equal. */
export type Header = readonly [descriptions: number, offsets: number, containers: number]

export function headerFor(containerCount: number, hasRunFlags: boolean): Header {
  const descriptions = hasRunFlags ? RUN_FLAGS_AT + Math.ceil(containerCount / 8) : 8
  const offsets = descriptions + 4 * containerCount
  const hasOffsets = !hasRunFlags || containerCount >= FEWEST_WITH_OFFSETS
  return [descriptions, offsets, offsets + (hasOffsets ? 4 * containerCount : 0)]
}
