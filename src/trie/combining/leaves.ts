// The inner loops of the binary operations. Each visits only the words that can change, which on dense
// data makes the operations two to three times faster than one general loop.
import { ALL_ONES, lowestBit, occupancy, popcount, withoutLowestBit } from '../../bits/word.js'
import { type Leaf, copyFor, copyOf, copyOfLeaf, wordIn } from '../copies.js'
import { FANOUT } from '../geometry.js'
import { closeGaps, scratchLeaf, seal } from '../make.js'
import { COUNT, FIRST_SLOT, type Inner, LONGEST, type Node, countIn, slotOf } from '../node.js'
import { countSharedInDense } from '../reading/compare.js'
import { interleave } from './interleave.js'
import {
  DIFFERENCE,
  INTERSECTION,
  ONLY_B,
  type Rule,
  UNION,
  combineWords,
  countAfter,
  equalOperand,
  keeps,
  overlap,
} from './rule.js'

/** Also sets `overlap`. */
export function combineLeaves(rule: Rule, a: Inner, maskA: number, b: Inner, maskB: number, base: number): Node {
  if ((maskA & maskB) === ALL_ONES) return combinedDense(rule, a, b, base)
  if (rule === INTERSECTION) return intersected(a, maskA, b, maskB, base)
  // A union and a symmetric difference are the same either way round, and a copy is quicker than an interleaving.
  const isInside = rule !== DIFFERENCE && maskA !== maskB && (maskA & ~maskB) === 0
  return isInside ? patched(rule, b, maskB, a, maskA, base) : patched(rule, a, maskA, b, maskB, base)
}

/** For leaves that both have all 32 words. */
function combinedDense(rule: Rule, a: Inner, b: Inner, base: number): Node {
  const leaf = copyOfLeaf(a)
  const other = copyOfLeaf(b)
  const shared = (overlap.size = countSharedInDense(leaf, other))
  const count = countAfter(rule, leaf[COUNT], other[COUNT], shared)
  const operand = equalOperand(rule, count, a, leaf[COUNT], b, other[COUNT])
  if (operand !== undefined) return operand
  let mask = ALL_ONES
  if (rule === UNION) for (let slot = FIRST_SLOT; slot < LONGEST; slot++) leaf[slot] |= other[slot]
  else {
    for (let digit = 0, slot = FIRST_SLOT; digit < FANOUT; digit++) {
      const word = combineWords(rule, leaf[FIRST_SLOT + digit], other[FIRST_SLOT + digit])
      if (word === 0) mask ^= 1 << digit
      else leaf[slot++] = word
    }
  }
  return seal(leaf, mask, count, 0, base)
}

function intersected(a: Inner, maskA: number, b: Inner, maskB: number, base: number): Node {
  const copyA = copyFor(a, maskA & maskB)
  const copyB = copyA && copyOf(b)
  // Chromium boxes large words, and a box is slow to store in an array as old as the scratch one.
  const leaf = copyA ?? scratchLeaf
  let mask = 0
  let count = 0
  for (let rest = maskA & maskB, slot = FIRST_SLOT; rest !== 0; rest = withoutLowestBit(rest)) {
    const digit = lowestBit(rest)
    const word = wordIn(a, copyA, slotOf(maskA, digit)) & wordIn(b, copyB, slotOf(maskB, digit))
    leaf[slot] = word
    slot += occupancy(word)
    mask |= occupancy(word) << digit
    count += popcount(word)
  }
  overlap.size = count
  if (mask === maskA && count === countIn(a)) return a
  return mask === maskB && count === countIn(b) ? b : seal(leaf, mask, count, 0, base)
}

/** The words that the result takes from either side, changed where both have one. */
function patched(rule: Rule, a: Inner, maskA: number, b: Inner, maskB: number, base: number): Node {
  const held = keeps(rule, ONLY_B) ? maskA | maskB : maskA
  const leaf = (held === maskA ? copyOf(a) : interleave(a, maskA, b, maskB)) as Leaf
  const copyB = copyFor(b, maskA & maskB)
  let mask = held
  let shared = 0
  for (let rest = maskA & maskB; rest !== 0; rest = withoutLowestBit(rest)) {
    const digit = lowestBit(rest)
    const slot = slotOf(held, digit)
    const wordA = leaf[slot] | 0
    const wordB = wordIn(b, copyB, slotOf(maskB, digit))
    const word = combineWords(rule, wordA, wordB)
    if (word === 0) mask ^= 1 << digit
    else leaf[slot] = word
    shared += popcount(wordA & wordB)
  }
  overlap.size = shared
  const countA = countIn(a)
  const countB = countIn(b)
  const count = countAfter(rule, countA, countB, shared)
  const operand = equalOperand(rule, count, a, countA, b, countB)
  if (operand !== undefined) return operand
  if (mask !== held) closeGaps(leaf, held, mask)
  return seal(leaf, mask, count, 0, base)
}
