// Writing in one pass. A bitmap's containers are written first, and then moved up to make room for its header,
// whose size depends on them.
import { viewOf } from '../../bits/view.js'
import { BYTES, checkLimit } from '../../calls/limits.js'
import { type BitSet, sizeOf } from '../../trie/bitset.js'
import { type Leaf, bitsIn } from '../../trie/copies.js'
import { damaged } from '../../trie/damage.js'
import { LEAF_SPAN, leafBase } from '../../trie/geometry.js'
import { leafOf, walk } from '../../trie/reading/walk.js'
import { grown } from '../input.js'
import { type Parts, prefersRuns, writeArray, writeBitset, writeFull, writeRuns } from './container.js'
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

/** A full container with its key and cardinality. No container takes fewer bytes for as many indices. */
const LEAST_FULL_BYTES = 10

const SCRATCH_BYTES = 0x10000
/** Results are copied out of this, so that a small one costs one allocation. No user code runs during a write. */
let scratch: Uint8Array<ArrayBuffer> | undefined

/** A container that has been written, as its bitmap's header tells of it. */
type Entry = readonly [keyAndCardinality: number, offset: number, isRuns: boolean]

function writeHeader(view: DataView, start: number, entries: readonly Entry[], hasRunFlags: boolean): void {
  const [descriptions, offsets, containers] = headerFor(entries.length, hasRunFlags)
  view.setInt32(start, hasRunFlags ? COOKIE_WITH_RUNS | ((entries.length - 1) << 16) : COOKIE_WITHOUT_RUNS, true)
  if (!hasRunFlags) view.setInt32(start + 4, entries.length, true)
  let flags = 0
  entries.forEach((entry, n) => {
    flags = (n & 7 ? flags : 0) | (entry[2] ? 1 << (n & 7) : 0)
    if (hasRunFlags) view.setUint8(start + RUN_FLAGS_AT + (n >>> 3), flags)
    view.setInt32(start + descriptions + 4 * n, entry[0], true)
    if (offsets < containers) view.setInt32(start + offsets + 4 * n, containers + entry[1], true)
  })
}

/** @param isWide Whether to write the 64-bit extension. */
export function writeRoaring(name: string, bits: BitSet, isWide: boolean): Uint8Array<ArrayBuffer> {
  checkLimit(name, BYTES, LEAST_FULL_BYTES * Math.floor(sizeOf(bits) / CONTAINER_SPAN), USE_RANGES)
  let bytes = (scratch ??= new Uint8Array(SCRATCH_BYTES))
  let view = viewOf(bytes)
  let end = isWide ? BUCKET_COUNT_BYTES : 0
  let buckets = 0
  // The open bitmap: where its containers start, and those that are written.
  let start = end
  let entries: Entry[] = []
  // The open container: its first index, and what it holds so far.
  let base = 0
  let parts: Parts[number][] = []
  let cardinality = 0

  walk(bits, { index: (index) => addLeaf(leafOf(index), leafBase(index)), leaf: addLeaf, run: addRun })
  closeContainer()
  if (entries.length > 0 || !isWide) closeBitmap()
  if (isWide) view.setBigUint64(0, BigInt(buckets), true)
  return bytes.slice(0, end)

  function addLeaf(leaf: Leaf, first: number): void {
    const offset = first & (CONTAINER_SPAN - 1)
    if (first - offset !== base) moveTo(first - offset)
    parts.push([leaf, offset])
    cardinality += bitsIn(leaf)
  }

  /** A run from the walk is aligned to its own length: part of one container, or some whole ones. */
  function addRun(from: number, to: number): void {
    if (to - from < CONTAINER_SPAN) {
      for (let first = from; first < to; first += LEAF_SPAN) addLeaf(leafOf(true), first)
      return
    }
    for (let first = from; first < to; first += CONTAINER_SPAN) {
      moveTo(first)
      cardinality = CONTAINER_SPAN
    }
  }

  function moveTo(first: number): void {
    closeContainer()
    if (entries.length > 0 && Math.floor(first / BUCKET_SPAN) !== Math.floor(base / BUCKET_SPAN)) closeBitmap()
    base = first
  }

  function closeContainer(): void {
    if (cardinality === 0) return
    const plainBytes = Math.min(2 * cardinality, BITSET_BYTES)
    const isFull = cardinality === CONTAINER_SPAN
    const isRuns = isFull || prefersRuns(parts, plainBytes)
    entries.push([(base >>> 16) | ((cardinality - 1) << 16), end - start, isRuns])
    reserve(plainBytes)
    const write = isFull ? writeFull : isRuns ? writeRuns : cardinality > LARGEST_ARRAY ? writeBitset : writeArray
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
    const hasRunFlags = entries.some((entry) => entry[2])
    const [, , headerBytes] = headerFor(entries.length, hasRunFlags)
    const room = keyBytes + headerBytes
    reserve(room)
    bytes.copyWithin(start + room, start, end)
    checkLimit(name, BYTES, (end += room), USE_RANGES)
    if (isWide) view.setInt32(start, base / BUCKET_SPAN, true)
    writeHeader(view, start + keyBytes, entries, hasRunFlags)
    start = end
    entries = []
    buckets++
  }

  /** Makes room for `size` more bytes. */
  function reserve(size: number): void {
    if (end + size <= bytes.length) return
    bytes = grown(bytes, end + size)
    view = viewOf(bytes)
  }
}
