// Editing at one index.
import { hasBit } from '../../bits/word.js'
import { type BitSet, fromRoot, levelOf, rootAt } from '../bitset.js'
import { copyOf } from '../copies.js'
import { damaged } from '../damage.js'
import { digitOf, leafBase, levelFor, nodeSpan } from '../geometry.js'
import { expand, newNode, seal } from '../make.js'
import { type Inner, type Node, Slot, type Unsealed, isFull, isInner, maskIn, slotAt, slotOf } from '../node.js'

/** A copy of `node` with the slot for `digit` replaced, inserted, or removed if `value` is `false`. */
const withSlot = (node: Inner, mask: number, digit: number, value: Node): Unsealed => {
  const copy = copyOf(node)
  const slot = slotOf(mask, digit)
  if (value !== false && hasBit(mask, digit)) {
    copy[slot] = value
    return copy
  }
  const growth = value === false ? -1 : 1
  const resized = newNode(copy.length - Slot.FIRST + growth)
  resized[Slot.MASK] = mask ^ (1 << digit)
  let at: number = Slot.COUNT
  for (; at < slot; at++) resized[at] = copy[at]
  if (value !== false) resized[at++] = value
  for (; at < resized.length; at++) resized[at] = copy[at - growth]
  return resized
}

/** The word with one bit set or cleared, `false` if that empties it, or `undefined` if the bit already has that value. */
const editWord = (slot: Node, index: number, value: boolean): Node | undefined => {
  const word = slot === false ? 0 : (slot as number)
  if (hasBit(word, index) === value) return undefined
  return word ^ (1 << index) || false
}

/** The subtree with one bit set or cleared, or `undefined` if the bit already has that value. */
export const editNode = (node: Node, level: number, index: number, value: boolean): Node | undefined => {
  if (!isInner(node)) {
    if ((typeof node === 'number' ? node === index : isFull(node)) === value) return undefined
    if (node === false) return index
    if (node !== true && !value) return false
    return editNode(expand(node, level), level, index, value)
  }
  const mask = maskIn(node)
  const digit = digitOf(index, level)
  const old = slotAt(node, mask, digit)
  const content = level === 0 ? editWord(old, index, value) : editNode(old, level - 1, index, value)
  if (content === undefined) return undefined
  const edited = withSlot(node, mask, digit, content)
  if (typeof edited[Slot.COUNT] !== 'number') throw damaged()
  const count = (edited[Slot.COUNT] += value ? 1 : -1)
  // Most edits leave an array, which is then complete.
  return count > 1 && count < nodeSpan(level) ? edited : seal(edited, edited[Slot.MASK], count, level, leafBase(index))
}

export const withBit = (bits: BitSet, index: number, value: boolean): BitSet => {
  const level = index < nodeSpan(levelOf(bits)) ? levelOf(bits) : levelFor(index)
  const root = editNode(rootAt(bits, level), level, index, value)
  return root === undefined ? bits : fromRoot(root, level)
}
