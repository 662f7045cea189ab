import { checkBoolean, checkBound, checkSet } from '../calls/arguments.js'
import { resultArray } from '../calls/limits.js'
import { checkOptions } from '../calls/options.js'
import { type BitSet, sizeOf } from '../trie/bitset.js'
import { END } from '../trie/geometry.js'
import { listIndices } from '../trie/reading/walk.js'
import type { Range } from './build.js'
import { indicesOf, runsOf } from './iterators.js'

/**
 * Where {@link values} starts and stops, and which way it goes.
 *
 * @example
 * const downFromFive: B.ValuesOptions = { from: 5, reverse: true }
 * assert.deepEqual([...B.values(B.of(1, 5, 9), downFromFive)], [5, 1])
 *
 * @category Types
 */
export interface ValuesOptions {
  /** The first index to consider. By default, the end of the set at which the iteration starts. */
  readonly from?: number | undefined
  /** The index to stop before, in the direction of travel. By default it goes on to the end of the set. */
  readonly to?: number | undefined
  /** Whether to go from high indices to low ones. The default is false. */
  readonly reverse?: boolean | undefined
}

/**
 * A lazy iterator over the indices, ascending unless `reverse` is set.
 *
 * @example
 * assert.deepEqual([...B.values(B.of(1, 5, 9), { from: 5 })], [5, 9])
 * assert.deepEqual([...B.values(B.full, { from: 40, to: 43 })], [40, 41, 42])
 * const [highest] = B.values(B.full, { reverse: true })
 * assert.equal(highest, B.MAX_INDEX)
 *
 * @cost O(depth) to start, then amortised O(1) for each index.
 * @throws RangeError if `from` or `to` is not an integer from 0 to `MAX_INDEX + 1`, or in reverse from -1 to {@link MAX_INDEX}.
 * @throws TypeError for an unknown option.
 * @category Iterate
 */
export function values(bits: BitSet, options?: ValuesOptions): IterableIterator<number> {
  checkSet('values', bits)
  const { from, to, reverse = false } = checkOptions('values', options, ['from', 'reverse', 'to'])
  const forward = !checkBoolean('values', 'reverse', reverse)
  const start = from === undefined ? (forward ? 0 : END) : checkBound('values', 'from', from, forward)
  const stop = to === undefined ? (forward ? END : -1) : checkBound('values', 'to', to, forward)
  return indicesOf(bits, start, stop, forward)
}

/**
 * A lazy iterator over the maximal runs of consecutive indices, ascending and half-open.
 *
 * @example
 * assert.deepEqual([...B.ranges(B.of(0, 1, 2, 8))], [[0, 3], [8, 9]])
 *
 * @cost O(nodes + runs) in all, and at most O(depth) for each run, however long.
 * @throws TypeError if `bits` is not a set.
 * @category Iterate
 */
export function ranges(bits: BitSet): IterableIterator<Range> {
  return runsOf(checkSet('ranges', bits))
}

/**
 * The indices as a new array, ascending.
 *
 * @example
 * assert.deepEqual(B.toArray(B.of(9, 2)), [2, 9])
 *
 * @cost O(cardinality).
 * @throws RangeError if the set has more than 2^26 indices.
 * @category Iterate
 */
export function toArray(bits: BitSet): number[] {
  return listIndices(bits, resultArray('toArray', sizeOf(checkSet('toArray', bits))))
}
