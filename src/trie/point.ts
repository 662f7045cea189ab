// Reading and editing at one index.
import { hasBit } from '../bits/word.js'
import { type BitSet, fromRoot, levelOf, rootAt, rootOf } from './bitset.js'
import {
  DIGIT_BITS,
  DIGIT_MASK,
  FANOUT,
  FIRST_HIGH_LEVEL,
  LEAF_SPAN,
  digitOf,
  leafBase,
  levelFor,
  nodeSpan,
} from './geometry.js'
import { type Unsealed, expand, loneIndex, newNode, sealBranch } from './make.js'
import { COUNT, FIRST_SLOT, type Inner, MASK, type Node, childAt, slotOf, wordAt } from './node.js'

export function nodeHas(root: Node, rootLevel: number, index: number): boolean {
  let node = root
  for (let level = rootLevel; typeof node === 'object'; level--) {
    const digit = digitOf(index, level)
    if (level === 0) return hasBit(wordAt(node, digit), index)
    node = childAt(node, level, digit)
  }
  return typeof node === 'number' ? node === index : node
}

/** `nodeHas` for an array below level 5, in 32-bit arithmetic. It makes `has` about 15% faster. */
function lowNodeHas(root: Inner, level: number, index: number): boolean {
  let node = root
  let shift = DIGIT_BITS * (level + 1)
  if (index >= FANOUT << shift) return false
  for (; ; shift -= DIGIT_BITS) {
    const mask = node[MASK]
    const digit = (index >>> shift) & DIGIT_MASK
    if ((mask & (1 << digit)) === 0) return false
    const child = node[slotOf(mask, digit)]
    if (shift === DIGIT_BITS) return ((child as number) & (1 << index)) !== 0
    if (typeof child !== 'object') return child === true || child === index
    node = child
  }
}

export function contains(bits: BitSet, index: number): boolean {
  const level = levelOf(bits)
  const root = rootOf(bits)
  if (typeof root === 'number') return root === index
  if (typeof root === 'object' && level < FIRST_HIGH_LEVEL) return lowNodeHas(root, level, index)
  return index < nodeSpan(level) && nodeHas(root, level, index)
}

/** The word that covers `index`. */
export function wordCovering(bits: BitSet, index: number): number {
  let node = index < nodeSpan(levelOf(bits)) && rootOf(bits)
  for (let level = levelOf(bits); level > 0; level--) node = childAt(node, level, digitOf(index, level))
  return wordAt(node, digitOf(index, 0))
}

/** A copy of `node` with the slot for `digit` replaced, inserted, or removed if `value` is `false`. */
function withSlot(node: Inner, digit: number, value: Node): Unsealed {
  // A spread copies a frozen array 30 times faster than `slice`, and 4 times faster than a loop.
  const copy: Unsealed = [...node]
  const mask = copy[MASK]
  const slot = slotOf(mask, digit)
  if (value !== false && hasBit(mask, digit)) {
    copy[slot] = value
    return copy
  }
  const growth = value === false ? -1 : 1
  const resized = newNode(copy.length - FIRST_SLOT + growth)
  resized[MASK] = mask ^ (1 << digit)
  let at = FIRST_SLOT
  for (; at < slot; at++) resized[at] = copy[at]
  if (value !== false) resized[at++] = value
  for (; at < resized.length; at++) resized[at] = copy[at - growth]
  return resized
}

function editLeaf(leaf: Inner, index: number, value: boolean): Node | undefined {
  const digit = digitOf(index, 0)
  const old = wordAt(leaf, digit)
  if (hasBit(old, index) === value) return undefined
  const count = leaf[COUNT] + (value ? 1 : -1)
  if (count === LEAF_SPAN) return true
  const word = old ^ (1 << index)
  const edited = withSlot(leaf, digit, word !== 0 && word)
  edited[COUNT] = count
  return count > 1 ? edited : loneIndex(edited, edited[MASK], leafBase(index))
}

/** The subtree with one bit set or cleared, or `undefined` if the bit already has that value. */
export function editNode(node: Node, level: number, index: number, value: boolean): Node | undefined {
  if (typeof node !== 'object') {
    if ((typeof node === 'number' ? node === index : node) === value) return undefined
    if (node === false) return index
    if (node !== true && !value) return false
    return editNode(expand(node, level), level, index, value)
  }
  if (level === 0) return editLeaf(node, index, value)
  const digit = digitOf(index, level)
  const child = editNode(childAt(node, level, digit), level - 1, index, value)
  if (child === undefined) return undefined
  const branch = withSlot(node, digit, child)
  return sealBranch(branch, branch[MASK], node[COUNT] + (value ? 1 : -1), level)
}

export function withBit(bits: BitSet, index: number, value: boolean): BitSet {
  const level = index < nodeSpan(levelOf(bits)) ? levelOf(bits) : levelFor(index)
  const root = editNode(rootAt(bits, level), level, index, value)
  return root === undefined ? bits : fromRoot(root, level)
}
