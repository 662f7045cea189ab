// Reads Roaring data from front to back. It trusts no count, offset or order in it.
import { viewOf } from '../../bits/memory.js'
import { hasBit } from '../../bits/word.js'
import { BYTES, READ_IN_PARTS, checkLimit } from '../../calls/limits.js'
import type { BitSet } from '../../trie/bitset.js'
import { Builder } from '../../trie/building/builder.js'
import { END } from '../../trie/geometry.js'
import { lengthOf } from '../../trie/reading/seek.js'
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
import { likelyCause } from './lookalikes.js'

/**
 * Reads the one bitmap that starts at `origin`, and tells where it ended.
 *
 * @param isWide Whether it is the 64-bit extension.
 * @param onNode Is called for each node that is built, and may throw to stop the read.
 */
export function readBitmapAt(
  name: string,
  bytes: Uint8Array,
  origin: number,
  isWide: boolean,
  onNode: (() => void) | undefined,
): { bits: BitSet; end: number } {
  const view = viewOf(bytes)
  const builder = new Builder(onNode)
  let position = origin
  if (isWide) readBuckets()
  else readBitmap(0)
  const bits = builder.finish()
  // The very last container that is allowed has room for one index too many.
  if (isWide && lengthOf(bits) > END) throw pastMaximum()
  return { bits, end: position }

  function readBuckets(): void {
    const buckets = view.getBigUint64(take(BUCKET_COUNT_BYTES, 'the bucket count'), true)
    if (buckets > bytes.length) throw malformed(origin, `${buckets} buckets cannot fit in the data`)
    for (let left = Number(buckets), previous = -1; left > 0; left--) {
      const at = take(BUCKET_KEY_BYTES, 'a bucket key')
      const key = view.getUint32(at, true)
      if (key <= previous) throw unsorted(at, 'bucket keys', key, previous)
      readBitmap(key * BUCKET_SPAN)
      previous = key
    }
  }

  function readBitmap(base: number): void {
    const start = take(4, 'the cookie')
    const cookie = view.getUint32(start, true)
    const hasRunFlags = (cookie & 0xffff) === COOKIE_WITH_RUNS
    if (!hasRunFlags && cookie !== COOKIE_WITHOUT_RUNS) {
      throw malformed(start, `the cookie must be 12346 or 12347, but is ${cookie}`)
    }
    const count = hasRunFlags ? (cookie >>> 16) + 1 : view.getUint32(take(4, 'the container count'), true)
    if (count > CONTAINERS_PER_BUCKET)
      throw malformed(start + 4, `the container count must be at most 65536, but is ${count}`)
    const [descriptions, offsets, containers] = headerFor(count, hasRunFlags)
    take(start + containers - position, 'the header')
    if (count > 0 && base > END) throw pastMaximum()

    for (let n = 0, previous = -1; n < count; n++) {
      const description = start + descriptions + 4 * n
      const key = view.getUint16(description, true)
      if (key <= previous) throw unsorted(description, 'container keys', key, previous)
      previous = key
      if (offsets < containers) checkOffset(start + offsets + 4 * n, position - start)

      const stated = view.getUint16(description + 2, true) + 1
      const isRuns = hasRunFlags && hasBit(bytes[start + RUN_FLAGS_AT + (n >>> 3)], n & 7)
      const first = base + key * CONTAINER_SPAN
      const found = isRuns ? readRuns(first) : readPlain(first, stated)
      if (found !== stated) {
        throw malformed(
          description + 2,
          `the cardinality of container ${n} is given as ${stated}, but it holds ${found}`,
        )
      }
    }
  }

  function checkOffset(at: number, actual: number): void {
    const stated = view.getUint32(at, true)
    if (stated !== actual) throw malformed(at, `a container's offset is given as ${stated}, but it starts at ${actual}`)
  }

  /** Reads a bitset or an array. Like `readRuns`, it returns the number of values that it found. */
  function readPlain(base: number, cardinality: number): number {
    if (cardinality > LARGEST_ARRAY)
      return builder.addImage(base, view, take(BITSET_BYTES, 'a bitset container'), position)
    const stop = builder.addOffsets(base, view, take(2 * cardinality, 'an array container'), position)
    if (stop === position) return cardinality
    throw unsorted(stop, "an array's values", view.getUint16(stop, true), view.getUint16(stop - 2, true))
  }

  function readRuns(base: number): number {
    const runs = view.getUint16(take(2, 'a run count'), true)
    let count = 0
    for (let at = take(4 * runs, 'a run container'), end = 0; at < position; at += 4) {
      const from = view.getUint16(at, true)
      if (from < end)
        throw malformed(at, `runs must ascend without overlap, but one from ${from} follows one to ${end - 1}`)
      end = from + view.getUint16(at + 2, true) + 1
      if (end > CONTAINER_SPAN) throw malformed(at, `a run must end within its container, but reaches ${end - 1}`)
      builder.addRun(base + from, base + end)
      count += end - from
    }
    return count
  }

  /** Moves past `size` bytes, and returns where they start. */
  function take(size: number, what: string): number {
    const start = position
    const left = bytes.length - start
    if (size > left) throw malformed(start, `the data is truncated: ${what} needs ${size} bytes, but ${left} are left`)
    position += size
    checkLimit(name, BYTES, position - origin, READ_IN_PARTS)
    return start
  }

  function unsorted(at: number, what: string, value: number, previous: number): SyntaxError {
    return malformed(at, `${what} must ascend, but ${value} follows ${previous}`)
  }

  function malformed(at: number, cause: string): SyntaxError {
    return new SyntaxError(`${name}: at byte ${at}, ${cause}${likelyCause(bytes, origin, isWide)}`)
  }

  function pastMaximum(): RangeError {
    return new RangeError(`${name}: near byte ${position}, the data holds an index past MAX_INDEX, ${END - 1}`)
  }
}
