// Which indices a node covers. A leaf is level 0, and each level above it covers 32 times as many.
// An index reads as base-32 digits: the lowest picks a bit of a word, the next a word of a leaf,
// and each further one a child of a branch.
import { highestBit } from '../bits/word.js'

/** One past the highest index: 2^53 - 1. */
export const END = 9007199254740991
export const FANOUT = 32
export const LEAF_SPAN = 1024
export const LEAF_BYTES = 128
export const TOP_LEVEL = 9

export const DIGIT_BITS = 5
export const DIGIT_MASK = 31
// Bit operators see 32 bits, so the digits of levels 5 and up are read from `index / 2^30`.
export const FIRST_HIGH_LEVEL = 5
const HIGH_UNIT = 0x40000000

/** The number of indices under one slot of a node at `level`. */
export function slotSpan(level: number): number {
  return level < FIRST_HIGH_LEVEL
    ? FANOUT << (DIGIT_BITS * level)
    : HIGH_UNIT * (1 << (DIGIT_BITS * (level - FIRST_HIGH_LEVEL)))
}

/** The number of indices under a node at `level`. */
export function nodeSpan(level: number): number {
  return slotSpan(level + 1)
}

/** Which of the 32 slots of a node at `level` covers `index`. */
export function digitOf(index: number, level: number): number {
  return level < FIRST_HIGH_LEVEL
    ? (index >>> (DIGIT_BITS * (level + 1))) & DIGIT_MASK
    : ((index / HIGH_UNIT) >>> (DIGIT_BITS * (level - FIRST_HIGH_LEVEL))) & DIGIT_MASK
}

/** The level of the lowest node that covers both indices. */
export function commonLevel(a: number, b: number): number {
  const high = (a / HIGH_UNIT) ^ (b / HIGH_UNIT)
  return high === 0
    ? ((highestBit((a ^ b) | FANOUT) / DIGIT_BITS) | 0) - 1
    : ((highestBit(high) / DIGIT_BITS) | 0) + FIRST_HIGH_LEVEL
}

/** The level of the lowest root that covers `index`. */
export function levelFor(index: number): number {
  return commonLevel(0, index)
}

/** The first index of the node at `level` that covers `index`. */
export function nodeBase(index: number, level: number): number {
  const span = nodeSpan(level)
  return index - (level < FIRST_HIGH_LEVEL ? index & (span - 1) : index % span)
}

/** The first index of the leaf that covers `index`. */
export function leafBase(index: number): number {
  return index - (index & (LEAF_SPAN - 1))
}

/** The first index of the word that covers `index`. */
export function wordBase(index: number): number {
  return index - (index & DIGIT_MASK)
}
