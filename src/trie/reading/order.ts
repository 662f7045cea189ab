// Rank and select, from the counts that nodes carry.
import { ALL_ONES, lowestBit, maskBelow, nthBit, popcount, withoutLowestBit } from '../../bits/word.js'
import { type BitSet, levelOf, rootOf, sizeOf } from '../bitset.js'
import { FEW_READS, childIn, copyOf } from '../copies.js'
import { damaged } from '../damage.js'
import { digitOf, nodeSpan, slotSpan } from '../geometry.js'
import {
  FIRST_SLOT,
  type Inner,
  LONGEST,
  type Node,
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

function countInSlot(node: Inner, copy: Unsealed | undefined, level: number, slot: number): number {
  const content = childIn(node, copy, slot)
  return level === 0 ? popcount(content as number) : countOf(content, level - 1)
}

/** The number of set bits in the slots of an array from `start` up to `end`. */
function countInSlots(node: Inner, level: number, start: number, end: number): number {
  const copy = end - start > FEW_READS ? copyOf(node) : undefined
  let count = 0
  for (let slot = start; slot < end; slot++) count += countInSlot(node, copy, level, slot)
  return count
}

/** The number of set bits strictly below `index`. */
export function countBelow(bits: BitSet, index: number): number {
  const level = levelOf(bits)
  return index < nodeSpan(level) ? countBelowInNode(rootOf(bits), level, index) : sizeOf(bits)
}

function countBelowInNode(node: Node, level: number, index: number): number {
  if (typeof node === 'number') return Number(node < index)
  if (!isInner(node)) return isFull(node) ? index % nodeSpan(level) : 0
  const mask = maskIn(node)
  const digit = digitOf(index, level)
  const inSlot =
    level === 0
      ? popcount(wordAt(node, digit) & maskBelow(index))
      : countBelowInNode(slotAt(node, mask, digit), level - 1, index)
  const slot = slotOf(mask, digit)
  if (slot === FIRST_SLOT) return inSlot
  // It counts from the nearer end.
  return 2 * slot <= LONGEST
    ? inSlot + countInSlots(node, level, FIRST_SLOT, slot)
    : inSlot + (countIn(node) - countInSlots(node, level, slot, FIRST_SLOT + popcount(mask)))
}

/** The set bit that has `n` set bits below it. The set must hold more than `n`. */
export function nthIndex(bits: BitSet, n: number): number {
  return nthInNode(rootOf(bits), levelOf(bits), 0, n)
}

function nthInNode(node: Node, level: number, base: number, n: number): number {
  if (typeof node === 'number') return placed(node, base, nodeSpan(level))
  if (node === true) return base + n
  if (!isInner(node)) throw damaged()
  const mask = maskIn(node)
  const copy = mask === ALL_ONES ? copyOf(node) : undefined
  for (let rest = mask, slot = FIRST_SLOT, skip = n; rest !== 0; rest = withoutLowestBit(rest), slot++) {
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
