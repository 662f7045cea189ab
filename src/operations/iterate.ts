import { checkBoolean, checkBound, checkSet } from '../calls/arguments.js'
import { resultArray } from '../calls/limits.js'
import { checkOptions, optionsIfAny } from '../calls/options.js'
import { type BitSet, sizeOf } from '../trie/bitset.js'
import { within } from '../trie/combining/within.js'
import { END } from '../trie/geometry.js'
import { listIndices } from '../trie/reading/walk.js'
import type { Range } from './build.js'
import { indicesOf, runsOf } from './iterators.js'

/**
 * Where {@link values}, {@link ranges} and {@link toArray} start and stop, and which way they go.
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

const OPTIONS = ['from', 'reverse', 'to'] as const

function checkCourse(
  name: string,
  { from, to, reverse = false }: Partial<Record<keyof ValuesOptions, unknown>>,
): { start: number; stop: number; forward: boolean } {
  const forward = !checkBoolean(name, 'reverse', reverse)
  const start = from === undefined ? (forward ? 0 : END - 1) : checkBound(name, 'from', from, forward)
  const stop = to === undefined ? (forward ? END : -1) : checkBound(name, 'to', to, forward)
  if (forward ? start <= stop : start >= stop) return { start, stop, forward }
  const advice = forward ? 'to go down, add reverse: true' : `to go down, write from: ${stop - 1}, to: ${start - 1}`
  throw new RangeError(`${name}: from ${start} to ${stop} runs against the direction; ${advice}`)
}

/** The members that `values` would give with these options, and its direction. */
function chosen(name: string, bits: BitSet, args: IArguments): { members: BitSet; forward: boolean } {
  checkSet(name, bits)
  const { start, stop, forward } = checkCourse(name, optionsIfAny(name, args, OPTIONS))
  const low = forward ? start : stop + 1
  const high = forward ? stop : start + 1
  return { members: high - low === END ? bits : within(bits, low, high), forward }
}

/**
 * A lazy iterator over the indices, ascending unless `reverse` is set. Java calls it `stream`. Like an array's, it has
 * helpers such as `take` where the engine does.
 *
 * @example
 * assert.deepEqual([...B.values(B.of(1, 5, 9), { from: 5 })], [5, 9])
 * assert.deepEqual([...B.values(B.full, { from: 40, to: 43 })], [40, 41, 42])
 * const [highest] = B.values(B.full, { reverse: true })
 * assert.equal(highest, B.MAX_INDEX)
 *
 * @cost O(depth) to start, then amortised O(1) for each index.
 * @throws RangeError if `from` or `to` is not an integer from 0 to `MAX_INDEX + 1`, or in reverse from -1 to {@link MAX_INDEX};
 * or if they run against the direction.
 * @throws TypeError for an unknown option.
 * @category Iterate
 */
export function values(bits: BitSet, options?: ValuesOptions): ArrayIterator<number> {
  checkSet('values', bits)
  const { start, stop, forward } = checkCourse('values', checkOptions('values', options, OPTIONS))
  return indicesOf(bits, start, stop, forward)
}

/**
 * A lazy iterator over the maximal runs of consecutive indices, half-open. With the options of {@link values}, it gives
 * the runs of the same members in the same direction. Each is still `[from, to)`.
 *
 * @example
 * assert.deepEqual([...B.ranges(B.of(0, 1, 2, 8))], [[0, 3], [8, 9]])
 * assert.deepEqual([...B.ranges(B.of(0, 1, 2, 8), { to: 0, reverse: true })], [[8, 9], [1, 3]])
 *
 * @cost O(depth) for each run, however long, and nothing for what is left out.
 * @throws TypeError if `bits` is not a set.
 * @throws RangeError or TypeError for a bad option, as {@link values} does.
 * @category Iterate
 */
export function ranges(bits: BitSet, options: ValuesOptions | undefined): ArrayIterator<Range>
export function ranges(bits: BitSet): ArrayIterator<Range>
export function ranges(bits: BitSet): ArrayIterator<Range> {
  const { members, forward } = chosen('ranges', bits, arguments)
  return runsOf(members, forward)
}

/**
 * The indices as a new array, ascending. It takes the options of {@link values}.
 *
 * @example
 * assert.deepEqual(B.toArray(B.of(9, 2)), [2, 9])
 * assert.deepEqual(B.toArray(B.full, { from: 25, to: 28 }), [25, 26, 27])
 *
 * @cost O(depth + length of the result).
 * @throws RangeError if the result would have more than 2^26 indices.
 * @throws RangeError or TypeError for a bad option, as {@link values} does.
 * @category Iterate
 */
export function toArray(bits: BitSet, options: ValuesOptions | undefined): number[]
export function toArray(bits: BitSet): number[]
export function toArray(bits: BitSet): number[] {
  const { members, forward } = chosen('toArray', bits, arguments)
  const indices = listIndices(members, resultArray('toArray', sizeOf(members)))
  return forward ? indices : indices.reverse()
}
