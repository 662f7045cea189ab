/**
 * An immutable set of integers, and pure functions over it. This entry has no run-time dependency.
 *
 * - **Indices** are integers from 0 to {@link MAX_INDEX}. **Ranges** are half-open: `from` is in, and `to` is out.
 * - **Two call forms.** A function with two signatures takes the set first, `set(bits, 3)`, or last, `pipe(bits, set(3))`.
 * - **Nothing changed, same object.** A result that equals the first set is that set.
 * - **A bad argument throws** at once: `RangeError` for a bad number or an exceeded limit, `TypeError` for a wrong
 *   type or an unknown option, `SyntaxError` for malformed text or bytes.
 *   Nothing is rounded, wrapped or coerced.
 * - **Costs** are in *depth*, the height of the trie (3 at a million, and never over 10), and in *nodes*.
 *   Dense bits take a node for every 1,024 indices, and a run of any length takes O(depth) nodes.
 *
 * Examples assume these imports:
 *
 * ```ts
 * import assert from 'node:assert/strict'
 * import { pipe } from 'fp-ts/lib/function.js'
 * import * as O from 'fp-ts/lib/Option.js'
 * import * as B from 'persistent-bitset'
 * ```
 *
 * @category API
 * @module persistent-bitset
 */
export type { BitSet } from './trie/bitset.js'

export { MAX_INDEX, empty, full } from './operations/constants.js'
export { type Range, fromIterable, fromRanges, of, range } from './operations/build.js'
export { clear, flip, has, set, setTo } from './operations/one-bit.js'
export { clearRange, countRange, flipRange, setRange, setRangeTo } from './operations/ranges.js'
export { deposit, extract, move, reverse, shift, slice, splice } from './operations/move.js'
export { cardinality, isEmpty, length, max, min } from './operations/measure.js'
export { nextClearBit, nextClearRun, nextSetBit, previousClearBit, previousSetBit } from './operations/search.js'
export { drop, rank, select, take } from './operations/order.js'
export {
  complement,
  difference,
  intersection,
  intersectionAll,
  symmetricDifference,
  union,
  unionAll,
} from './operations/algebra.js'
export { equals, hashCode, intersectionCardinality, intersects, isSubset } from './operations/compare.js'
export { type Patch, applyPatch, diff, invertPatch } from './operations/changes.js'
export { type ValuesOptions, ranges, toArray, values } from './operations/iterate.js'
export { every, filter, foldMap, forEach, map, partition, reduce, some } from './operations/fold.js'
export { getInt, getUint, setInt, setUint } from './operations/fields.js'
export {
  BooleanAlgebra,
  Eq,
  IntersectionMonoid,
  Ord,
  Show,
  SymmetricDifferenceGroup,
  UnionMonoid,
} from './operations/instances.js'
export { asReadonlySet } from './operations/set-view.js'
export { readable } from './operations/readable.js'
export { isBitSet } from './operations/guard.js'

export type { NodeLimitOptions } from './calls/limits.js'
export type { BytesInput } from './formats/input.js'
export type { WidthOptions } from './formats/width.js'
export { type FromBytesOptions, type ToBytesOptions, fromBytes, toBytes } from './formats/bytes.js'
export { fromLongs, toLongs } from './formats/longs.js'
export { fromWords, toWords } from './formats/words.js'
export { fromBooleans, toBooleans } from './formats/booleans.js'
export { fromBigInt, toBigInt } from './formats/bigint.js'
export {
  type FromBinaryOptions,
  type ToBinaryOptions,
  fromBinary,
  fromHex,
  toBinary,
  toHex,
} from './formats/numerals.js'
export type { FromStringOptions } from './formats/list-options.js'
export { fromString, toRangeString, toString } from './formats/lists.js'
export {
  type ReadRoaringOptions,
  type ReadRoaringResult,
  fromRoaring,
  fromRoaring64,
  readRoaring,
  readRoaring64,
  toRoaring,
  toRoaring64,
} from './formats/roaring/index.js'
