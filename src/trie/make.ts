// Making nodes, each in its one canonical form.
import { Word, lowestBit, popcount, withoutLowestBit } from '../bits/word.js'
import { copyOf } from './copies.js'
import { Trie, nodeSpan } from './geometry.js'
import { type Node, Slot, type Unsealed, childAt, countOf, maskOf, slotOf } from './node.js'

const filledNode = (content: Node): Unsealed => {
  const node: Unsealed = [0, 0, false]
  while (node.length < Slot.END) node.push(false)
  return node.fill(content, Slot.FIRST)
}

// Nodes are copied from one of these arrays. A copy has no spare capacity, and gives all nodes
// one hidden class in V8: packed, with elements of any type. Arrays that grow or have holes do neither.
const BLANK = /* @__PURE__ */ filledNode(false)
const FULL_BRANCH = /* @__PURE__ */ filledNode(true)
const FULL_LEAF = /* @__PURE__ */ filledNode(Word.ALL_ONES)

/**
 * Where the words of a leaf are gathered before `takeLeaf` copies them out. It is shared, so no
 * user code may run from the first write until then.
 */
export const scratchLeaf = /* @__PURE__ */ filledNode(0)

export const newNode = (slots: number): Unsealed => BLANK.slice(0, Slot.FIRST + slots) as Unsealed

/** A full subtree or a lone index spelled out as an array, ready to be edited. Not canonical. */
export const expand = (node: true | number, level: number): Unsealed => {
  const inner = node === true ? copyOf(level === 0 ? FULL_LEAF : FULL_BRANCH) : newNode(1)
  if (node !== true) inner[Slot.FIRST] = level === 0 ? 1 << node : node
  inner[Slot.MASK] = maskOf(node, level)
  inner[Slot.COUNT] = countOf(node, level)
  return inner
}

/**
 * The canonical form of a node whose first slots hold the words or the children in `mask`. It is `node` itself if
 * that has no slot to spare.
 */
export const seal = (node: Unsealed, mask: number, count: number, level: number, base: number): Node => {
  if (count === 0) return false
  if (count === 1) return level > 0 ? node[Slot.FIRST] : loneIndex(node[Slot.FIRST], mask, base)
  if (mask === Word.ALL_ONES && count === nodeSpan(level)) return true
  node[Slot.MASK] = mask
  node[Slot.COUNT] = count
  const length = Slot.FIRST + popcount(mask)
  return node.length === length ? node : (node.slice(0, length) as Unsealed)
}

/**
 * `seal` for a leaf that is gathered in `scratch`, which stays free for reuse. A scratch array must not meet the code
 * that copies do: after one from `structuredClone`, V8 would mark it, and every leaf made from it, as having holes.
 */
export const takeLeaf = (scratch: Unsealed, mask: number, count: number, base: number): Node => {
  if (count < 2 || count === Trie.LEAF_SPAN) return count === 1 ? loneIndex(scratch[Slot.FIRST], mask, base) : count > 0
  scratch[Slot.MASK] = mask
  scratch[Slot.COUNT] = count
  return scratch.slice(0, Slot.FIRST + popcount(mask)) as Unsealed
}

/** The one index in a leaf whose only word has a single set bit. */
const loneIndex = (word: Node, mask: number, base: number): number =>
  base + lowestBit(mask) * Word.BITS + lowestBit(word as number)

/** Of the slots in `held`, moves those in `kept` to the front. */
export const closeGaps = (node: Unsealed, held: number, kept: number): void => {
  for (let rest = kept, slot: number = Slot.FIRST; rest !== 0; rest = withoutLowestBit(rest), slot++) {
    node[slot] = node[slotOf(held, lowestBit(rest))]
  }
}

const NO_WORDS: readonly number[] = /* @__PURE__ */ Array.from({ length: Trie.FANOUT }, () => 0)

/** Room for the words of a leaf, each at its digit, for when they arrive in any order. */
export const noWords = (): number[] => NO_WORDS.slice()

/** The canonical leaf for the words at the digits in `mask`. It sets them back to zero. */
export const leafFromWords = (words: number[], mask: number, base: number): Node => {
  let count = 0
  for (let rest = mask, slot: number = Slot.FIRST; rest !== 0; rest = withoutLowestBit(rest), slot++) {
    const digit = lowestBit(rest)
    scratchLeaf[slot] = words[digit]
    count += popcount(words[digit])
    words[digit] = 0
  }
  return takeLeaf(scratchLeaf, mask, count, base)
}

/** The node at level `to` that starts at index 0, given the one at level `from`. */
export const atLevel = (root: Node, from: number, to: number): Node => {
  let node = root
  for (let level = from; level > to && node !== false; level--) node = childAt(node, level, 0)
  return from < to ? raised(node, from, to) : node
}

const raised = (root: Node, from: number, to: number): Node => {
  let node = root
  if (node === false || typeof node === 'number') return node
  for (let level = from; level < to; level++) node = [1, countOf(node, level), node]
  return node
}
