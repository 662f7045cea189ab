// The inner loops of the binary operations. Each visits only the words that can change, which on dense data makes
// the operations two to three times faster than one general loop. They work in place, on copies: Chromium boxes
// large words, and a box is slow to store in an array as old as a shared scratch one.
import { Word, lowestBit, occupancy, popcount, withoutLowestBit } from '../../bits/word.js'
import { type Leaf, bitsIn, copyOfLeaf, digitsOf, nthWord } from '../copies.js'
import { Trie } from '../geometry.js'
import { closeGaps, newNode, seal } from '../make.js'
import { type Inner, type Node, Slot, slotOf } from '../node.js'
import { countSharedInDense } from '../reading/compare.js'
import { Region, Rule, combineWords, countAfter, equalOperand, keeps, overlap } from './rule.js'

/** For leaves that have a word in common. Also sets `overlap`. */
export const combineLeaves = (rule: Rule, a: Inner, b: Inner, base: number): Node => {
  const leafA = copyOfLeaf(a)
  const leafB = copyOfLeaf(b)
  const maskA = digitsOf(leafA)
  const maskB = digitsOf(leafB)
  const countA = bitsIn(leafA)
  const countB = bitsIn(leafB)
  const both = maskA & maskB
  let leaf = leafA
  let mask: number
  if (both === Word.ALL_ONES) mask = combineDense(rule, leaf, leafB)
  else if (rule === Rule.INTERSECTION) mask = intersect(leaf, maskA, leafB, maskB)
  else if (rule === Rule.DIFFERENCE || both === maskB) mask = patch(rule, leaf, maskA, leafB, maskB)
  // What is left is a union or a symmetric difference, which is the same either way round.
  else if (both === maskA) mask = patch(rule, (leaf = leafB), maskB, leafA, maskA)
  else mask = merge(rule, (leaf = newNode(popcount(maskA | maskB)) as Leaf), leafA, maskA, leafB, maskB)
  const count = countAfter(rule, countA, countB, overlap.size)
  return equalOperand(rule, count, a, countA, b, countB) ?? seal(leaf, mask, count, 0, base)
}

// Each of these leaves the words of the result in the first slots of `leaf`, sets `overlap`, and returns the mask.

/** For leaves that both have all 32 words. */
const combineDense = (rule: Rule, leaf: Leaf, other: Leaf): number => {
  overlap.size = countSharedInDense(leaf, other)
  let mask = Word.ALL_ONES
  for (let digit = 0, slot = Slot.FIRST; digit < Trie.FANOUT; digit++) {
    const word = combineWords(rule, nthWord(leaf, digit), nthWord(other, digit))
    if (word === 0) mask ^= 1 << digit
    else leaf[slot++] = word
  }
  return mask
}

const intersect = (leaf: Leaf, maskA: number, other: Leaf, maskB: number): number => {
  let mask = 0
  let shared = 0
  const both = maskA & maskB
  for (let rest = both, slot = Slot.FIRST, n = slot; rest !== 0; rest = withoutLowestBit(rest), n++) {
    const digit = lowestBit(rest)
    const word = leaf[maskA === both ? n : slotOf(maskA, digit)] & other[maskB === both ? n : slotOf(maskB, digit)]
    leaf[slot] = word
    slot += occupancy(word)
    mask |= occupancy(word) << digit
    shared += popcount(word)
  }
  overlap.size = shared
  return mask
}

/** Changes only the words that `other` has too. */
const patch = (rule: Rule, leaf: Leaf, held: number, other: Leaf, otherMask: number): number => {
  const both = held & otherMask
  let mask = held
  let shared = 0
  for (let rest = both, n = Slot.FIRST; rest !== 0; rest = withoutLowestBit(rest), n++) {
    const digit = lowestBit(rest)
    const slot = held === both ? n : slotOf(held, digit)
    const own = leaf[slot] | 0
    const theirs = other[otherMask === both ? n : slotOf(otherMask, digit)] | 0
    const word = combineWords(rule, own, theirs)
    if (word === 0) mask ^= 1 << digit
    else leaf[slot] = word
    shared += popcount(own & theirs)
  }
  overlap.size = shared
  if (mask !== held) closeGaps(leaf, held, mask)
  return mask
}

/** For leaves that each have words that the other lacks. */
const merge = (rule: Rule, leaf: Leaf, a: Leaf, maskA: number, b: Leaf, maskB: number): number => {
  const kept = keeps(rule, Region.BOTH) ? Word.ALL_ONES : 0
  let mask = maskA | maskB
  let shared = 0
  for (
    let rest = mask, slotA = Slot.COUNT, slotB = Slot.COUNT, slot = Slot.FIRST;
    rest !== 0;
    rest = withoutLowestBit(rest)
  ) {
    // Without a branch: a side that has this word moves on to it, and the other reads as zero.
    const bit = rest & -rest
    const inA = occupancy(maskA & bit)
    const inB = occupancy(maskB & bit)
    const wordA = a[(slotA += inA)] & (0 - inA)
    const wordB = b[(slotB += inB)] & (0 - inB)
    const word = (wordA ^ wordB) | (wordA & wordB & kept)
    if (word === 0) mask ^= bit
    else leaf[slot++] = word
    shared += popcount(wordA & wordB)
  }
  overlap.size = shared
  return mask
}
