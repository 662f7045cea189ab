// What a node is, and how to read one.
import { Word, hasBit, popcount } from '../bits/word.js'
import { damaged } from './damage.js'
import { END, digitOf, nodeSpan } from './geometry.js'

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

/** Positions in an `Inner`. */
export const enum Slot {
  MASK = 0,
  COUNT = 1,
  FIRST = 2,
  /** The length of an array that has every slot. */
  END = 34,
}

/** An `Inner` that nothing else refers to, and that may still be filled or edited. */
export type Unsealed = [mask: number, count: number, ...slots: Node[]]

export const isInner = (node: Node): node is Inner => Array.isArray(node)

/** For a node that is neither an array nor an index. In a damaged set that can be anything. */
export const isFull = (node: boolean): boolean => {
  if (typeof node === 'boolean') return node
  throw damaged()
}

/** Refuses a subtree that starts at `END` or later, or is full past it. There, `index++` stops advancing. */
export const checkBelowEnd = (node: Node, base: number, span: number): void => {
  if (base > END - span && (base >= END || node === true)) throw damaged()
}

/** A lone index, which must lie within the subtree that it stands for. */
export const placed = (index: number, base: number, span: number): number => {
  if (index >= base && index - base < span && Math.floor(index) === index) return index
  throw damaged()
}

export const fitsMask = (node: readonly unknown[], mask: unknown): boolean =>
  typeof mask === 'number' && node.length === Slot.FIRST + popcount(mask)

/** Where the slot for `digit` is, or would go, in an array with this mask. */
export const slotOf = (mask: number, digit: number): number =>
  Slot.FIRST + (mask === Word.ALL_ONES ? digit : popcount(mask & ~(Word.ALL_ONES << digit)))

export const maskIn = (node: Inner): number => node[Slot.MASK] | 0

export const countIn = (node: Inner): number => {
  const count = node[Slot.COUNT]
  if (typeof count === 'number' && count > 1) return count
  throw damaged()
}

export const countOf = (node: Node, level: number): number => {
  if (isInner(node)) return countIn(node)
  if (typeof node === 'number') return 1
  return isFull(node) ? nodeSpan(level) : 0
}

/** The occupancy mask of a node of any form. */
export const maskOf = (node: Node, level: number): number => {
  if (isInner(node)) return maskIn(node)
  if (typeof node === 'number') return 1 << digitOf(node, level)
  return isFull(node) ? Word.ALL_ONES : 0
}

/** What an array holds for `digit`, or `false`. */
export const slotAt = (node: Inner, mask: number, digit: number): Node =>
  hasBit(mask, digit) && node[slotOf(mask, digit)]

/** The child at `digit` of a node of any form above level 0. */
export const childAt = (node: Node, level: number, digit: number): Node => {
  if (isInner(node)) return slotAt(node, maskIn(node), digit)
  if (typeof node === 'number') return digitOf(node, level) === digit && node
  return isFull(node)
}

/** The word at `digit` of a node of any form at level 0. */
export const wordAt = (node: Node, digit: number): number => {
  if (isInner(node)) {
    const mask = maskIn(node)
    return hasBit(mask, digit) ? (node[slotOf(mask, digit)] as number) | 0 : 0
  }
  if (typeof node === 'number') return digitOf(node, 0) === digit ? 1 << node : 0
  return isFull(node) ? Word.ALL_ONES : 0
}
