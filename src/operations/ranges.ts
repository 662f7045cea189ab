import { checkBoolean, checkRange } from '../calls/arguments.js'
import { type OverRange, dualOf } from '../calls/call-forms.js'
import type { BitSet } from '../trie/bitset.js'
import { fromRun } from '../trie/building/run.js'
import { combine } from '../trie/combining/combine.js'
import { Rule } from '../trie/combining/rule.js'
import { countBelow } from '../trie/reading/order.js'

/**
 * The set with every index from `from` up to, but not including, `to` added. In Java it is `set(from, to)`, and Roaring
 * calls it `addRange`.
 *
 * @example
 * assert.deepEqual(B.setRange(B.of(1), 8, 11), B.of(1, 8, 9, 10))
 *
 * @cost O(depth), however long the range.
 * @throws RangeError unless `0 <= from <= to <= MAX_INDEX + 1`, in integers.
 * @category Ranges
 * @function
 */
export const setRange: OverRange<BitSet> = /* @__PURE__ */ dualOf(
  'setRange',
  3,
  checkRange,
  (bits, from, to) => combine(Rule.UNION, bits, fromRun(from, to)),
  'use setRangeTo for a value',
)

/**
 * The set with every index from `from` up to, but not including, `to` removed. In Java it is `clear(from, to)`, and
 * Roaring calls it `removeRange`.
 *
 * @example
 * assert.deepEqual(B.clearRange(B.range(0, 6), 1, 5), B.of(0, 5))
 *
 * @cost O(depth), however long the range.
 * @throws RangeError unless `0 <= from <= to <= MAX_INDEX + 1`, in integers.
 * @category Ranges
 * @function
 */
export const clearRange: OverRange<BitSet> = /* @__PURE__ */ dualOf('clearRange', 3, checkRange, (bits, from, to) =>
  combine(Rule.DIFFERENCE, bits, fromRun(from, to)),
)

/**
 * The set with every bit from `from` up to, but not including, `to` inverted. In Java it is `flip(from, to)`.
 * `flipRange(bits, 0, width)` is the complement within a width.
 *
 * @example
 * assert.deepEqual(B.flipRange(B.of(1, 9), 0, 4), B.of(0, 2, 3, 9))
 *
 * @cost O(depth + nodes within the range). The result may take up to ten nodes for each isolated member.
 * @throws RangeError unless `0 <= from <= to <= MAX_INDEX + 1`, in integers.
 * @category Ranges
 * @function
 */
export const flipRange: OverRange<BitSet> = /* @__PURE__ */ dualOf('flipRange', 3, checkRange, (bits, from, to) =>
  combine(Rule.SYMMETRIC_DIFFERENCE, bits, fromRun(from, to)),
)

/**
 * Counts the set bits from `from` up to, but not including, `to`. Roaring calls it `rangeCardinality`.
 *
 * @example
 * assert.equal(B.countRange(B.of(2, 5, 9), 2, 9), 2)
 *
 * @cost O(depth), however long the range.
 * @throws RangeError unless `0 <= from <= to <= MAX_INDEX + 1`, in integers.
 * @category Ranges
 * @function
 */
export const countRange: OverRange<number> = /* @__PURE__ */ dualOf(
  'countRange',
  3,
  checkRange,
  (bits, from, to) => countBelow(bits, to) - countBelow(bits, from),
)

/**
 * {@link setRange} if `value` is true, and {@link clearRange} if it is false. In Java it is `set(from, to, value)`.
 *
 * @example
 * assert.deepEqual(B.setRangeTo(B.range(0, 4), 1, 3, false), B.of(0, 3))
 *
 * @cost O(depth), however long the range.
 * @throws RangeError unless `0 <= from <= to <= MAX_INDEX + 1`, in integers.
 * @throws TypeError if `value` is not a boolean.
 * @category Ranges
 * @function
 */
export const setRangeTo: {
  (from: number, to: number, value: boolean): (bits: BitSet) => BitSet
  (bits: BitSet, from: number, to: number, value: boolean): BitSet
} = /* @__PURE__ */ dualOf(
  'setRangeTo',
  4,
  (name, from, to, value): [number, number, boolean] => [
    ...checkRange(name, from, to),
    checkBoolean(name, 'the value', value),
  ],
  (bits, from, to, value) => combine(value ? Rule.UNION : Rule.DIFFERENCE, bits, fromRun(from, to)),
)
