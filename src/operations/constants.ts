import { type BitSet, deepFreeze, wrap } from '../trie/bitset.js'
import { fromRun } from '../trie/building/run.js'
import { END } from '../trie/geometry.js'

/**
 * The highest index, 2^53 - 2. It leaves every index, count, length and range end a safe integer.
 *
 * @example
 * assert.equal(B.MAX_INDEX, Number.MAX_SAFE_INTEGER - 1)
 *
 * @category Constants
 */
export const MAX_INDEX: number = 9007199254740990

/**
 * The set without any index.
 *
 * @example
 * assert.equal(B.cardinality(B.empty), 0)
 *
 * @category Constants
 */
export const empty: BitSet = /* @__PURE__ */ deepFreeze(/* @__PURE__ */ wrap(false, 0))

/**
 * The set of every index from 0 to {@link MAX_INDEX}. It takes ten small nodes.
 *
 * @example
 * assert.equal(B.cardinality(B.full), B.MAX_INDEX + 1)
 *
 * @category Constants
 */
export const full: BitSet = /* @__PURE__ */ deepFreeze(/* @__PURE__ */ fromRun(0, END))
