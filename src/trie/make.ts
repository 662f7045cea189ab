// Making nodes, each in its one canonical form.
import { ALL_ONES, WORD_BITS, lowestBit, popcount, withoutLowestBit } from '../bits/word.js'
import { FANOUT, LEAF_SPAN, nodeSpan } from './geometry.js'
import { COUNT, FIRST_SLOT, type Inner, MASK, type Node, childAt, countOf, maskOf, wordIn } from './node.js'

/** An `Inner` that is still being filled, and that nothing else refers to. */
export type Unsealed = [mask: number, count: number, ...slots: Node[]]

function longestNode(): Unsealed {
  const node: Unsealed = [0, 0]
  while (node.length < FIRST_SLOT + FANOUT) node.push(false)
  return node
}

// Nodes are sliced from one of these two arrays. A slice has no spare capacity, and gives all nodes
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
  const inner = node === true ? newNode(FANOUT).fill(level === 0 ? ALL_ONES : true) : newNode(1)
  if (node !== true) inner[FIRST_SLOT] = level === 0 ? 1 << node : node
  inner[MASK] = maskOf(node, level)
  inner[COUNT] = countOf(node, level)
  return inner
}

/** The one index in a leaf that has a single set bit. */
export function loneIndex(leaf: Inner, mask: number, base: number): number {
  return base + lowestBit(mask) * WORD_BITS + lowestBit(wordIn(leaf, FIRST_SLOT))
}

/** The canonical form of the leaf whose words are in the first slots of `scratch`, which stays free for reuse. */
export function takeLeaf(scratch: Unsealed, mask: number, count: number, base: number): Node {
  if (count === 0 || count === LEAF_SPAN) return count !== 0
  if (count === 1) return loneIndex(scratch, mask, base)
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

/** The node at level `to` that starts at index 0, given the one at level `from`. */
export function atLevel(root: Node, from: number, to: number): Node {
  let node = root
  for (let level = from; level > to; level--) node = childAt(node, level, 0)
  if (node === false || typeof node === 'number') return node
  for (let level = from; level < to; level++) node = [1, countOf(node, level), node]
  return node
}
