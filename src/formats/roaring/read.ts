import { nodeBudget } from '../../calls/limits.js'
import type { BitSet } from '../../trie/bitset.js'
import { Builder } from '../../trie/building/builder.js'
import { END } from '../../trie/geometry.js'
import { lengthOf } from '../../trie/reading/cursor.js'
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
  headerFor,
} from './layout.js'

/** Reads Roaring data from front to back. It trusts no count, offset or order in it. */
export class RoaringReader {
  private readonly view: DataView
  private readonly builder: Builder
  private at = 0

  constructor(
    private readonly name: string,
    bytes: Uint8Array,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
    this.builder = new Builder(nodeBudget(name))
  }

  read32(): BitSet {
    this.readBitmap(0)
    return this.finish()
  }

  read64(): BitSet {
    const buckets = this.view.getBigUint64(this.take(BUCKET_COUNT_BYTES, 'the bucket count'), true)
    if (buckets > this.view.byteLength) {
      throw this.malformed(0, `${buckets} buckets cannot fit in the data; it is truncated, or is not 64-bit Roaring`)
    }
    let previous = -1
    for (let left = Number(buckets); left > 0; left--) {
      const at = this.take(BUCKET_KEY_BYTES, 'a bucket key')
      const key = this.view.getUint32(at, true)
      if (key <= previous) throw this.malformed(at, `bucket keys must ascend, but ${key} follows ${previous}`)
      this.readBitmap(key * BUCKET_SPAN)
      previous = key
    }
    return this.finish()
  }

  private finish(): BitSet {
    const extra = this.view.byteLength - this.at
    if (extra > 0) throw this.malformed(this.at, `the bitmap has ended, but ${extra} trailing bytes follow`)
    const bits = this.builder.finish()
    // The very last container that is allowed has room for one index too many.
    if (lengthOf(bits) > END) throw this.pastMaximum()
    return bits
  }

  private readCookie(): { count: number; hasRunFlags: boolean } {
    const at = this.take(4, 'the cookie')
    const cookie = this.view.getUint32(at, true)
    if ((cookie & 0xffff) === COOKIE_WITH_RUNS) return { count: (cookie >>> 16) + 1, hasRunFlags: true }
    if (cookie !== COOKIE_WITHOUT_RUNS) {
      throw this.malformed(
        at,
        `the cookie must be ${COOKIE_WITHOUT_RUNS} or ${COOKIE_WITH_RUNS}, but is ${cookie}; this is not a portable 32-bit Roaring bitmap`,
      )
    }
    const count = this.view.getUint32(this.take(4, 'the container count'), true)
    if (count > CONTAINERS_PER_BUCKET) {
      throw this.malformed(at + 4, `the container count must be at most ${CONTAINERS_PER_BUCKET}, but is ${count}`)
    }
    return { count, hasRunFlags: false }
  }

  private readBitmap(base: number): void {
    const { view, at: start } = this
    const { count, hasRunFlags } = this.readCookie()
    const header = headerFor(count, hasRunFlags)
    this.take(start + header.containers - this.at, 'the header')
    if (count > 0 && base > END) throw this.pastMaximum()

    let previous = -1
    for (let n = 0; n < count; n++) {
      const description = start + header.descriptions + 4 * n
      const key = view.getUint16(description, true)
      if (key <= previous)
        throw this.malformed(description, `container keys must ascend, but ${key} follows ${previous}`)
      previous = key
      if (header.hasOffsets) this.checkOffset(start + header.offsets + 4 * n, this.at - start)

      const stated = view.getUint16(description + 2, true) + 1
      const isRuns = hasRunFlags && (view.getUint8(start + header.runFlags + (n >>> 3)) & (1 << (n & 7))) !== 0
      const found = this.readContainer(base + key * CONTAINER_SPAN, stated, isRuns)
      if (found !== stated) {
        throw this.malformed(
          description + 2,
          `the cardinality of container ${n} is given as ${stated}, but it holds ${found}`,
        )
      }
    }
  }

  private checkOffset(at: number, actual: number): void {
    const stated = this.view.getUint32(at, true)
    if (stated !== actual)
      throw this.malformed(at, `a container's offset is given as ${stated}, but it starts at ${actual}`)
  }

  /** Returns the number of values that it found. */
  private readContainer(base: number, cardinality: number, isRuns: boolean): number {
    if (isRuns) return this.readRuns(base)
    if (cardinality <= LARGEST_ARRAY) return this.readArray(base, cardinality)
    const start = this.take(BITSET_BYTES, 'a bitset container')
    return this.builder.addImage(base, this.view, start, this.at)
  }

  private readArray(base: number, cardinality: number): number {
    let previous = -1
    for (let at = this.take(2 * cardinality, 'an array container'); at < this.at; at += 2) {
      const value = this.view.getUint16(at, true)
      if (value <= previous) throw this.malformed(at, `an array's values must ascend, but ${value} follows ${previous}`)
      this.builder.addIndex(base + value)
      previous = value
    }
    return cardinality
  }

  private readRuns(base: number): number {
    const runs = this.view.getUint16(this.take(2, 'a run count'), true)
    let count = 0
    let end = 0
    for (let at = this.take(4 * runs, 'a run container'); at < this.at; at += 4) {
      const from = this.view.getUint16(at, true)
      if (from < end)
        throw this.malformed(at, `runs must ascend without overlap, but one from ${from} follows one to ${end - 1}`)
      end = from + this.view.getUint16(at + 2, true) + 1
      if (end > CONTAINER_SPAN) throw this.malformed(at, `a run must end within its container, but reaches ${end - 1}`)
      this.builder.addRun(base + from, base + end)
      count += end - from
    }
    return count
  }

  /** Moves past `size` bytes, and returns where they start. */
  private take(size: number, what: string): number {
    const start = this.at
    const left = this.view.byteLength - start
    if (size > left)
      throw this.malformed(start, `the data is truncated: ${what} needs ${size} bytes, but ${left} are left`)
    this.at += size
    return start
  }

  private malformed(at: number, cause: string): SyntaxError {
    return new SyntaxError(`${this.name}: at byte ${at}, ${cause}`)
  }

  private pastMaximum(): RangeError {
    return new RangeError(`${this.name}: near byte ${this.at}, the data holds an index past MAX_INDEX, ${END - 1}`)
  }
}
