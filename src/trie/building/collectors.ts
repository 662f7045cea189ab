// Building from input in any order. A `Builder` needs it ascending.
import { grown } from '../../bits/memory.js'
import type { BitSet } from '../bitset.js'
import { combine } from '../combining/combine.js'
import { Rule } from '../combining/rule.js'
import { Builder } from './builder.js'
import { fromDenseList } from './image.js'

/** V8 keeps a typed array of up to 64 bytes on its own heap, where it is quick to allocate. */
const FIRST_CAPACITY = 8

const fromUnsorted = (indices: Float64Array): BitSet => {
  const marked = fromDenseList(indices, 0)
  if (marked) return marked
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
    return this.late ? combine(Rule.UNION, inOrder, fromUnsorted(this.late.subarray(0, this.lateCount))) : inOrder
  }

  private postpone(index: number): void {
    this.late ??= new Float64Array(FIRST_CAPACITY)
    if (this.lateCount === this.late.length) this.late = grown(this.late, this.lateCount)
    this.late[this.lateCount++] = index
  }
}

/**
 * The set of the half-open runs that `produce` adds. They are merged whenever the list fills, so repeats and
 * overlaps take no lasting memory.
 *
 * @param onNode Is called for each node that is built, and may throw to stop the build.
 */
export const collectRuns = (produce: (add: (from: number, to: number) => void) => void, onNode: () => void): BitSet => {
  let starts: Float64Array = new Float64Array(FIRST_CAPACITY)
  let ends: Float64Array = new Float64Array(FIRST_CAPACITY)
  let size = 0
  let ascending = true

  /** Starts and ends can be sorted apart: there is a gap wherever the n-th end is below the next start. */
  function merge(): void {
    if (!ascending) for (const list of [starts, ends]) list.subarray(0, size).sort()
    let merged = 0
    for (let n = 0; n < size; n++) {
      if (n === 0 || starts[n] > ends[merged - 1]) starts[merged++] = starts[n]
      ends[merged - 1] = ends[n]
    }
    size = merged
    ascending = true
  }

  produce((from, to) => {
    if (from === to) return
    if (size === starts.length) {
      merge()
      if (2 * size > starts.length) [starts, ends] = [starts, ends].map((list) => grown(list, list.length))
    }
    if (size > 0 && from < ends[size - 1]) ascending = false
    starts[size] = from
    ends[size++] = to
  })
  merge()
  const builder = new Builder(onNode)
  for (let n = 0; n < size; n++) builder.addRun(starts[n], ends[n])
  return builder.finish()
}
