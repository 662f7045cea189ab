import { repeatBudget } from '../calls/limits.js'
import type { BitSet } from '../trie/bitset.js'
import { isValid } from '../trie/reading/validate.js'

let trusted: BitSet | undefined

/** Runs a user's guard on a set that is known to be sound. However deep in it `isBitSet` is asked, that set costs O(1). */
export function guardTrusting(bits: BitSet, guard: (bits: BitSet) => boolean): boolean {
  trusted = bits
  try {
    return guard(bits)
  } finally {
    trusted = undefined
  }
}

/**
 * Whether a value is a well-formed set, with every invariant checked. Other functions make only quick checks. To learn
 * what is wrong with a value, decode it with the `bitSet` codec.
 *
 * A query cache may rebuild a set so that equal branches are one array. Such a set is accepted, unless the repeated
 * branches have over 2^22 elements in all.
 *
 * @example
 * assert.equal(B.isBitSet(JSON.parse(JSON.stringify(B.of(1, 2)))), true)
 * assert.equal(B.isBitSet([1, 2]), false)
 *
 * @cost O(nodes).
 * @throws Never.
 * @category Guard
 */
export function isBitSet(u: unknown): u is BitSet {
  if (trusted !== undefined && u === trusted) return true
  try {
    return isValid(u, repeatBudget('isBitSet'))
  } catch {
    // A getter or a Proxy threw, or the value repeats its branches past the limit.
    return false
  }
}
