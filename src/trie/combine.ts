// The four binary operations, as one walk down two tries.
import { hasBit, lowestBit, popcount, withoutLowestBit } from '../bits/word.js'
import { type BitSet, fromRoot, levelOf, rootAt, rootOf } from './bitset.js'
import { slotSpan } from './geometry.js'
import {
  COUNT,
  FIRST_SLOT,
  type Inner,
  MASK,
  type Node,
  countOf,
  expand,
  newBranch,
  newLeaf,
  sealBranch,
  sealLeaf,
  slotOf,
  wordIn,
} from './node.js'
import { nodeHas, toggleInNode } from './point.js'
import {
  BOTH,
  INTERSECTION,
  ONLY_A,
  ONLY_B,
  type Rule,
  SYMMETRIC_DIFFERENCE,
  candidateSlots,
  combineWords,
  keeps,
} from './rule.js'

/** Returns `a` itself if the result equals it, and shares every subtree that it can with `a` or `b`. */
export function combine(rule: Rule, a: BitSet, b: BitSet): BitSet {
  const level = rule === INTERSECTION ? Math.min(levelOf(a), levelOf(b)) : Math.max(levelOf(a), levelOf(b))
  const result = fromRoot(combineNodes(rule, rootAt(a, level), rootAt(b, level), level, 0), level)
  return rootOf(result) === rootOf(a) && levelOf(result) === levelOf(a) ? a : result
}

function combineNodes(rule: Rule, a: Node, b: Node, level: number, base: number): Node {
  if (typeof a === 'object' && typeof b === 'object') {
    if (a === b) return keeps(rule, BOTH) && a
    return level === 0 ? combineLeaves(rule, a, b, base) : combineBranches(rule, a, b, level, base)
  }
  if (a === false) return keeps(rule, ONLY_B) && b
  if (b === false) return keeps(rule, ONLY_A) && a
  if (typeof b === 'number') return combineWithIndex(rule, a, ONLY_A, b, ONLY_B, level)
  if (typeof a === 'number') return combineWithIndex(rule, b, ONLY_B, a, ONLY_A, level)

  // One side is full, so the other side's bits are in both, and its gaps are in the full side alone.
  const other = a === true ? b : a
  if (!keeps(rule, a === true ? ONLY_A : ONLY_B)) return keeps(rule, BOTH) && other
  if (keeps(rule, BOTH)) return true
  return other !== true && combineNodes(SYMMETRIC_DIFFERENCE, expand(true, level), other, level, base)
}

function combineWithIndex(
  rule: Rule,
  node: Node,
  nodeSide: number,
  index: number,
  indexSide: number,
  level: number,
): Node {
  const present = nodeHas(node, level, index)
  const wanted = keeps(rule, present ? BOTH : indexSide)
  if (!keeps(rule, nodeSide)) return wanted && index
  return wanted === present ? node : toggleInNode(node, level, index, wanted ? 1 : -1)
}

/**
 * The operand that the result equals, if any. Where one of the two must contain the other,
 * an equal count is proof enough.
 */
function equalOperand(rule: Rule, a: Inner, b: Inner, count: number): Inner | undefined {
  if (count === a[COUNT] && rule !== SYMMETRIC_DIFFERENCE) return a
  return count === b[COUNT] && keeps(rule, BOTH) ? b : undefined
}

function combineBranches(rule: Rule, a: Inner, b: Inner, level: number, base: number): Node {
  const maskA = a[MASK]
  const maskB = b[MASK]
  let mask = candidateSlots(rule, maskA, maskB)
  const branch = newBranch(popcount(mask))
  let slot = FIRST_SLOT
  // Counting from `a` and correcting for what changed leaves its untouched children unread.
  const fromA = keeps(rule, ONLY_A)
  let count = fromA ? a[COUNT] : 0
  for (let rest = mask; rest !== 0; rest = withoutLowestBit(rest)) {
    const digit = lowestBit(rest)
    const childA = hasBit(maskA, digit) && a[slotOf(maskA, digit)]
    let child = childA
    if (hasBit(maskB, digit)) {
      child = combineNodes(rule, childA, b[slotOf(maskB, digit)], level - 1, base + digit * slotSpan(level))
      count += countOf(child, level - 1) - (fromA ? countOf(childA, level - 1) : 0)
    }
    if (child === false) mask ^= 1 << digit
    else branch[slot++] = child
  }
  return equalOperand(rule, a, b, count) ?? sealBranch(branch, mask, count, level)
}

function combineLeaves(rule: Rule, a: Inner, b: Inner, base: number): Node {
  const maskA = a[MASK]
  const maskB = b[MASK]
  let mask = candidateSlots(rule, maskA, maskB)
  const leaf = newLeaf(popcount(mask))
  let slot = FIRST_SLOT
  let count = 0
  for (let rest = mask; rest !== 0; rest = withoutLowestBit(rest)) {
    const digit = lowestBit(rest)
    const wordA = hasBit(maskA, digit) ? wordIn(a, slotOf(maskA, digit)) : 0
    const wordB = hasBit(maskB, digit) ? wordIn(b, slotOf(maskB, digit)) : 0
    const word = combineWords(rule, wordA, wordB)
    if (word === 0) mask ^= 1 << digit
    else leaf[slot++] = word
    count += popcount(word)
  }
  return equalOperand(rule, a, b, count) ?? sealLeaf(leaf, mask, count, base)
}
