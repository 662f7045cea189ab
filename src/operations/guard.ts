import { describe, mustBe } from '../calls/errors.js'
import { SET } from '../calls/limits.js'
import { type BitSet, FORMAT, formatOf } from '../trie/bitset.js'
import { Complaint, openStored } from '../trie/reading/stored.js'
import { type OnBranch, isValid } from '../trie/reading/validate.js'

/**
 * `structuredClone` keeps an array that appears at many places as one array, so ten of them can spell out 2^45 leaves.
 * No function of this library puts a branch at two places of a set.
 */
function refuseRepeats(name: string): OnBranch {
  // A `WeakSet` of millions of arrays is fifty times slower.
  const seen = new Set<readonly unknown[]>()
  return (branch) => {
    if (seen.has(branch))
      throw new TypeError(`${name}: one branch is at two places, and each needs an array of its own`)
    // A full `Set` would throw, and a sound set of more branches must still open.
    if (seen.size === SET.most) seen.clear()
    seen.add(branch)
  }
}

/** A canonical copy of a stored value. Throws an error that says what is wrong with it, and where. */
export function fromStored(name: string, value: unknown): BitSet {
  const format = formatOf(value)
  if ((typeof format === 'number' || typeof format === 'bigint') && format > FORMAT) {
    throw new TypeError(
      `${name}: the value is in format ${describe(format)}, which is newer than format ${FORMAT}; upgrade persistent-bitset to read it`,
    )
  }
  const result = openStored(value, refuseRepeats(name))
  if (result instanceof Complaint) throw new TypeError(mustBe(name, result.path, result.expected, result.found))
  return result
}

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
 * Whether a value is a well-formed set, with every invariant checked. Other functions check only its outside.
 * To learn what is wrong with a value, decode it with the `bitSet` codec.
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
    return isValid(u, refuseRepeats('isBitSet'))
  } catch {
    // A getter or a Proxy threw, or the value repeats a branch.
    return false
  }
}
