import { ALL_ONES, WORD_BITS, hasBit, lowestBit, maskBelow, popcount } from '../bits/word.js'
import { FANOUT, digitOf, nodeSpan } from './geometry.js'

/**
 * A subtree. It knows neither its level nor its first index (its base): walks carry both down.
 * Its form follows from how many of its indices are set, so each set has exactly one:
 *
 * - none: `false`
 * - one: that index, counted from 0 and not from the base
 * - all: `true`
 * - otherwise: an `Inner` array
 *
 * The invariants, which `validate.ts` checks:
 *
 * 1. An array's mask is a signed 32-bit integer, with a one for each slot that it stores.
 * 2. An empty slot is left out: no word is 0, and no child is `false`.
 * 3. A word is a signed 32-bit integer.
 * 4. An array's count is the number of set bits below it: at least two, and fewer than all.
 * 5. A lone index lies within its subtree, and no set bit is above `MAX_INDEX`.
 * 6. The root's level is the lowest that covers the highest index, and 0 for the empty set.
 */
export type Node = boolean | number | Inner

/** A leaf, whose slots are words, or a branch, whose slots are nodes. */
export type Inner = readonly [mask: number, count: number, ...slots: Node[]]

/** An `Inner` that is still being filled, and that nothing else refers to. */
export type Unsealed = [mask: number, count: number, ...slots: Node[]]

export const MASK = 0
export const COUNT = 1
export const FIRST_SLOT = 2

/** Where the slot for `digit` is, or would go, in an array with this mask. */
export function slotOf(mask: number, digit: number): number {
  return FIRST_SLOT + popcount(mask & maskBelow(digit))
}

export function wordIn(leaf: Inner, slot: number): number {
  return leaf[slot] as number
}

export function countOf(node: Node, level: number): number {
  if (typeof node === 'object') return node[COUNT]
  if (typeof node === 'number') return 1
  return node ? nodeSpan(level) : 0
}

/** The occupancy mask of a node of any form. */
export function maskOf(node: Node, level: number): number {
  if (typeof node === 'object') return node[MASK]
  if (typeof node === 'number') return 1 << digitOf(node, level)
  return node ? ALL_ONES : 0
}

/** The child at `digit` of a node of any form above level 0. */
export function childAt(node: Node, level: number, digit: number): Node {
  if (typeof node === 'object') return hasBit(node[MASK], digit) && node[slotOf(node[MASK], digit)]
  if (typeof node === 'number') return digitOf(node, level) === digit && node
  return node
}

/** The word at `digit` of a node of any form at level 0. */
export function wordAt(node: Node, digit: number): number {
  if (typeof node === 'object') return hasBit(node[MASK], digit) ? wordIn(node, slotOf(node[MASK], digit)) : 0
  if (typeof node === 'number') return digitOf(node, 0) === digit ? 1 << node : 0
  return node ? ALL_ONES : 0
}

// Leaves and branches are allocated in two places on purpose. V8 learns an element kind for each
// place, and leaves that stay arrays of numbers need no boxed words.

export function newLeaf(slots: number): Unsealed {
  return new Array<Node>(FIRST_SLOT + slots) as Unsealed
}

export function newBranch(slots: number): Unsealed {
  return new Array<Node>(FIRST_SLOT + slots) as Unsealed
}

/** A full subtree or a lone index spelled out as an array, ready to be edited. Not canonical. */
export function expand(node: true | number, level: number): Inner {
  const slots = node === true ? FANOUT : 1
  const inner = level === 0 ? newLeaf(slots) : newBranch(slots)
  inner[MASK] = maskOf(node, level)
  inner[COUNT] = countOf(node, level)
  return inner.fill(level === 0 ? wordAt(node, lowestBit(inner[MASK])) : node, FIRST_SLOT)
}

/** The first `slots` slots of a node that was allocated with room to spare. */
function trimmed(node: Unsealed, slots: number): Inner {
  return node.length === FIRST_SLOT + slots ? node : (node.slice(0, FIRST_SLOT + slots) as Unsealed)
}

/** The canonical form of a leaf whose slots are filled. */
export function sealLeaf(leaf: Unsealed, mask: number, count: number, base: number): Node {
  if (count === 0 || count === nodeSpan(0)) return count !== 0
  if (count === 1) return base + lowestBit(mask) * WORD_BITS + lowestBit(wordIn(leaf, FIRST_SLOT))
  leaf[MASK] = mask
  leaf[COUNT] = count
  return trimmed(leaf, popcount(mask))
}

/** The canonical form of a branch whose slots are filled. */
export function sealBranch(branch: Unsealed, mask: number, count: number, level: number): Node {
  if (count === 0 || count === nodeSpan(level)) return count !== 0
  if (count === 1) return branch[FIRST_SLOT]
  branch[MASK] = mask
  branch[COUNT] = count
  return trimmed(branch, popcount(mask))
}
