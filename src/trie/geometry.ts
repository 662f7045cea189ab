// Which indices a node covers. A leaf is level 0, and each level above it covers 32 times as many.
// An index reads as base-32 digits: the lowest picks a bit of a word, the next a word of a leaf,
// and each further one a child of a branch.
import { highestBit } from '../bits/word.js'

/** One past the highest index: 2^53 - 1. */
export const END = 9007199254740991

export const enum Trie {
  FANOUT = 32,
  LEAF_SPAN = 1024,
  LEAF_BYTES = 128,
  TOP_LEVEL = 9,
  DIGIT_BITS = 5,
  DIGIT_MASK = 31,
  /** Bit operators see 32 bits, so the digits of this level and up are read from `index / HIGH_UNIT`. */
  FIRST_HIGH_LEVEL = 5,
  HIGH_UNIT = 2 ** 30,
}

/** The number of indices under one slot of a node at `level`. */
export const slotSpan = (level: number): number =>
  level < Trie.FIRST_HIGH_LEVEL
    ? Trie.FANOUT << (Trie.DIGIT_BITS * level)
    : Trie.HIGH_UNIT * (1 << (Trie.DIGIT_BITS * (level - Trie.FIRST_HIGH_LEVEL)))

/** The number of indices under a node at `level`. */
export const nodeSpan = (level: number): number => slotSpan(level + 1)

/** Which of the 32 slots of a node at `level` covers `index`. */
export const digitOf = (index: number, level: number): number =>
  level < Trie.FIRST_HIGH_LEVEL
    ? (index >>> (Trie.DIGIT_BITS * (level + 1))) & Trie.DIGIT_MASK
    : ((index / Trie.HIGH_UNIT) >>> (Trie.DIGIT_BITS * (level - Trie.FIRST_HIGH_LEVEL))) & Trie.DIGIT_MASK

/** The level of the lowest node that covers both indices. */
export const commonLevel = (a: number, b: number): number => {
  const high = (a / Trie.HIGH_UNIT) ^ (b / Trie.HIGH_UNIT)
  return high === 0
    ? ((highestBit((a ^ b) | Trie.FANOUT) / Trie.DIGIT_BITS) | 0) - 1
    : ((highestBit(high) / Trie.DIGIT_BITS) | 0) + Trie.FIRST_HIGH_LEVEL
}

/** The level of the lowest root that covers `index`. */
export const levelFor = (index: number): number => commonLevel(0, index)

/** The first index of the node at `level` that covers `index`. */
export const nodeBase = (index: number, level: number): number => {
  const span = nodeSpan(level)
  return index - (level < Trie.FIRST_HIGH_LEVEL ? index & (span - 1) : index % span)
}

/** The first index of the leaf that covers `index`. */
export const leafBase = (index: number): number => index - (index & (Trie.LEAF_SPAN - 1))

/** The first index of the word that covers `index`. */
export const wordBase = (index: number): number => index - (index & Trie.DIGIT_MASK)
