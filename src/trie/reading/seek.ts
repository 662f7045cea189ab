// Finding the nearest set or clear bit, in either direction.
import { firstBit, onesAhead } from '../../bits/word.js'
import { type BitSet, levelOf, rootOf } from '../bitset.js'
import { Trie, digitOf, nodeBase, nodeSpan, slotSpan, wordBase } from '../geometry.js'
import { type Inner, type Node, childAt, isFull, isInner, maskIn, placed, slotAt, slotOf, wordAt } from '../node.js'

export const NOT_FOUND = -1

/** `from` is from -1 to `END`. */
export const seekSet = (bits: BitSet, from: number, forward: boolean): number => {
  let level = levelOf(bits)
  let node = rootOf(bits)
  if (from < 0 || from >= nodeSpan(level)) return forward || from < 0 ? NOT_FOUND : firstIn(node, level, 0, false)
  // On the way down to `from`, the lowest array that has slots beyond it, and the digit of the nearest.
  let turn: Node = false
  let turnLevel = 0
  let turnMask = 0
  let turnDigit = 0
  for (; isInner(node); level--) {
    const mask = maskIn(node)
    const digit = digitOf(from, level)
    const beyond = onesAhead(mask & ~(1 << digit), digit, forward)
    if (beyond !== 0) {
      turn = node
      turnLevel = level
      turnMask = mask
      turnDigit = firstBit(beyond, forward)
    }
    node = slotAt(node, mask, digit)
    if (level > 0) continue
    const word = node === false ? 0 : onesAhead(node as number, from & Trie.DIGIT_MASK, forward)
    if (word !== 0) return wordBase(from) + firstBit(word, forward)
    node = false
  }
  if (typeof node === 'number') {
    if (forward ? node >= from : node <= from) return placed(node, nodeBase(from, level), nodeSpan(level))
  } else if (isFull(node)) return from
  return turn === false
    ? NOT_FOUND
    : firstInSlot(turn, turnMask, turnLevel, nodeBase(from, turnLevel), turnDigit, forward)
}

/** The lowest or the highest index of a subtree. */
const firstIn = (node: Node, level: number, base: number, forward: boolean): number => {
  if (isInner(node)) {
    const mask = maskIn(node)
    return firstInSlot(node, mask, level, base, firstBit(mask, forward), forward)
  }
  if (typeof node === 'number') return placed(node, base, nodeSpan(level))
  return isFull(node) ? (forward ? base : base + (nodeSpan(level) - 1)) : NOT_FOUND
}

const firstInSlot = (
  node: Inner,
  mask: number,
  level: number,
  base: number,
  digit: number,
  forward: boolean,
): number => {
  const content = node[slotOf(mask, digit)]
  const slotBase = base + digit * slotSpan(level)
  return level === 0 ? slotBase + firstBit(content as number, forward) : firstIn(content, level - 1, slotBase, forward)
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
