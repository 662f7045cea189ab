// The inner loops of the binary operations. `merged` is the general one. The others visit only the words
// that can change, and on dense data they make the operations two to three times faster.
import { ALL_ONES, hasBit, lowestBit, occupancy, popcount, withoutLowestBit } from '../../bits/word.js'
import { FANOUT, LEAF_SPAN } from '../geometry.js'
import { type Unsealed, scratchLeaf, takeLeaf } from '../make.js'
import { COUNT, FIRST_SLOT, type Inner, MASK, type Node, slotOf, wordIn } from '../node.js'
import { DIFFERENCE, INTERSECTION, type OverlayRule, type Rule, UNION, combineWords, countAfter } from './rule.js'

export function combineLeaves(rule: Rule, a: Inner, b: Inner, base: number): Node {
  if (rule === INTERSECTION) return intersected(a, b, base)
  if (rule === UNION && (a[MASK] & b[MASK]) === ALL_ONES) return unitedDense(a, b)
  const occupied = a[MASK] | b[MASK]
  if (occupied === a[MASK]) return patched(rule, a, b, base)
  if (rule === DIFFERENCE) return subtracted(a, b, base)
  return occupied === b[MASK] ? patched(rule, b, a, base) : merged(rule, a, b, base)
}

function intersected(a: Inner, b: Inner, base: number): Node {
  const maskA = a[MASK]
  const maskB = b[MASK]
  if ((maskA & maskB) === 0) return false
  let mask = 0
  let count = 0
  for (let rest = maskA & maskB, slot = FIRST_SLOT; rest !== 0; rest = withoutLowestBit(rest)) {
    const digit = lowestBit(rest)
    const word = wordIn(a, slotOf(maskA, digit)) & wordIn(b, slotOf(maskB, digit))
    scratchLeaf[slot] = word
    slot += occupancy(word)
    mask |= occupancy(word) << digit
    count += popcount(word)
  }
  return takeLeaf(scratchLeaf, mask, count, base)
}

function subtracted(a: Inner, b: Inner, base: number): Node {
  const maskB = b[MASK]
  let mask = 0
  let count = 0
  for (let rest = a[MASK], slotA = FIRST_SLOT, slot = FIRST_SLOT; rest !== 0; rest = withoutLowestBit(rest), slotA++) {
    const digit = lowestBit(rest)
    const word = wordIn(a, slotA) & ~(hasBit(maskB, digit) ? wordIn(b, slotOf(maskB, digit)) : 0)
    scratchLeaf[slot] = word
    slot += occupancy(word)
    mask |= occupancy(word) << digit
    count += popcount(word)
  }
  return takeLeaf(scratchLeaf, mask, count, base)
}

/** The union of leaves that both have all 32 words. It makes a dense union about a tenth faster. */
function unitedDense(a: Inner, b: Inner): Node {
  const leaf: Unsealed = [...a]
  let count = 0
  for (let slot = FIRST_SLOT; slot < FIRST_SLOT + FANOUT; slot++) {
    const word = wordIn(leaf, slot) | wordIn(b, slot)
    leaf[slot] = word
    count += popcount(word)
  }
  leaf[COUNT] = count
  return count === LEAF_SPAN || leaf
}

/** For an `a` that has a word wherever `b` has one: a copy of `a`, with just those words changed. */
function patched(rule: OverlayRule, a: Inner, b: Inner, base: number): Node {
  const leaf: Unsealed = [...a]
  const maskA = leaf[MASK]
  let shared = 0
  for (let rest = b[MASK], slotB = FIRST_SLOT; rest !== 0; rest = withoutLowestBit(rest), slotB++) {
    const slot = slotOf(maskA, lowestBit(rest))
    const wordA = wordIn(leaf, slot)
    const wordB = wordIn(b, slotB)
    const word = combineWords(rule, wordA, wordB)
    if (word === 0) return merged(rule, a, b, base)
    leaf[slot] = word
    shared += popcount(wordA & wordB)
  }
  const count = countAfter(rule, leaf[COUNT], b[COUNT], shared)
  leaf[COUNT] = count
  return count === 1 ? merged(rule, a, b, base) : count === LEAF_SPAN || leaf
}

/** Keeps the words that only one side has, so for a difference `b` must have none of its own. */
function merged(rule: OverlayRule, a: Inner, b: Inner, base: number): Node {
  const maskA = a[MASK]
  const maskB = b[MASK]
  let mask = maskA | maskB
  let shared = 0
  let slot = FIRST_SLOT
  for (let rest = mask, slotA = FIRST_SLOT, slotB = FIRST_SLOT; rest !== 0; rest = withoutLowestBit(rest)) {
    const bit = rest & -rest
    if ((maskB & bit) === 0) scratchLeaf[slot++] = wordIn(a, slotA++)
    else if ((maskA & bit) === 0) scratchLeaf[slot++] = wordIn(b, slotB++)
    else {
      const wordA = wordIn(a, slotA++)
      const wordB = wordIn(b, slotB++)
      const word = combineWords(rule, wordA, wordB)
      if (word === 0) mask ^= bit
      else scratchLeaf[slot++] = word
      shared += popcount(wordA & wordB)
    }
  }
  return takeLeaf(scratchLeaf, mask, countAfter(rule, a[COUNT], b[COUNT], shared), base)
}
