import { checkOtherSet, checkSet } from '../calls/arguments.js'
import { dual } from '../calls/call-forms.js'
import { mustBe } from '../calls/errors.js'
import { type BitSet, sizeOf } from '../trie/bitset.js'
import { fromRun } from '../trie/building/run.js'
import { combine } from '../trie/combining/combine.js'
import { Rule } from '../trie/combining/rule.js'
import { countShared } from '../trie/reading/compare.js'
import { seekSet } from '../trie/reading/seek.js'

/**
 * A change to a set, as two sets that have no index in common. Like them, it is plain data.
 *
 * @example
 * const move: B.Patch = { added: B.of(5), removed: B.of(4) }
 * assert.deepEqual(B.applyPatch(B.of(1, 4), move), B.of(1, 5))
 *
 * @category Types
 */
export type Patch = {
  /** The indices to add. */
  readonly added: BitSet
  /** The indices to remove. */
  readonly removed: BitSet
}

function checkPatch(name: string, patch: unknown): Patch {
  if (typeof patch !== 'object' || patch === null || !('added' in patch && 'removed' in patch)) {
    throw new TypeError(mustBe(name, 'the patch', 'an object with the sets added and removed', patch))
  }
  const added = checkSet(name, patch.added, 'patch.added')
  const removed = checkSet(name, patch.removed, 'patch.removed')
  if (countShared(added, removed, 1) > 0) {
    const index = seekSet(combine(Rule.INTERSECTION, added, removed), 0, true)
    throw new RangeError(`${name}: added and removed must be disjoint, but they overlap at index ${index}`)
  }
  return { added, removed }
}

/** Each set without the other. The sizes tell when the smaller has nothing of its own, as after one edit. */
function differences(larger: BitSet, smaller: BitSet): [BitSet, BitSet] {
  const extra = combine(Rule.DIFFERENCE, larger, smaller)
  const isInside = sizeOf(larger) - sizeOf(extra) === sizeOf(smaller)
  return [extra, isInside ? fromRun(0, 0) : combine(Rule.DIFFERENCE, smaller, larger)]
}

function patchBetween(before: BitSet, after: BitSet): Patch {
  const grew = sizeOf(after) > sizeOf(before)
  const sides = grew ? differences(after, before) : differences(before, after)
  return { added: sides[grew ? 0 : 1], removed: sides[grew ? 1 : 0] }
}

/**
 * The patch that turns `before` into `after`.
 *
 * @example
 * assert.deepEqual(B.diff(B.of(1, 2), B.of(2, 3)), { added: B.of(3), removed: B.of(1) })
 *
 * @cost O(nodes that the sets do not share): O(depth) after one edit, however large they are.
 * @throws TypeError if an argument is not a set.
 * @category Changes
 * @function
 */
export const diff: {
  (after: BitSet): (before: BitSet) => Patch
  (before: BitSet, after: BitSet): Patch
} = /* @__PURE__ */ dual('diff', checkOtherSet, patchBetween)

/**
 * The set with the patch's indices added and removed. A patch applies to any set, not only the one it was made from.
 *
 * @example
 * const patch = B.diff(B.of(1), B.of(2))
 * assert.deepEqual(B.applyPatch(B.of(1, 7), patch), B.of(2, 7))
 *
 * @cost O(nodes where the patch and the set overlap), and O(nodes where the patch's two sets overlap) to check it.
 * @throws TypeError if `patch` is not a {@link Patch}.
 * @throws RangeError if its two sets have an index in common.
 * @category Changes
 * @function
 */
export const applyPatch: {
  (patch: Patch): (bits: BitSet) => BitSet
  (bits: BitSet, patch: Patch): BitSet
} = /* @__PURE__ */ dual('applyPatch', checkPatch, (bits, { added, removed }) =>
  combine(Rule.UNION, combine(Rule.DIFFERENCE, bits, removed), added),
)

/**
 * The patch with `added` and `removed` swapped, which undoes this one if it came from `diff`. The inverse of
 * `diff(before, after)` turns `after` back into `before`. A patch that was written by hand may add an index that was
 * already there, and its inverse then removes it.
 *
 * @example
 * const undo = B.invertPatch(B.diff(B.of(1, 2), B.of(2, 3)))
 * assert.deepEqual(B.applyPatch(B.of(2, 3), undo), B.of(1, 2))
 *
 * const byHand = { added: B.range(0, 5), removed: B.empty }
 * assert.deepEqual(B.applyPatch(B.applyPatch(B.of(1, 2), byHand), B.invertPatch(byHand)), B.empty)
 *
 * @cost O(nodes where the patch's two sets overlap), to check it.
 * @throws TypeError if `patch` is not a {@link Patch}.
 * @throws RangeError if its two sets have an index in common.
 * @category Changes
 */
export function invertPatch(patch: Patch): Patch {
  const { added, removed } = checkPatch('invertPatch', patch)
  return { added: removed, removed: added }
}
