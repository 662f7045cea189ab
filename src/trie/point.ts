// Reading and editing at one index.
import { hasBit } from '../bits/word.js'
import { type BitSet, fromRoot, levelOf, rootAt, rootOf } from './bitset.js'
import { digitOf, leafBase, levelFor, nodeSpan } from './geometry.js'
import {
  COUNT,
  type Inner,
  MASK,
  type Node,
  type Unsealed,
  childAt,
  expand,
  sealBranch,
  sealLeaf,
  slotOf,
  wordAt,
  wordIn,
} from './node.js'

export function nodeHas(root: Node, rootLevel: number, index: number): boolean {
  let node = root
  for (let level = rootLevel; typeof node === 'object'; level--) {
    const mask = node[MASK]
    const digit = digitOf(index, level)
    if (!hasBit(mask, digit)) return false
    if (level === 0) return hasBit(wordIn(node, slotOf(mask, digit)), index)
    node = node[slotOf(mask, digit)]
  }
  return typeof node === 'number' ? node === index : node
}

export function contains(bits: BitSet, index: number): boolean {
  const level = levelOf(bits)
  return index < nodeSpan(level) && nodeHas(rootOf(bits), level, index)
}

/** The word that covers `index`. */
export function wordCovering(bits: BitSet, index: number): number {
  let node = index < nodeSpan(levelOf(bits)) && rootOf(bits)
  for (let level = levelOf(bits); level > 0; level--) node = childAt(node, level, digitOf(index, level))
  return wordAt(node, digitOf(index, 0))
}

/**
 * A copy of `node` with the slot for `digit` replaced, inserted, or removed if `value` is `false`.
 * It starts from a spread, which copies a frozen array some 20 times faster than anything else.
 */
function withSlot(node: Inner, digit: number, value: Node): Unsealed {
  const copy: Unsealed = [...node]
  const mask = copy[MASK]
  const slot = slotOf(mask, digit)
  if (value !== false && hasBit(mask, digit)) {
    copy[slot] = value
    return copy
  }
  copy[MASK] = mask ^ (1 << digit)
  if (value === false) copy.splice(slot, 1)
  else copy.splice(slot, 0, value)
  return [...copy]
}

/** The subtree with one bit inverted. `change` is 1 if the bit is clear now, and -1 if it is set. */
export function toggleInNode(node: Node, level: number, index: number, change: 1 | -1): Node {
  if (node === false) return index
  if (typeof node === 'number' && change < 0) return false
  const inner = typeof node === 'object' ? node : expand(node, level)
  const digit = digitOf(index, level)
  const count = inner[COUNT] + change
  if (level === 0) {
    const word = wordAt(inner, digit) ^ (1 << index)
    const leaf = withSlot(inner, digit, word !== 0 && word)
    return sealLeaf(leaf, leaf[MASK], count, leafBase(index))
  }
  const branch = withSlot(inner, digit, toggleInNode(childAt(inner, level, digit), level - 1, index, change))
  return sealBranch(branch, branch[MASK], count, level)
}

export function withBit(bits: BitSet, index: number, value: boolean): BitSet {
  if (contains(bits, index) === value) return bits
  const level = Math.max(levelOf(bits), levelFor(index))
  return fromRoot(toggleInNode(rootAt(bits, level), level, index, value ? 1 : -1), level)
}
