import { ALL_ONES, WORD_BITS, hasBit, lowestBit, maskBelow, popcount, withoutLowestBit } from '../bits/word.js'
import { FANOUT, LEAF_SPAN, digitOf, nodeSpan } from './geometry.js'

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

/** The node at level `to` that starts at index 0, given the one at level `from`. */
export function atLevel(root: Node, from: number, to: number): Node {
  let node = root
  for (let level = from; level > to; level--) node = childAt(node, level, 0)
  if (node === false || typeof node === 'number') return node
  for (let level = from; level < to; level++) node = [1, countOf(node, level), node]
  return node
}

function longestNode(): Unsealed {
  const node: Unsealed = [0, 0]
  while (node.length < FIRST_SLOT + FANOUT) node.push(false)
  return node
}

// Every node is sliced from one of these two arrays. A slice has no spare capacity, and gives all nodes
// one hidden class in V8: packed, with elements of any type. Arrays that grow or have holes do neither.
const BLANK = /* @__PURE__ */ longestNode()

/**
 * Where the words of a leaf are gathered before `takeLeaf` copies them out. It is shared, so no
 * user code may run from the first write until then.
 */
export const scratchLeaf = /* @__PURE__ */ longestNode()

export function newNode(slots: number): Unsealed {
  return BLANK.slice(0, FIRST_SLOT + slots) as Unsealed
}

/** A full subtree or a lone index spelled out as an array, ready to be edited. Not canonical. */
export function expand(node: true | number, level: number): Inner {
  if (node !== true) return [maskOf(node, level), 1, level === 0 ? 1 << node : node]
  const inner = newNode(FANOUT).fill(level === 0 ? ALL_ONES : true)
  inner[MASK] = ALL_ONES
  inner[COUNT] = nodeSpan(level)
  return inner
}

/** The canonical form of the leaf whose words are in the first slots of `scratch`, which stays free for reuse. */
export function takeLeaf(scratch: Unsealed, mask: number, count: number, base: number): Node {
  if (count === 0 || count === LEAF_SPAN) return count !== 0
  if (count === 1) return base + lowestBit(mask) * WORD_BITS + lowestBit(wordIn(scratch, FIRST_SLOT))
  scratch[MASK] = mask
  scratch[COUNT] = count
  return scratch.slice(0, FIRST_SLOT + popcount(mask)) as Unsealed
}

const NO_WORDS: readonly number[] = /* @__PURE__ */ Array.from({ length: FANOUT }, () => 0)

/** Room for the words of a leaf, each at its digit, for when they arrive in any order. */
export function noWords(): number[] {
  return NO_WORDS.slice()
}

/** The canonical leaf for the words at the digits in `mask`. It sets them back to zero. */
export function leafFromWords(words: number[], mask: number, base: number): Node {
  let count = 0
  for (let rest = mask, slot = FIRST_SLOT; rest !== 0; rest = withoutLowestBit(rest), slot++) {
    const digit = lowestBit(rest)
    scratchLeaf[slot] = words[digit]
    count += popcount(words[digit])
    words[digit] = 0
  }
  return takeLeaf(scratchLeaf, mask, count, base)
}

/** The canonical form of a branch whose first slots hold the children in `mask`. */
export function sealBranch(branch: Unsealed, mask: number, count: number, level: number): Node {
  if (count === 1) return branch[FIRST_SLOT]
  if (mask === ALL_ONES && count === nodeSpan(level)) return true
  branch[MASK] = mask
  branch[COUNT] = count
  const length = FIRST_SLOT + popcount(mask)
  return branch.length === length ? branch : (branch.slice(0, length) as Unsealed)
}
