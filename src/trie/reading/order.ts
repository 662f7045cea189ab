// Rank and select, from the counts that nodes carry.
import { Word, lowestBit, maskBelow, nthBit, popcount, withoutLowestBit } from '../../bits/word.js'
import { type BitSet, levelOf, rootOf, sizeOf } from '../bitset.js'
import { FEW_READS, childIn, copyOf } from '../copies.js'
import { damaged } from '../damage.js'
import { digitOf, nodeSpan, slotSpan } from '../geometry.js'
import {
  type Inner,
  type Node,
  Slot,
  type Unsealed,
  countIn,
  countOf,
  isFull,
  isInner,
  maskIn,
  placed,
  slotAt,
  slotOf,
  wordAt,
} from '../node.js'

const countInSlot = (node: Inner, copy: Unsealed | undefined, level: number, slot: number): number => {
  const content = childIn(node, copy, slot)
  return level === 0 ? popcount(content as number) : countOf(content, level - 1)
}

/** The number of set bits in the slots of an array from `start` up to `end`. */
const countInSlots = (node: Inner, level: number, start: number, end: number): number => {
  const copy = end - start > FEW_READS ? copyOf(node) : undefined
  let count = 0
  for (let slot = start; slot < end; slot++) count += countInSlot(node, copy, level, slot)
  return count
}

/** The number of set bits strictly below `index`. */
export const countBelow = (bits: BitSet, index: number): number => {
  const level = levelOf(bits)
  return index < nodeSpan(level) ? countBelowInNode(rootOf(bits), level, index) : sizeOf(bits)
}

export const countBelowInNode = (node: Node, level: number, index: number): number => {
  if (typeof node === 'number') return Number(node < index)
  if (!isInner(node)) return isFull(node) ? index % nodeSpan(level) : 0
  const mask = maskIn(node)
  const digit = digitOf(index, level)
  const inSlot =
    level === 0
      ? popcount(wordAt(node, digit) & maskBelow(index))
      : countBelowInNode(slotAt(node, mask, digit), level - 1, index)
  const slot = slotOf(mask, digit)
  if (slot === Slot.FIRST) return inSlot
  // It counts from the nearer end.
  return 2 * slot <= Slot.END
    ? inSlot + countInSlots(node, level, Slot.FIRST, slot)
    : inSlot + (countIn(node) - countInSlots(node, level, slot, Slot.FIRST + popcount(mask)))
}

/** The set bit that has `n` set bits below it. The set must hold more than `n`. */
export const nthIndex = (bits: BitSet, n: number): number => nthInNode(rootOf(bits), levelOf(bits), 0, n)

const nthInNode = (node: Node, level: number, base: number, n: number): number => {
  if (typeof node === 'number') return placed(node, base, nodeSpan(level))
  if (node === true) return base + n
  if (!isInner(node)) throw damaged()
  const mask = maskIn(node)
  const copy = mask === Word.ALL_ONES ? copyOf(node) : undefined
  for (let rest = mask, slot = Slot.FIRST, skip = n; rest !== 0; rest = withoutLowestBit(rest), slot++) {
    const count = countInSlot(node, copy, level, slot)
    if (skip < count) {
      const start = base + lowestBit(rest) * slotSpan(level)
      const content = childIn(node, copy, slot)
      return level === 0 ? start + nthBit(content as number, skip) : nthInNode(content, level - 1, start, skip)
    }
    skip -= count
  }
  throw damaged()
}
