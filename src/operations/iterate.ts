import { checkBoolean, checkSet, checkStart } from '../calls/arguments.js'
import { resultArray } from '../calls/limits.js'
import { checkOptions } from '../calls/options.js'
import { type BitSet, sizeOf } from '../trie/bitset.js'
import { END } from '../trie/geometry.js'
import { Cursor, NOT_FOUND, seekClear, seekSet } from '../trie/reading/cursor.js'
import { forEachIndex } from '../trie/reading/walk.js'
import type { Range } from './build.js'

/**
 * Where {@link values} starts, and which way it goes.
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
  /** Whether to go from high indices to low ones. The default is false. */
  readonly reverse?: boolean | undefined
}

/** What built-in iterators inherit: `[Symbol.iterator]` and, where the engine has them, helpers such as `take`. */
function iteratorPrototype(): object {
  return Object.getPrototypeOf(Object.getPrototypeOf([].values()) as object) as object
}

const ITERATOR = /* @__PURE__ */ iteratorPrototype()

/** Not a generator, which is several times slower because V8 cannot inline it into the caller's loop. */
function indicesOf(cursor: Cursor): IterableIterator<number> {
  const iterator = Object.create(ITERATOR) as IterableIterator<number>
  iterator.next = (): IteratorResult<number> => {
    const index = cursor.step()
    const done = index === NOT_FOUND
    // One literal for both outcomes lets the engine leave out the allocation.
    return { value: done ? undefined : index, done } as IteratorResult<number>
  }
  return iterator
}

function* runsOf(bits: BitSet): IterableIterator<Range> {
  for (let from = seekSet(bits, 0, true); from !== NOT_FOUND;) {
    const to = seekClear(bits, from, true)
    yield [from, to]
    from = seekSet(bits, to, true)
  }
}

/**
 * A lazy iterator over the indices, ascending unless `reverse` is set.
 *
 * @example
 * assert.deepEqual([...B.values(B.of(1, 5, 9), { from: 5 })], [5, 9])
 * const [highest] = B.values(B.full, { reverse: true })
 * assert.equal(highest, B.MAX_INDEX)
 *
 * @cost O(depth) to start, then amortised O(1) for each index.
 * @throws RangeError if `from` is not an integer from 0 to `MAX_INDEX + 1`, or in reverse from -1 to {@link MAX_INDEX}.
 * @throws TypeError for an unknown option.
 * @category Iterate
 */
export function values(bits: BitSet, options?: ValuesOptions): IterableIterator<number> {
  checkSet('values', bits)
  const { from, reverse = false } = checkOptions('values', options, ['from', 'reverse'])
  const forward = !checkBoolean('values', 'reverse', reverse)
  const start = from === undefined ? (forward ? 0 : END) : checkStart('values', from, forward)
  return indicesOf(new Cursor(bits, true, start, forward))
}

/**
 * A lazy iterator over the maximal runs of consecutive indices, ascending and half-open.
 *
 * @example
 * assert.deepEqual([...B.ranges(B.of(0, 1, 2, 8))], [[0, 3], [8, 9]])
 *
 * @cost O(depth) for each run, however long.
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
  const indices = resultArray<number>('toArray', sizeOf(checkSet('toArray', bits)))
  let position = 0
  forEachIndex(bits, (index) => {
    indices[position++] = index
  })
  return indices
}
