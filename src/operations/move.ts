import { checkHolds, checkInteger, checkRange, checkSet } from '../calls/arguments.js'
import { type OverRange, dual, dualOf } from '../calls/call-forms.js'
import { mustBe } from '../calls/errors.js'
import { type BitSet, sizeOf } from '../trie/bitset.js'
import { dragged } from '../trie/editing/drag.js'
import { deposited, extracted } from '../trie/editing/renumber.js'
import { mirrored, moved, sliced, spliced } from '../trie/editing/shift.js'
import { END } from '../trie/geometry.js'
import { areEqual } from '../trie/reading/compare.js'
import { lengthOf } from '../trie/reading/seek.js'

/** Refuses a move that would take the last index of a set of this length past the highest. */
function checkRoom(name: string, subject: string, value: number, most: number, length: number): void {
  if (value <= most) return
  throw new RangeError(
    `${name}: ${subject} must be at most ${most}, or index ${length - 1} passes MAX_INDEX, but got ${value}`,
  )
}

/**
 * The bits from `from` up to, but not including, `to`, moved down so that `from` becomes 0. In Java it is
 * `get(from, to)`.
 *
 * @example
 * assert.deepEqual(B.slice(B.of(1, 10, 12, 20), 10, 20), B.of(0, 2))
 *
 * @cost O(depth + nodes within the range), and O(depth) for each long run there, as in {@link shift}.
 * @throws RangeError unless `0 <= from <= to <= MAX_INDEX + 1`, in integers.
 * @category Move
 * @function
 */
export const slice: OverRange<BitSet> = /* @__PURE__ */ dualOf('slice', 3, checkRange, sliced)

/**
 * Adds `by` to each index. Roaring calls it `addOffset`. With a negative `by`, indices that fall below 0 are dropped.
 *
 * @example
 * assert.deepEqual(B.shift(B.of(1, 5), 10), B.of(11, 15))
 * assert.deepEqual(B.shift(B.of(1, 5), -2), B.of(3))
 *
 * @cost O(nodes), and O(depth) for each long run, which takes that many nodes once it is unaligned.
 * @throws RangeError if `by` is not a safe integer, or an index would exceed {@link MAX_INDEX}.
 * @category Move
 * @function
 */
export const shift: {
  (by: number): (bits: BitSet) => BitSet
  (bits: BitSet, by: number): BitSet
} = /* @__PURE__ */ dual(
  'shift',
  (name, by) => checkInteger(name, 'by', by, -END, END),
  (bits, by) => {
    if (by < 0) return sliced(bits, -by, END)
    const length = lengthOf(bits)
    checkRoom('shift', 'by', by, END - length, length)
    return moved(bits, by)
  },
)

function checkSplice(name: string, at: unknown, removed: unknown, inserted: unknown): [number, number, number] {
  const start = checkInteger(name, 'at', at, 0, END)
  return [
    start,
    checkInteger(name, 'removed', removed, 0, END - start),
    checkInteger(name, 'inserted', inserted, 0, END),
  ]
}

/**
 * Renumbers a set of positions after a list's `splice`. At position `at`, it deletes `removed` positions and inserts
 * `inserted` clear ones, and the later indices move. For one position, Go's bitset has `InsertAt` and `DeleteAt`. For
 * many scattered rows, one call of {@link extract} or {@link deposit} is much faster. For a drag, use {@link move}: two
 * splices would clear the dragged row. See [rows that move](../../docs/tables.md#rows-that-move).
 *
 * @example
 * const selected = B.of(1, 5, 9)
 * // Row 5 is deleted, or two rows are inserted before it.
 * assert.deepEqual(B.splice(selected, 5, 1, 0), B.of(1, 8))
 * assert.deepEqual(B.splice(selected, 5, 0, 2), B.of(1, 7, 11))
 *
 * @cost O(depth + nodes after the removed positions), and O(depth) for each long run there, as in {@link shift}.
 * The nodes wholly below `at` stay shared.
 * @throws RangeError unless the three are integers from 0 to `MAX_INDEX + 1`, and `at + removed` is too; or if a
 * member would exceed {@link MAX_INDEX}.
 * @category Move
 * @function
 */
export const splice: {
  (at: number, removed: number, inserted: number): (bits: BitSet) => BitSet
  (bits: BitSet, at: number, removed: number, inserted: number): BitSet
} = /* @__PURE__ */ dualOf('splice', 4, checkSplice, (bits, at, removed, inserted) => {
  const length = lengthOf(bits)
  if (length > at + removed) checkRoom('splice', 'inserted', inserted, END - length + removed, length)
  return spliced(bits, at, at + removed, inserted - removed)
})

function checkMove(name: string, rows: unknown, to: unknown): [BitSet, number] {
  const block = checkSet(name, rows, 'the rows')
  return [block, checkInteger(name, 'to', to, 0, END - sizeOf(block))]
}

