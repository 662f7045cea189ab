import { describe, mustBe } from '../calls/errors.js'
import { NODES, checkLimit } from '../calls/limits.js'
import { type BitSet, FORMAT, formatOf } from '../trie/bitset.js'
import { Complaint, openStored } from '../trie/reading/stored.js'
import { isValid } from '../trie/reading/validate.js'

/**
 * `structuredClone` keeps an array that appears at many places as one array, so ten of them can spell
 * out 2^45 leaves. Such repeats are compact input, and count against its limit.
 */
function repeatBudget(name: string): (branch: readonly unknown[]) => void {
  const seen = new WeakSet<readonly unknown[]>()
  let repeated = 0
  return (branch) => {
    if (seen.has(branch)) checkLimit(name, NODES, (repeated += branch.length), 'one array appears at many places')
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
  const budget = repeatBudget(name)
  let branches = 0
  // Remembering a branch costs more than copying it, and most sets have few.
  const result = openStored(value, (branch) => ++branches > 1000 && budget(branch))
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
    return isValid(u, repeatBudget('isBitSet'))
  } catch {
    // A getter or a Proxy threw, or the value repeats itself past the limit.
    return false
  }
}
