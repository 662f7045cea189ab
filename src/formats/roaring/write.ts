// Writing in one pass. A bitmap's containers are written first, and then moved up to make room for its header,
// whose size depends on them.
import { viewOf } from '../../bits/view.js'
import { BYTES, checkLimit } from '../../calls/limits.js'
import { type BitSet, sizeOf } from '../../trie/bitset.js'
import { bitsIn } from '../../trie/copies.js'
import { damaged } from '../../trie/damage.js'
import { leafBase } from '../../trie/geometry.js'
import { lengthOf } from '../../trie/reading/seek.js'
import { leafOf, walk } from '../../trie/reading/walk.js'
import { grown } from '../input.js'
import { type Part, prefersRuns, writeArray, writeBitset, writeRuns } from './container.js'
import {
  BITSET_BYTES,
  BUCKET_COUNT_BYTES,
  BUCKET_KEY_BYTES,
  BUCKET_SPAN,
  CONTAINER_SPAN,
  COOKIE_WITHOUT_RUNS,
  COOKIE_WITH_RUNS,
  LARGEST_ARRAY,
  RUN_FLAGS_AT,
  headerFor,
} from './layout.js'

const USE_RANGES = 'use ranges or toRangeString'

/** A full container with its key, cardinality, offset and flag. No container takes less for each index. */
const FULL_CONTAINER_BYTES = 14.125

const SCRATCH_BYTES = 0x10000
/** Results are copied out of this, so that a small one costs one allocation. No user code runs during a write. */
let scratch: Uint8Array<ArrayBuffer> | undefined

/** Each container that has been written has three entries: its key with its cardinality, its offset, and 1 if it is runs. */
const ENTRIES = 3

function writeHeader(view: DataView, start: number, entries: readonly number[], hasRunFlags: boolean): void {
  const count = entries.length / ENTRIES
  const [descriptions, offsets, containers] = headerFor(count, hasRunFlags)
  view.setInt32(start, hasRunFlags ? COOKIE_WITH_RUNS | ((count - 1) << 16) : COOKIE_WITHOUT_RUNS, true)
  if (!hasRunFlags) view.setInt32(start + 4, count, true)
  for (let n = 0, flags = 0; n < count; n++) {
    flags = (n & 7 ? flags : 0) | (entries[ENTRIES * n + 2] << (n & 7))
    if (hasRunFlags) view.setUint8(start + RUN_FLAGS_AT + (n >>> 3), flags)
    view.setInt32(start + descriptions + 4 * n, entries[ENTRIES * n], true)
    if (offsets < containers) view.setInt32(start + offsets + 4 * n, containers + entries[ENTRIES * n + 1], true)
  }
}

/** @param isWide Whether to write the 64-bit extension. */
export function writeRoaring(name: string, bits: BitSet, isWide: boolean): Uint8Array<ArrayBuffer> {
  // Refuses long runs before writing them. A bucket of few containers has no offsets, and saves up to four bytes.
  const least = (FULL_CONTAINER_BYTES * sizeOf(bits)) / CONTAINER_SPAN - (4 * lengthOf(bits)) / BUCKET_SPAN
  checkLimit(name, BYTES, Math.floor(least), USE_RANGES)
  let bytes = (scratch ??= new Uint8Array(SCRATCH_BYTES))
  let view = viewOf(bytes)
  let end = isWide ? BUCKET_COUNT_BYTES : 0
  let buckets = 0
  // The open bitmap: where its containers start, and those that are written.
  let start = end
  let entries: number[] = []
  let hasRuns = false
  // The open container: its first index, and what it holds so far.
  let base = 0
  let parts: Part[] = []
  let cardinality = 0

  walk(bits, {
    index: (index) => add(leafOf(index), leafBase(index), 1),
    leaf: (leaf, first) => add(leaf, first, bitsIn(leaf)),
    run(from, to) {
      // A run from the walk is aligned to its own length: part of one container, or some whole ones.
      const length = Math.min(to - from, CONTAINER_SPAN)
      for (let first = from; first < to; first += length) add(length, first, length)
    },
  })
  closeContainer()
  if (entries.length > 0 || !isWide) closeBitmap()
  if (isWide) view.setBigUint64(0, BigInt(buckets), true)
  return bytes.slice(0, end)

  function add(content: Part[0], first: number, count: number): void {
    const offset = first & (CONTAINER_SPAN - 1)
    if (first - offset !== base) {
      closeContainer()
      if (entries.length > 0 && Math.floor(first / BUCKET_SPAN) !== Math.floor(base / BUCKET_SPAN)) closeBitmap()
      base = first - offset
    }
    parts.push([content, offset])
    cardinality += count
  }

  function closeContainer(): void {
    if (cardinality === 0) return
    const plainBytes = Math.min(2 * cardinality, BITSET_BYTES)
    const isRuns = prefersRuns(parts, plainBytes)
    entries.push((base >>> 16) | ((cardinality - 1) << 16), end - start, isRuns ? 1 : 0)
    hasRuns ||= isRuns
    reserve(plainBytes)
    const write = isRuns ? writeRuns : cardinality > LARGEST_ARRAY ? writeBitset : writeArray
    const written = write(view, end, parts) - end
    if (!isRuns && written !== plainBytes) throw damaged()
    checkLimit(name, BYTES, (end += written), USE_RANGES)
    parts = []
    cardinality = 0
  }

  function closeBitmap(): void {
    const keyBytes = isWide ? BUCKET_KEY_BYTES : 0
    // Run flags only with a run container, although the format allows them always. Iceberg, Delta Lake and
    // CRoaring's C++ map find the end of a bitmap from the size that their own writer would give it.
    const [, , headerBytes] = headerFor(entries.length / ENTRIES, hasRuns)
    const room = keyBytes + headerBytes
    reserve(room)
    bytes.copyWithin(start + room, start, end)
    checkLimit(name, BYTES, (end += room), USE_RANGES)
    if (isWide) view.setInt32(start, base / BUCKET_SPAN, true)
    writeHeader(view, start + keyBytes, entries, hasRuns)
    start = end
    entries = []
    hasRuns = false
    buckets++
  }

  /** Makes room for `size` more bytes. */
  function reserve(size: number): void {
    if (end + size <= bytes.length) return
    bytes = grown(bytes, end + size)
    view = viewOf(bytes)
  }
}
