import {
  checkIterable,
  checkNumberAt,
  checkRange,
  hintForList,
  isIntegerIn,
  isTypedArray,
  notAnInteger,
} from '../calls/arguments.js'
import { mustBe } from '../calls/errors.js'
import { type NodeLimitOptions, nodeBudget } from '../calls/limits.js'
import { checkNoOptions, optionsIfAny } from '../calls/options.js'
import type { BitSet } from '../trie/bitset.js'
import { IndexCollector, collectRuns } from '../trie/building/collectors.js'
import { fromDenseList } from '../trie/building/image.js'
import { fromRun } from '../trie/building/run.js'
import { combine } from '../trie/combining/combine.js'
import { Rule } from '../trie/combining/rule.js'
import { END } from '../trie/geometry.js'

/**
 * The indices from `from` up to, but not including, `to`.
 *
 * @example
 * const firstPage: B.Range = [0, 50]
 * assert.equal(B.cardinality(B.range(...firstPage)), 50)
 *
 * @category Types
 */
export type Range = readonly [from: number, to: number]

function isList(value: Iterable<unknown>): value is Iterable<unknown> & ArrayLike<unknown> {
  return Array.isArray(value) || isTypedArray(value)
}

function collect(name: string, indices: Iterable<unknown>): BitSet {
  const collector = new IndexCollector()
  if (isList(indices)) {
    const start = collector.startWith(indices)
    const rest = start < indices.length && fromDenseList(indices, start)
    if (rest) return combine(Rule.UNION, collector.finish(), rest)
    for (let n = start; n < indices.length; n++) collector.add(checkNumberAt(name, n, indices[n], 0, END - 1))
  } else {
    let n = 0
    for (const index of indices) collector.add(checkNumberAt(name, n++, index, 0, END - 1))
  }
  return collector.finish()
}

/**
 * The set of the given indices, in any order and with repeats allowed. Java's Roaring calls it `bitmapOf`.
 *
 * @example
 * assert.deepEqual(B.toArray(B.of(9, 2, 9)), [2, 9])
 *
 * @cost O(n) for ascending indices, otherwise O(n log n) at worst.
 * @throws RangeError or TypeError if an argument is not an index.
 * @category Build
 */
export function of(...indices: readonly number[]): BitSet {
  const hint = hintForList(indices[0])
  if (hint !== '') throw notAnInteger('of', 'element 0', indices[0], 0, END - 1, hint)
  return collect('of', indices)
}

/**
 * The set of the indices in an array or any other iterable, in any order and with repeats allowed. It does the work of
 * `new Set(indices)`, or of Roaring's `addMany`.
 *
 * @example
 * assert.deepEqual(B.toArray(B.fromIterable(new Set([5, 1]))), [1, 5])
 *
 * @cost O(n) for ascending indices, otherwise O(n log n) at worst.
 * @throws RangeError or TypeError if an element is not an index. The message gives its position.
 * @throws TypeError for a typed array of bytes, such as a `Buffer`, which {@link fromBytes} reads.
 * @category Build
 */
export function fromIterable(indices: Iterable<number>): BitSet {
  const name = 'fromIterable'
  checkNoOptions(name, arguments)
  checkIterable(name, indices, 'an iterable of indices')
  if (isTypedArray(indices) && indices.BYTES_PER_ELEMENT === 1) {
    const advice = 'use fromBytes for the bytes of a set, or pass [...array] if they are indices'
    throw new TypeError(`${mustBe(name, 'the input', 'indices and not bytes', indices)}; ${advice}`)
  }
  return collect(name, indices)
}

/**
 * The set of the indices from `from` up to, but not including, `to`. The package `roaring` calls it `fromRange`.
 *
 * @example
 * assert.deepEqual(B.toArray(B.range(3, 6)), [3, 4, 5])
 *
 * @cost O(depth), however long the range.
 * @throws RangeError unless `0 <= from <= to <= MAX_INDEX + 1`, in integers.
 * @throws TypeError if it is given a step.
 * @category Build
 */
export function range(from: number, to: number): BitSet
export function range(from: number, to: number, step?: unknown): BitSet {
  if (step !== undefined)
    throw new TypeError(mustBe('range', 'a third argument', 'left out, as there is no step', step))
  return fromRun(...checkRange('range', from, to))
}

/**
 * The union of half-open ranges, in any order and with overlaps allowed. For pairs with both ends included, add 1 to
 * each `to`.
 *
 * @example
 * assert.deepEqual(B.toArray(B.fromRanges([[8, 10], [0, 2], [1, 3]])), [0, 1, 2, 8, 9])
 *
 * @cost O(depth) for each range, after sorting them if they are out of order.
 * @throws TypeError if an element is not a pair of numbers.
 * @throws RangeError if a pair is not a range, or the set needs more than `maxNodes` nodes, by default 2^22.
 * @category Build
 */
export function fromRanges(ranges: Iterable<Range>, options: NodeLimitOptions | undefined): BitSet
export function fromRanges(ranges: Iterable<Range>): BitSet
export function fromRanges(ranges: unknown): BitSet {
  const name = 'fromRanges'
  const { maxNodes } = optionsIfAny(name, arguments, ['maxNodes'])
  const onNode = nodeBudget(name, maxNodes, 'the codec bitSetFromRanges({ maxNodes }) or fromRanges')
  return collectRuns((add) => readPairs(name, ranges, add), onNode)
}

function readPairs(name: string, ranges: unknown, add: (from: number, to: number) => void): void {
  let position = 0
  for (const pair of checkIterable(name, ranges, 'an iterable of [from, to] pairs')) {
    if (!Array.isArray(pair) || pair.length !== 2) {
      throw new TypeError(mustBe(name, `element ${position}`, 'a [from, to] pair', pair))
    }
    const from: unknown = pair[0]
    const to: unknown = pair[1]
    // The position is put into words only for a pair that fails.
    if (isIntegerIn(from, 0, END) && isIntegerIn(to, from, END)) add(from + 0, to + 0)
    else checkRange(`${name}: element ${position}`, from, to)
    position++
  }
}
