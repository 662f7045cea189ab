import { checkBoolean, checkIndex, checkSet, notAnIndex } from '../calls/arguments.js'
import { type AtIndex, dual, dualOf } from '../calls/call-forms.js'
import { type BitSet, FORMAT, formatOf } from '../trie/bitset.js'
import { withBit } from '../trie/editing/point.js'
import { contains, containsIfUsual } from '../trie/reading/lookup.js'

const checkedHas = /* @__PURE__ */ dual('has', checkIndex, contains, 'use slice to read a range')

/**
 * Whether `index` is in the set. Java calls it `get`, C++ `test`, and Roaring `contains`.
 *
 * @example
 * assert.equal(B.has(B.of(3), 3), true)
 * assert.equal(pipe(B.of(3), B.has(4)), false)
 *
 * @cost O(depth).
 * @throws RangeError if `index` is not an integer from 0 to {@link MAX_INDEX}.
 * @category One bit
 * @function
 */
export const has: AtIndex<boolean> = function (bits: unknown, index: unknown): unknown {
  if (arguments.length !== 2) return Reflect.apply(checkedHas, undefined, arguments)
  return containsIfUsual(bits, index) ?? contains(checkSet('has', bits), checkIndex('has', index))
} as AtIndex<boolean>

/**
 * The set with `index` added. A `Set` calls it `add`, and other bitsets `insert`. If the index was already there, the
 * result is the same object.
 *
 * @example
 * assert.deepEqual(B.set(B.of(1), 3), B.of(1, 3))
 * assert.deepEqual([4, 2].reduce(B.set, B.empty), B.of(2, 4))
 *
 * @cost O(depth).
 * @throws RangeError if `index` is not an integer from 0 to {@link MAX_INDEX}.
 * @category One bit
 * @function
 */
export const set: AtIndex<BitSet> = /* @__PURE__ */ dual(
  'set',
  checkIndex,
  (bits, index) => withBit(bits, index, true),
  'use setTo for a value, setRange for a range, or setRangeTo for both',
)

/** Java's `clear()` empties a set, so `clear(bits)` is a natural mistake. */
function checkIndexToClear(name: string, value: unknown): number {
  if (formatOf(value) !== FORMAT) return checkIndex(name, value)
  throw notAnIndex(name, value, '; use empty for a set with no index, or difference')
}

/**
 * The set with `index` removed. A `Set` calls it `delete`, Roaring `remove`, and C++ `reset`. If the index was not
 * there, the result is the same object.
 *
 * @example
 * assert.deepEqual(B.clear(B.of(1, 3), 3), B.of(1))
 *
 * @cost O(depth).
 * @throws RangeError if `index` is not an integer from 0 to {@link MAX_INDEX}.
 * @category One bit
 * @function
 */
export const clear: AtIndex<BitSet> = /* @__PURE__ */ dual(
  'clear',
  checkIndexToClear,
  (bits, index) => withBit(bits, index, false),
  'use clearRange for a range',
)

/**
 * The set with `index` removed if it was there, and added if it was not. Other bitsets call it `toggle`.
 *
 * @example
 * assert.deepEqual(pipe(B.of(1), B.flip(1), B.flip(2)), B.of(2))
 *
 * @cost O(depth).
 * @throws RangeError if `index` is not an integer from 0 to {@link MAX_INDEX}.
 * @category One bit
 * @function
 */
export const flip: AtIndex<BitSet> = /* @__PURE__ */ dual(
  'flip',
  checkIndex,
  (bits, index) => {
    const added = withBit(bits, index, true)
    return added === bits ? withBit(bits, index, false) : added
  },
  'use flipRange for a range',
)

/**
 * The set with `index` added if `value` is true, and removed if it is false. In Java it is `set(index, value)`.
 *
 * @example
 * const checked = true
 * assert.deepEqual(B.setTo(B.empty, 7, checked), B.of(7))
 *
 * @cost O(depth).
 * @throws RangeError if `index` is not an integer from 0 to {@link MAX_INDEX}.
 * @throws TypeError if `value` is not a boolean.
 * @category One bit
 * @function
 */
export const setTo: {
  (index: number, value: boolean): (bits: BitSet) => BitSet
  (bits: BitSet, index: number, value: boolean): BitSet
} = /* @__PURE__ */ dualOf(
  'setTo',
  3,
  (name, index, value): [number, boolean] => [checkIndex(name, index), checkBoolean(name, 'the value', value)],
  withBit,
  'use setRangeTo for a range',
)
