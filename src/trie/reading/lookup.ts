// Reading at one index.
import { Word, hasBit, popcount } from '../../bits/word.js'
import { type BitSet, hasFormatAndLevel, levelOf, rootOf } from '../bitset.js'
import { Trie, digitOf, nodeSpan } from '../geometry.js'
import { type Inner, type Node, Slot, childAt, isFull, isInner, maskIn, slotAt, wordAt } from '../node.js'

export const nodeHas = (root: Node, rootLevel: number, index: number): boolean => {
  let node = root
  for (let level = rootLevel; isInner(node); level--) {
    const digit = digitOf(index, level)
    if (level === 0) return hasBit(wordAt(node, digit), index)
    node = slotAt(node, maskIn(node), digit)
  }
  return typeof node === 'number' ? node === index : isFull(node)
}

export const contains = (bits: BitSet, index: number): boolean =>
  containsIfUsual(bits, index) ?? (index < nodeSpan(levelOf(bits)) && nodeHas(rootOf(bits), levelOf(bits), index))

/**
 * The checks of a set and an index, and `nodeHas`, in one step and in 32-bit arithmetic; `undefined` for any unusual
 * case. Engines inline only so many calls, so the small helpers are written out: they would add a third to `has`.
 */
export const containsIfUsual = (value: unknown, index: unknown): boolean | undefined => {
  if (typeof index !== 'number' || index >>> 0 !== index || !hasFormatAndLevel(value)) return undefined
  let node = rootOf(value)
  let shift = Trie.DIGIT_BITS * (levelOf(value) + 1)
  if (typeof node === 'number') return node >>> 0 === node ? node === index : undefined
  if (!Array.isArray(node) || shift > Trie.DIGIT_BITS * Trie.FIRST_HIGH_LEVEL) return undefined
  let mask = (node as Inner)[Slot.MASK]
  if (typeof mask !== 'number' || node.length !== Slot.FIRST + popcount(mask)) return undefined
  if (index >= Trie.FANOUT << shift) return false
  for (; ; shift -= Trie.DIGIT_BITS) {
    const digit = (index >>> shift) & Trie.DIGIT_MASK
    if ((mask & (1 << digit)) === 0) return false
    node = (node as Inner)[Slot.FIRST + (mask === Word.ALL_ONES ? digit : popcount(mask & ~(Word.ALL_ONES << digit)))]
    if (shift === Trie.DIGIT_BITS) return ((node as number) & (1 << index)) !== 0
    if (typeof node === 'number') return node === index
    if (!Array.isArray(node)) return node === true || undefined
    mask = (node as Inner)[Slot.MASK]
  }
}

/** The word that covers `index`. */
export const wordCovering = (bits: BitSet, index: number): number => {
  let node = index < nodeSpan(levelOf(bits)) && rootOf(bits)
  for (let level = levelOf(bits); level > 0; level--) node = childAt(node, level, digitOf(index, level))
  return wordAt(node, digitOf(index, 0))
}
