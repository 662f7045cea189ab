// Finding the nearest set or clear bit, in either direction.
import { Word, firstBit, onesAhead, popcount } from '../../bits/word.js'
import { type BitSet, levelOf, rootOf } from '../bitset.js'
import { Trie, digitOf, nodeBase, nodeSpan, slotSpan, wordBase } from '../geometry.js'
import { type Inner, type Node, Slot, childAt, isFull, isInner, maskIn, placed, slotOf, wordAt } from '../node.js'

export const NOT_FOUND = -1

/** `from` is from -1 to `END`. The loop writes out its bit tricks, as it has more than V8 would inline. */
export const seekSet = (bits: BitSet, from: number, forward: boolean): number => {
  let level = levelOf(bits)
  let node = rootOf(bits)
  if (from < 0 || from >= nodeSpan(level)) return forward || from < 0 ? NOT_FOUND : firstIn(node, level, 0, false)
  // On the way down to `from`, the lowest array that has slots beyond it, and their digits.
  let turn: Node = false
  let turnLevel = 0
  let turnDigits = 0
  for (; Array.isArray(node); level--) {
    const mask = (node as Inner)[Slot.MASK] | 0
    const digit = digitOf(from, level)
    const above = (Word.ALL_ONES << digit) << 1
    const below = ~(Word.ALL_ONES << digit)
    const beyond = mask & (forward ? above : below)
    if (beyond !== 0) {
      turn = node as Inner
      turnLevel = level
      turnDigits = beyond
    }
    node = (mask & (1 << digit)) !== 0 && (node as Inner)[Slot.FIRST + popcount(mask & below)]
    if (level > 0 || node === false) continue
    const word = onesAhead(node as number, from & Trie.DIGIT_MASK, forward)
    if (word !== 0) return wordBase(from) + firstBit(word, forward)
    node = false
  }
  if (typeof node === 'number') {
    if (forward ? node >= from : node <= from) return placed(node, nodeBase(from, level), nodeSpan(level))
  } else if (node !== false && isFull(node as boolean)) return from
  return turn === false ? NOT_FOUND : firstIn(turn, turnLevel, nodeBase(from, turnLevel), forward, turnDigits)
}

/** The lowest or the highest index of a subtree, or of the slots at `rootDigits` of an array. */
const firstIn = (root: Node, rootLevel: number, rootBase: number, forward: boolean, rootDigits = 0): number => {
  let node = root
  let level = rootLevel
  let base = rootBase
  for (let digits = rootDigits; isInner(node); digits = 0, level--) {
    const mask = maskIn(node)
    const digit = firstBit(digits || mask, forward)
    base += digit * slotSpan(level)
    node = node[slotOf(mask, digit)]
    if (level === 0) return base + firstBit(node as number, forward)
  }
  if (typeof node === 'number') return placed(node, base, nodeSpan(level))
  return isFull(node) ? (forward ? base : base + (nodeSpan(level) - 1)) : NOT_FOUND
}

/** `from` lies within the subtree. */
const seekClearIn = (node: Node, level: number, base: number, from: number, forward: boolean): number => {
  if (typeof node === 'boolean') return node ? NOT_FOUND : from
  const span = slotSpan(level)
  const first = digitOf(from, level)
  for (let digit = first; digit >= 0 && digit < Trie.FANOUT; digit += forward ? 1 : -1) {
    const slotBase = base + digit * span
    const start = digit === first ? from : forward ? slotBase : slotBase + (span - 1)
    if (level === 0) {
      const gaps = onesAhead(~wordAt(node, digit), start & Trie.DIGIT_MASK, forward)
      if (gaps !== 0) return slotBase + firstBit(gaps, forward)
    } else {
      const found = seekClearIn(childAt(node, level, digit), level - 1, slotBase, start, forward)
      if (found !== NOT_FOUND) return found
    }
  }
  return NOT_FOUND
}

/** Forward, the answer is `END` when every index from `from` on is set. */
export const seekClear = (bits: BitSet, from: number, forward: boolean): number => {
  const level = levelOf(bits)
  const end = nodeSpan(level)
  if (from < 0 || from >= end) return from
  const found = seekClearIn(rootOf(bits), level, 0, from, forward)
  return forward && found === NOT_FOUND ? end : found
}

/** The highest index plus one. */
export const lengthOf = (bits: BitSet): number => firstIn(rootOf(bits), levelOf(bits), 0, false) + 1
