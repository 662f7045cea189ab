// Sizes past which a result would crash the engine or exhaust its memory rather than fail cleanly.

export interface Limit {
  readonly most: number
  readonly unit: string
  readonly label: string
}

/** The size of the largest `java.util.BitSet`. */
export const BYTES: Limit = { most: 0x10000000, unit: 'bytes', label: '256 MiB' }
export const TEXT: Limit = { most: 0x10000000, unit: 'characters', label: '2^28' }
export const BIGINT: Limit = { most: 0x40000000, unit: 'bits', label: '2^30' }
export const ARRAY: Limit = { most: 0x4000000, unit: 'elements', label: '2^26' }
export const NODES: Limit = { most: 0x400000, unit: 'trie nodes', label: '2^22' }

export const USE_COMPACT_FORM =
  'use ranges, toRangeString or Roaring (toRoaring64), which follow the structure of the set'
export const USE_ITERATOR = 'iterate with values or ranges, or use Roaring (toRoaring64)'
export const READ_IN_PARTS = 'read it in parts (as ranges or Roaring) and join them with union'

export function checkLimit(name: string, limit: Limit, size: number, advice: string): void {
  if (size > limit.most) {
    throw new RangeError(
      `${name}: needs at least ${size} ${limit.unit}, but the limit is ${limit.most} (${limit.label}); ${advice}`,
    )
  }
}

/** A function to call for each node built from compact input. It throws when there are too many. */
export function nodeBudget(name: string): () => void {
  let nodes = 0
  return () => checkLimit(name, NODES, ++nodes, READ_IN_PARTS)
}

/** V8 makes a slow dictionary of an array that is created longer than this, but not of one that grows. */
const LONGEST_PREALLOCATION = 0x2000000

/** An array to be filled from 0 to `length`, in order. */
export function resultArray<A>(name: string, length: number): A[] {
  checkLimit(name, ARRAY, length, USE_ITERATOR)
  return new Array<A>(Math.min(length, LONGEST_PREALLOCATION))
}
