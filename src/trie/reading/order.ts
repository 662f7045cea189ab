// Rank and select, from the counts that nodes carry.
import { WORD_BITS, lowestBit, maskBelow, nthBit, popcount, withoutLowestBit } from '../../bits/word.js'
import { type BitSet, levelOf, rootOf, sizeOf } from '../bitset.js'
import { digitOf, nodeSpan, slotSpan } from '../geometry.js'
import { FIRST_SLOT, type Inner, MASK, type Node, childAt, countOf, slotOf, wordAt, wordIn } from '../node.js'

function countInSlot(node: Inner, level: number, slot: number): number {
  return level === 0 ? popcount(wordIn(node, slot)) : countOf(node[slot], level - 1)
}

/** The number of set bits strictly below `index`. */
export function countBelow(bits: BitSet, index: number): number {
  const level = levelOf(bits)
  return index < nodeSpan(level) ? countBelowInNode(rootOf(bits), level, index) : sizeOf(bits)
}

function countBelowInNode(node: Node, level: number, index: number): number {
  if (typeof node === 'boolean') return node ? index % nodeSpan(level) : 0
  if (typeof node === 'number') return Number(node < index)
  const digit = digitOf(index, level)
  let count =
    level === 0
      ? popcount(wordAt(node, digit) & maskBelow(index))
      : countBelowInNode(childAt(node, level, digit), level - 1, index)
  for (let slot = slotOf(node[MASK], digit) - 1; slot >= FIRST_SLOT; slot--) count += countInSlot(node, level, slot)
  return count
}

/** The set bit that has `n` set bits below it. The set must hold more than `n`. */
export function nthIndex(bits: BitSet, n: number): number {
  return nthInNode(rootOf(bits), levelOf(bits), 0, n)
}

function nthInNode(node: Node, level: number, base: number, n: number): number {
  if (typeof node === 'boolean') return base + n
  if (typeof node === 'number') return node
  let rest = node[MASK]
  let slot = FIRST_SLOT
  let remaining = n
  for (let count = countInSlot(node, level, slot); count <= remaining; count = countInSlot(node, level, ++slot)) {
    remaining -= count
    rest = withoutLowestBit(rest)
  }
  return level === 0
    ? base + lowestBit(rest) * WORD_BITS + nthBit(wordIn(node, slot), remaining)
    : nthInNode(node[slot], level - 1, base + lowestBit(rest) * slotSpan(level), remaining)
}
