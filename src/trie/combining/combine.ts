// The four binary operations, as one walk down two tries.
import { lowestBit, popcount, withoutLowestBit } from '../../bits/word.js'
import { type BitSet, fromRoot, levelOf, rootOf, wrap } from '../bitset.js'
import { childIn, copyFor, copyOf } from '../copies.js'
import { editNode } from '../editing/point.js'
import { slotSpan } from '../geometry.js'
import { atLevel, closeGaps, expand, newNode, seal } from '../make.js'
import {
  type Inner,
  type Node,
  Slot,
  type Unsealed,
  countIn,
  countOf,
  isFull,
  isInner,
  maskIn,
  slotAt,
  slotOf,
} from '../node.js'
import { nodeHas } from '../reading/lookup.js'
import { interleave } from './interleave.js'
import { combineLeaves } from './leaves.js'
import { Region, Rule, countAfter, equalOperand, keeps, overlap } from './rule.js'

/** Returns `a` itself if the result equals it, and shares every subtree that it can with `a` or `b`. */
export const combine = (rule: Rule, a: BitSet, b: BitSet): BitSet => {
  const rootA = rootOf(a)
  const levelA = levelOf(a)
  const levelB = levelOf(b)
  const rootB = rootOf(b)
  const level = rule === Rule.INTERSECTION ? Math.min(levelA, levelB) : Math.max(levelA, levelB)
  const root = combineNodes(rule, atLevel(rootA, levelA, level), atLevel(rootB, levelB, level), level, 0)
  if (root === false) return rootA === false ? a : wrap(false, 0)
  const result = fromRoot(root, level)
  return levelOf(result) === levelA && rootOf(result) === rootA ? a : result
}

/** Also sets `overlap`. */
export const combineNodes = (rule: Rule, a: Node, b: Node, level: number, base: number): Node => {
  if (!isInner(a)) return combineWithPlain(rule, b, Region.ONLY_B, a, Region.ONLY_A, level, base)
  if (!isInner(b)) return combineWithPlain(rule, a, Region.ONLY_A, b, Region.ONLY_B, level, base)
  if (a !== b) return combineArrays(rule, a, b, level, base)
  overlap.size = countIn(a)
  return keeps(rule, Region.BOTH) && a
}

const combineArrays = (rule: Rule, a: Inner, b: Inner, level: number, base: number): Node => {
  const maskA = maskIn(a)
  const maskB = maskIn(b)
  if ((maskA & maskB) === 0) {
    // As is usual in sparse sets, no slot faces another.
    overlap.size = 0
    if (!keeps(rule, Region.ONLY_B)) return rule !== Rule.INTERSECTION && a
    return seal(interleave(copyOf(a), copyOf(b)), maskA | maskB, countIn(a) + countIn(b), level, base)
  }
  if (level === 0) return combineLeaves(rule, a, b, base)
  if (rule === Rule.INTERSECTION) return intersectBranches(a, maskA, b, maskB, level, base)
  return combineBranches(rule, a, maskA, b, maskB, level, base)
}

/** `nodeSide` and `plainSide` tell which operand is which: `Region.ONLY_A` for one, and `Region.ONLY_B` for the other. */
const combineWithPlain = (
  rule: Rule,
  node: Node,
  nodeSide: number,
  plain: boolean | number,
  plainSide: number,
  level: number,
  base: number,
): Node => {
  const inBoth = keeps(rule, Region.BOTH)
  const alone = keeps(rule, plainSide)
  if (typeof plain === 'number') {
    if (inBoth === alone && keeps(rule, nodeSide)) {
      // The edit is the same whether or not the index is shared, and its outcome tells which.
      const edited = editNode(node, level, plain, inBoth)
      overlap.size = (edited === undefined) === inBoth ? 1 : 0
      return edited ?? node
    }
    // Here a rule that keeps the node's own bits is a symmetric difference, which always changes the node.
    const isShared = nodeHas(node, level, plain)
    const wanted = isShared ? inBoth : alone
    overlap.size = isShared ? 1 : 0
    return keeps(rule, nodeSide) ? (editNode(node, level, plain, wanted) as Node) : wanted && plain
  }
  if (!isFull(plain)) {
    overlap.size = 0
    return keeps(rule, nodeSide) && node
  }
  // One side is full, so the other side's bits are in both, and its gaps are in the full side alone.
  overlap.size = countOf(node, level)
  if (inBoth || !alone) return inBoth && (alone || node)
  if (typeof node === 'boolean') return !node
  return combineNodes(Rule.SYMMETRIC_DIFFERENCE, expand(true, level), node, level, base)
}

