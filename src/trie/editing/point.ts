// Editing at one index.
import { hasBit } from '../../bits/word.js'
import { type BitSet, fromRoot, levelOf, rootAt } from '../bitset.js'
import { LEAF_SPAN, digitOf, leafBase, levelFor, nodeSpan } from '../geometry.js'
import { type Unsealed, expand, loneIndex, newNode, sealBranch } from '../make.js'
import { COUNT, FIRST_SLOT, type Inner, MASK, type Node, childAt, slotOf, wordAt } from '../node.js'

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
