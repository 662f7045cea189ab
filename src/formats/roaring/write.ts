// Writing in one pass. A bitmap's containers are written first, and then moved up to make room for its header,
// whose size depends on them.
import { grown, viewOf } from '../../bits/memory.js'
import { mustBe } from '../../calls/errors.js'
import { BYTES, checkLimit } from '../../calls/limits.js'
import { type BitSet, sizeOf } from '../../trie/bitset.js'
import { bitsIn } from '../../trie/copies.js'
import { damaged } from '../../trie/damage.js'
import { leafBase } from '../../trie/geometry.js'
import { lengthOf } from '../../trie/reading/seek.js'
import { leafOf, walk } from '../../trie/reading/walk.js'
import { ONE_RUN_BYTES, type Part, prefersRuns, writeArray, writeBitset, writeFull, writeRuns } from './container.js'
import {
  BITSET_BYTES,
  BUCKET_COUNT_BYTES,
  BUCKET_KEY_BYTES,
  BUCKET_SPAN,
  CONTAINERS_PER_BUCKET,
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

/** Each container that has been written has three entries: its key with its cardinality, its offset, and 1 if it is runs. */
const ENTRIES = 3

/** Kept between calls, so that a small result costs one allocation. No user code runs during a write. */
let scratch: { bytes: Uint8Array<ArrayBuffer>; entries: Int32Array } | undefined

function writeHeader(view: DataView, start: number, entries: Int32Array, count: number, hasRunFlags: boolean): void {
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
  const length = lengthOf(bits)
  if (!isWide && length > BUCKET_SPAN) {
    throw new RangeError(`${mustBe(name, 'an index', 'below 2^32 to fit in 32 bits', length - 1)}; use toRoaring64`)
  }
  // Refuses long runs before writing them. A bucket of few containers has no offsets, and saves up to four bytes.
  const least = Math.floor((FULL_CONTAINER_BYTES * sizeOf(bits)) / CONTAINER_SPAN - (4 * length) / BUCKET_SPAN)
  checkLimit(name, BYTES, least, USE_RANGES)
  scratch ??= { bytes: new Uint8Array(SCRATCH_BYTES), entries: new Int32Array(ENTRIES * CONTAINERS_PER_BUCKET) }
  const { entries } = scratch
  let { bytes } = scratch
  let view = viewOf(bytes)
  let end = isWide ? BUCKET_COUNT_BYTES : 0
  let buckets = 0
  // The open bitmap: where its containers start, and how many are written.
  let start = end
  let count = 0
  let hasRuns = false
  // The open container: its first index, and what it holds so far.
  let base = 0
  let parts: Part[] = []
  let cardinality = 0

  reserve(least)
  walk(bits, {
    index: (index) => add(leafOf(index), leafBase(index), 1),
    leaf: (leaf, first) => add(leaf, first, bitsIn(leaf)),
    run(from, to) {
      // A run from the walk is aligned to its own length: part of one container, or some whole ones.
      if (to - from < CONTAINER_SPAN) add(to - from, from, to - from)
      else for (let first = from; first < to; first += BUCKET_SPAN) addFull(first, Math.min(to - first, BUCKET_SPAN))
    },
  })
  closeContainer()
  if (count > 0 || !isWide) closeBitmap()
  if (isWide) view.setBigUint64(0, BigInt(buckets), true)
  return bytes.slice(0, end)

  /** Opens the container that starts at `first`. */
  function moveTo(first: number): void {
    closeContainer()
    if (count > 0 && Math.floor(first / BUCKET_SPAN) !== Math.floor(base / BUCKET_SPAN)) closeBitmap()
    base = first
  }

  function add(content: Part[0], first: number, size: number): void {
    const offset = first & (CONTAINER_SPAN - 1)
    if (first - offset !== base) moveTo(first - offset)
    parts.push([content, offset])
    cardinality += size
  }

  /** Full containers of one bucket. They need no parts and no choice of kind, which would take most of the time. */
  function addFull(first: number, size: number): void {
    moveTo(first)
    const containers = size / CONTAINER_SPAN
    reserve(containers * ONE_RUN_BYTES)
    for (let n = 0; n < containers; n++) {
      note(first + n * CONTAINER_SPAN, CONTAINER_SPAN, true)
      end = writeFull(view, end)
    }
  }

  /** Notes the container that is about to be written. */
  function note(first: number, size: number, isRuns: boolean): void {
    const at = ENTRIES * count++
    entries[at] = (first >>> 16) | ((size - 1) << 16)
    entries[at + 1] = end - start
    entries[at + 2] = isRuns ? 1 : 0
    hasRuns ||= isRuns
  }

  function closeContainer(): void {
    if (cardinality === 0) return
    const plainBytes = Math.min(2 * cardinality, BITSET_BYTES)
    const isRuns = prefersRuns(parts, plainBytes)
    note(base, cardinality, isRuns)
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
    const [, , headerBytes] = headerFor(count, hasRuns)
    const room = keyBytes + headerBytes
    reserve(room)
    bytes.copyWithin(start + room, start, end)
    checkLimit(name, BYTES, (end += room), USE_RANGES)
    if (isWide) view.setInt32(start, base / BUCKET_SPAN, true)
    writeHeader(view, start + keyBytes, entries, count, hasRuns)
    start = end
    count = 0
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
