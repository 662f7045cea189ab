// Building from input in any order. A `Builder` needs it ascending.
import type { BitSet } from '../bitset.js'
import { combine } from '../combining/combine.js'
import { UNION } from '../combining/rule.js'
import { Builder } from './builder.js'
import { fromImage } from './image.js'

/** V8 keeps a typed array of up to 64 bytes on its own heap, where it is quick to allocate. */
const FIRST_CAPACITY = 8

function doubled(numbers: Float64Array): Float64Array {
  const larger = new Float64Array(2 * numbers.length)
  larger.set(numbers)
  return larger
}

function fromUnsorted(indices: Float64Array): BitSet {
  let highest = 0
  for (let n = 0; n < indices.length; n++) if (indices[n] > highest) highest = indices[n]
  // Where an image is at most eight times the size of the list, marking it beats sorting the list.
  if (highest < Math.min(512 * indices.length, 2 ** 32)) {
    const image = new Uint8Array((highest >>> 3) + 1)
    for (let n = 0; n < indices.length; n++) image[indices[n] >>> 3] |= 1 << (indices[n] & 7)
    return fromImage(image)
  }
  const builder = new Builder()
  indices.sort()
  for (let n = 0; n < indices.length; n++) builder.addIndex(indices[n])
  return builder.finish()
}

/** Indices that arrive in order go straight into the trie. Only the others are kept for later. */
export class IndexCollector {
  private readonly builder = new Builder()
  private late: Float64Array | undefined = undefined
  private lateCount = 0

  add(index: number): void {
    if (index >= this.builder.floor) this.builder.addIndex(index)
    else this.postpone(index)
  }

  /** A faster way to add the start of a list, before anything else. Returns the position of the first element that it left. */
  startWith(list: ArrayLike<unknown>): number {
    return this.builder.startWith(list)
  }

  finish(): BitSet {
    const inOrder = this.builder.finish()
    return this.late ? combine(UNION, inOrder, fromUnsorted(this.late.subarray(0, this.lateCount))) : inOrder
  }

  private postpone(index: number): void {
    this.late ??= new Float64Array(FIRST_CAPACITY)
    if (this.lateCount === this.late.length) this.late = doubled(this.late)
    this.late[this.lateCount++] = index
  }
}

/** Runs are merged whenever the list fills, so repeats and overlaps take no lasting memory. */
export class RunCollector {
  private starts: Float64Array = new Float64Array(FIRST_CAPACITY)
  private ends: Float64Array = new Float64Array(FIRST_CAPACITY)
  private size = 0
  private ascending = true

  add(from: number, to: number): void {
    if (from === to) return
    if (this.size === this.starts.length) this.makeRoom()
    if (this.size > 0 && from < this.ends[this.size - 1]) this.ascending = false
    this.starts[this.size] = from
    this.ends[this.size++] = to
  }

  /** @param onNode Is called for each node that is built, and may throw to stop the build. */
  finish(onNode: () => void): BitSet {
    this.merge()
    const builder = new Builder(onNode)
    for (let n = 0; n < this.size; n++) builder.addRun(this.starts[n], this.ends[n])
    return builder.finish()
  }

  private makeRoom(): void {
    this.merge()
    if (2 * this.size <= this.starts.length) return
    this.starts = doubled(this.starts)
    this.ends = doubled(this.ends)
  }

  /** Starts and ends can be sorted apart: there is a gap wherever the n-th end is below the next start. */
  private merge(): void {
    const { starts, ends, size } = this
    if (!this.ascending) {
      starts.subarray(0, size).sort()
      ends.subarray(0, size).sort()
    }
    this.ascending = true
    this.size = 0
    for (let n = 0; n < size; n++) {
      if (n === 0 || starts[n] > ends[this.size - 1]) starts[this.size++] = starts[n]
      ends[this.size - 1] = ends[n]
    }
  }
}