/**
 * Renumbers a set of positions after a list's `rows` are dragged. They are taken out, and put back as one block, in
 * their order. `to` is where the first of them lands in the new list, as in dnd-kit's `arrayMove` for one row. A set
 * does not know the list's length, so `to` is not clamped, and does not count from the end. See
 * [rows that move](../../docs/tables.md#rows-that-move).
 *
 * @example
 * // Row 0 becomes row 2.
 * assert.deepEqual(B.move(B.of(0, 3), B.of(0), 2), B.of(2, 3))
 * // Rows 1 and 4 are dropped before the old row 6. Those that come from below it make room.
 * const rows = B.of(1, 4)
 * assert.deepEqual(B.move(B.of(0, 1, 4), rows, 6 - B.rank(rows, 6)), B.of(0, 4, 5))
 *
 * @cost At most O(depth) for each node in the stretch that the drag passes over, and a {@link complement} of `rows`.
 * The nodes wholly outside that stretch stay shared.
 * @throws RangeError if `to` is not an integer from 0 to `MAX_INDEX + 1 - cardinality(rows)`.
 * @throws TypeError if `bits` or `rows` is not a set.
 * @category Move
 * @function
 */
export const move: {
  (rows: BitSet, to: number): (bits: BitSet) => BitSet
  (bits: BitSet, rows: BitSet, to: number): BitSet
} = /* @__PURE__ */ dualOf('move', 3, checkMove, dragged)

function checkMask(name: string, mask: unknown): BitSet {
  return checkSet(name, mask, 'the mask')
}

/**
 * Keeps only the positions in `mask`, and closes the gaps between them, as x86's `PEXT` does. If the n-th member of
 * `mask`, counted from 0, is in `bits`, then n is in the result. Members of `bits` outside `mask` are dropped.
 * {@link deposit} goes the other way. See [rows that move](../../docs/tables.md#rows-that-move).
 *
 * @example
 * // Rows 0 and 4 are deleted.
 * assert.deepEqual(B.extract(B.of(1, 4, 9), B.complement(B.of(0, 4))), B.of(0, 7))
 * // The selected rows, as positions in a filtered view.
 * assert.deepEqual(B.extract(B.of(10, 15, 30), B.of(10, 20, 30)), B.of(0, 2))
 *
 * @cost At most O(depth) for each node of `bits`. The nodes wholly below the first gap in `mask` stay shared.
 * @throws TypeError if an argument is not a set.
 * @category Move
 * @function
 */
export const extract: {
  (mask: BitSet): (bits: BitSet) => BitSet
  (bits: BitSet, mask: BitSet): BitSet
} = /* @__PURE__ */ dual('extract', checkMask, extracted)

/**
 * Spreads a set out to the positions in `mask`. If n is in `bits`, then the n-th member of `mask`, counted from 0, is
 * in the result. {@link extract} undoes it. Unlike x86's `PDEP` and Go's `Deposit`, it refuses surplus members:
 * `slice(bits, 0, cardinality(mask))` drops them first. See [rows that move](../../docs/tables.md#rows-that-move).
 *
 * @example
 * // Rows are inserted, and are 0 and 4 of the new list.
 * assert.deepEqual(B.deposit(B.of(0, 7), B.complement(B.of(0, 4))), B.of(1, 9))
 * // Positions in a filtered view, as rows.
 * assert.deepEqual(B.deposit(B.of(0, 2), B.of(10, 20, 30)), B.of(10, 30))
 *
 * @cost At most O(depth) for each node of `bits`. The nodes wholly below the first gap in `mask` stay shared.
 * @throws RangeError if a member of `bits` is `cardinality(mask)` or more.
 * @throws TypeError if an argument is not a set.
 * @category Move
 * @function
 */
export const deposit: {
  (mask: BitSet): (bits: BitSet) => BitSet
  (bits: BitSet, mask: BitSet): BitSet
} = /* @__PURE__ */ dual('deposit', checkMask, (bits, mask) => {
  const highest = lengthOf(bits) - 1
  if (highest < sizeOf(mask)) return deposited(bits, mask)
  throw new RangeError(mustBe('deposit', 'each member', `below ${sizeOf(mask)}, the cardinality of the mask`, highest))
})

/**
 * Renumbers a set of positions after a list of `width` rows is reversed: index i becomes `width - 1 - i`. To visit the
 * members from the highest, use {@link values} with its option `reverse`. See
 * [rows that move](../../docs/tables.md#rows-that-move).
 *
 * @example
 * assert.deepEqual(B.reverse(B.of(0, 1, 4), 10), B.of(5, 8, 9))
 *
 * @cost O(nodes), and O(depth) for each long run, as in {@link shift}.
 * @throws RangeError if `width` is not an integer from 0 to `MAX_INDEX + 1`, or a member is `width` or more.
 * @category Move
 * @function
 */
export const reverse: {
  (width: number): (bits: BitSet) => BitSet
  (bits: BitSet, width: number): BitSet
} = /* @__PURE__ */ dual(
  'reverse',
  (name, width) => checkInteger(name, 'width', width, 0, END),
  (bits, width) => {
    checkHolds('reverse', 'width', width, lengthOf(bits))
    const reversed = mirrored(bits, width)
    return areEqual(reversed, bits) ? bits : reversed
  },
)
