// What a node is, and how to read one.
import { ALL_ONES, hasBit, maskBelow, popcount } from '../bits/word.js'
import { digitOf, nodeSpan } from './geometry.js'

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

export const MASK = 0
export const COUNT = 1
export const FIRST_SLOT = 2

/** Where the slot for `digit` is, or would go, in an array with this mask. */
export function slotOf(mask: number, digit: number): number {
  return FIRST_SLOT + (mask === ALL_ONES ? digit : popcount(mask & maskBelow(digit)))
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
