// Sizes past which a result would crash the engine or exhaust its memory rather than fail cleanly.
import { END } from '../trie/geometry.js'
import type { OnBranch } from '../trie/reading/validate.js'
import { checkInteger } from './arguments.js'

export interface Limit {
  readonly most: number
  readonly unit: string
  /** The same number as people know it. */
  readonly label?: string
}

/** The size of the largest `java.util.BitSet`. */
export const BYTES: Limit = { most: 0x10000000, unit: 'bytes', label: '256 MiB' }
export const TEXT: Limit = { most: 0x10000000, unit: 'characters', label: '2^28' }
export const BIGINT: Limit = { most: 0x40000000, unit: 'bits', label: '2^30' }
export const ARRAY: Limit = { most: 0x4000000, unit: 'elements', label: '2^26' }
export const NODES: Limit = { most: 0x400000, unit: 'trie nodes', label: '2^22' }

export const REPEATS: Limit = { most: 0x400000, unit: 'elements in repeated branches', label: '2^22' }

/** V8's largest `Set` or `Map`. */
export const SET: Limit = { most: 0x1000000, unit: 'members', label: '2^24' }

export const USE_COMPACT_FORM = 'use ranges, toRangeString or Roaring (toRoaring64)'
export const USE_ITERATOR = 'iterate with values or ranges, or use Roaring (toRoaring64)'
export const READ_IN_PARTS = 'read it in parts (as ranges or Roaring) and join them with union'

export const checkLimit = (name: string, limit: Limit, size: number, advice: string): void => {
  if (size > limit.most) {
    const label = limit.label === undefined ? '' : ` (${limit.label})`
    throw new RangeError(
      `${name}: needs at least ${size} ${limit.unit}, but the limit is ${limit.most}${label}; ${advice}`,
    )
  }
}

/**
 * Limits the memory of a set that is read from a compact format, in which a short input can describe a large set.
 *
 * @example
 * const small: B.NodeLimitOptions = { maxNodes: 1000 }
 * assert.equal(B.cardinality(B.fromString('0-999999', small)), 1_000_000)
 *
 * @category Types
 */
export interface NodeLimitOptions {
  /**
   * The most trie nodes that one call may build. A node takes at most 320 bytes in Node. Raise it to open a large
   * stored set, or lower it to bound memory. The default is 2^22, and for 32-bit Roaring there is none. It does not
   * bound the number of members: for that, check the `cardinality` or the `length` of the result.
   */
  readonly maxNodes?: number | undefined
}

/** Returns `undefined` for an option that is left out. */
export const checkMaxNodes = (name: string, maxNodes: unknown): number | undefined =>
  maxNodes === undefined ? undefined : checkInteger(name, 'maxNodes', maxNodes, 0, END)

/**
 * A function to call for each node built from compact input. It throws when there are too many.
 *
 * @param raiser The calls that take another limit.
 */
export const nodeBudget = (name: string, maxNodes: unknown, raiser: string): (() => void) => {
  const most = checkMaxNodes(name, maxNodes)
  const limit = most === undefined ? NODES : { most, unit: NODES.unit }
  let nodes = 0
  return () => {
    if (++nodes > limit.most) checkLimit(name, limit, nodes, `for more, use ${raiser} with a higher maxNodes`)
  }
}

/** Most sets have fewer, and are checked with no table. Lowering this, or `REPEATS`, would refuse values that opened. */
const UNCOUNTED_BRANCHES = 1000

/**
 * A function to call for each branch of a value. A query cache may leave one array at many places of a sound set, and
 * `structuredClone` keeps that. But ten arrays can then spell out 2^45 leaves, so this throws at too many repeats.
 */
export const repeatBudget = (name: string): OnBranch => {
  // A `WeakSet` of millions of arrays is fifty times slower.
  const seen = new Set<readonly unknown[]>()
  let branches = 0
  let repeated = 0
  return (branch) => {
    if (++branches <= UNCOUNTED_BRANCHES) return
    // A full `Set` would throw, and a sound set of more branches must still open.
    if (seen.size === SET.most) seen.clear()
    if (!seen.has(branch)) seen.add(branch)
    else checkLimit(name, REPEATS, (repeated += branch.length), 'if you trust the value, pass it through JSON')
  }
}

/** V8 makes a slow dictionary of an array that is created longer than this, but not of one that grows. */
const LONGEST_PREALLOCATION = 0x2000000

/** An array to be filled from 0 to `length`, in order. */
export const resultArray = <A>(name: string, length: number): A[] => {
  checkLimit(name, ARRAY, length, USE_ITERATOR)
  return new Array<A>(Math.min(length, LONGEST_PREALLOCATION))
}
