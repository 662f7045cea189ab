// What a node is, and how to read one.
import { ALL_ONES, hasBit, maskBelow, popcount } from '../bits/word.js'
import { damaged } from './damage.js'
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
 * The invariants, which `reading/validate.ts` checks:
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

/** The length of an array that has every slot. */
export const LONGEST = 34

/** An `Inner` that nothing else refers to, and that may still be filled or edited. */
export type Unsealed = [mask: number, count: number, ...slots: Node[]]

export function isInner(node: Node): node is Inner {
  return Array.isArray(node)
}

/** For a node that is neither an array nor an index. In a damaged set that can be anything. */
export function isFull(node: boolean): boolean {
  if (typeof node === 'boolean') return node
  throw damaged()
}

/** A lone index, which must lie within the subtree that it stands for. */
export function placed(index: number, base: number, span: number): number {
  if (index >= base && index - base < span && Math.floor(index) === index) return index
  throw damaged()
}

export function fitsMask(node: readonly unknown[], mask: unknown): boolean {
  return typeof mask === 'number' && node.length === FIRST_SLOT + popcount(mask)
}

/** Where the slot for `digit` is, or would go, in an array with this mask. */
export function slotOf(mask: number, digit: number): number {
  return FIRST_SLOT + (mask === ALL_ONES ? digit : popcount(mask & maskBelow(digit)))
}

export function maskIn(node: Inner): number {
  return node[MASK] | 0
}

export function countIn(node: Inner): number {
  const count = node[COUNT]
  if (typeof count === 'number' && count > 1) return count
  throw damaged()
}

export function countOf(node: Node, level: number): number {
  if (isInner(node)) return countIn(node)
  if (typeof node === 'number') return 1
  return isFull(node) ? nodeSpan(level) : 0
}

/** The occupancy mask of a node of any form. */
export function maskOf(node: Node, level: number): number {
  if (isInner(node)) return maskIn(node)
  if (typeof node === 'number') return 1 << digitOf(node, level)
  return isFull(node) ? ALL_ONES : 0
}

/** What an array holds for `digit`, or `false`. */
export function slotAt(node: Inner, mask: number, digit: number): Node {
  return hasBit(mask, digit) && node[slotOf(mask, digit)]
}

/** The child at `digit` of a node of any form above level 0. */
export function childAt(node: Node, level: number, digit: number): Node {
  if (isInner(node)) return slotAt(node, maskIn(node), digit)
  if (typeof node === 'number') return digitOf(node, level) === digit && node
  return isFull(node)
}

/** The word at `digit` of a node of any form at level 0. */
export function wordAt(node: Node, digit: number): number {
  if (isInner(node)) {
    const mask = maskIn(node)
    return hasBit(mask, digit) ? (node[slotOf(mask, digit)] as number) | 0 : 0
  }
  if (typeof node === 'number') return digitOf(node, 0) === digit ? 1 << node : 0
  return isFull(node) ? ALL_ONES : 0
}