/** Children that face an empty slot are kept or dropped without being read, and so are those that face themselves. */
const combineBranches = (
  rule: Rule,
  a: Inner,
  maskA: number,
  b: Inner,
  maskB: number,
  level: number,
  base: number,
): Node => {
  const both = maskA & maskB
  const held = keeps(rule, Region.ONLY_B) ? maskA | maskB : maskA
  const copyA = copyFor(a, both)
  const copyB = copyA && copyOf(b)
  const span = slotSpan(level)
  // Until a child changes, `a` itself stands for the result.
  let branch = held === maskA ? copyA : held === maskB ? copyOf(b) : interleave(copyA ?? copyOf(a), copyB ?? copyOf(b))
  let mask = held
  let identical = 0
  let shared = 0
  for (let rest = both; rest !== 0; rest = withoutLowestBit(rest)) {
    const digit = lowestBit(rest)
    const childA = childIn(a, copyA, slotOf(maskA, digit))
    const childB = childIn(b, copyB, slotOf(maskB, digit))
    const areArrays = isInner(childA) && isInner(childB)
    if (areArrays ? childA === childB : childA === true && childB === true) {
      identical |= 1 << digit
      continue
    }
    const start = base + digit * span
    const child = areArrays
      ? combineArrays(rule, childA, childB, level - 1, start)
      : combineNodes(rule, childA, childB, level - 1, start)
    shared += overlap.size
    if (child === false) mask ^= 1 << digit
    else if (branch !== undefined || child !== childA) (branch ??= copyOf(a))[slotOf(held, digit)] = child
  }
  if (identical !== 0) shared += countUnder(a, maskA, identical, level)
  if (!keeps(rule, Region.BOTH)) mask &= ~identical
  overlap.size = shared
  if (mask === 0) return false

  const countA = countIn(a)
  const countB = countIn(b)
  const count = countAfter(rule, countA, countB, shared)
  const operand = equalOperand(rule, count, a, countA, b, countB)
  if (operand !== undefined) return operand
  branch ??= copyOf(a)
  if (mask !== held) closeGaps(branch, held, mask)
  return seal(branch, mask, count, level, 0)
}

/** An intersection keeps few children, so it gathers those. On scattered ids that is a third faster than dropping the others. */
const intersectBranches = (a: Inner, maskA: number, b: Inner, maskB: number, level: number, base: number): Node => {
  const both = maskA & maskB
  const copyA = copyFor(a, both)
  const copyB = copyA && copyOf(b)
  const span = slotSpan(level)
  let branch: Unsealed | undefined
  let mask = 0
  let identical = 0
  let count = 0
  for (let rest = both, slot: number = Slot.FIRST; rest !== 0; rest = withoutLowestBit(rest)) {
    const digit = lowestBit(rest)
    let child = childIn(a, copyA, slotOf(maskA, digit))
    const other = childIn(b, copyB, slotOf(maskB, digit))
    if (typeof child === 'number' && typeof other === 'number') {
      if (child !== other) continue
      count++
    } else if (child === other && isInner(child)) identical |= 1 << digit
    else {
      child = combineNodes(Rule.INTERSECTION, child, other, level - 1, base + digit * span)
      if (child === false) continue
      count += overlap.size
    }
    branch ??= copyA ?? newNode(popcount(rest))
    branch[slot++] = child
    mask |= 1 << digit
  }
  if (identical !== 0) count += countUnder(a, maskA, identical, level)
  overlap.size = count
  if (branch === undefined) return false
  return equalOperand(Rule.INTERSECTION, count, a, countIn(a), b, countIn(b)) ?? seal(branch, mask, count, level, 0)
}

/** The number of set bits in the children at `digits`. It reads those or the others, whichever are fewer. */
const countUnder = (branch: Inner, mask: number, digits: number, level: number): number => {
  const read = 2 * popcount(digits) > popcount(mask) ? mask & ~digits : digits
  let count = 0
  for (let rest = read; rest !== 0; rest = withoutLowestBit(rest))
    count += countOf(slotAt(branch, mask, lowestBit(rest)), level - 1)
  return read === digits ? count : countIn(branch) - count
}
