// The four binary operations, as one walk down two tries.
import { hasBit, lowestBit, popcount, withoutLowestBit } from '../../bits/word.js'
import { type BitSet, fromRoot, levelOf, rootOf } from '../bitset.js'
import { editNode } from '../editing/point.js'
import { slotSpan } from '../geometry.js'
import { type Unsealed, atLevel, expand, newNode, sealBranch } from '../make.js'
import { COUNT, FIRST_SLOT, type Inner, MASK, type Node, countOf, slotOf } from '../node.js'
import { nodeHas } from '../reading/lookup.js'
import { combineLeaves } from './leaves.js'
import {
  BOTH,
  INTERSECTION,
  ONLY_A,
  ONLY_B,
  type OverlayRule,
  type Rule,
  SYMMETRIC_DIFFERENCE,
  UNION,
  keeps,
} from './rule.js'

/** Returns `a` itself if the result equals it, and shares every subtree that it can with `a` or `b`. */
export function combine(rule: Rule, a: BitSet, b: BitSet): BitSet {
  const rootA = rootOf(a)
  const levelA = levelOf(a)
  const levelB = levelOf(b)
  const level = rule === INTERSECTION ? Math.min(levelA, levelB) : Math.max(levelA, levelB)
  const root = combineNodes(rule, atLevel(rootA, levelA, level), atLevel(rootOf(b), levelB, level), level, 0)
  const result = fromRoot(root, level)
  return levelOf(result) === levelA && rootOf(result) === rootA ? a : result
}

export function combineNodes(rule: Rule, a: Node, b: Node, level: number, base: number): Node {
  if (typeof a === 'object' && typeof b === 'object') {
    if (a === b) return keeps(rule, BOTH) && a
    const node = combineArrays(rule, a, b, level, base)
    return typeof node === 'object' ? preferOperand(rule, a, b, node) : node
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

function combineArrays(rule: Rule, a: Inner, b: Inner, level: number, base: number): Node {
  if (level === 0) return combineLeaves(rule, a, b, base)
  return rule === INTERSECTION ? intersectBranches(a, b, level, base) : overlayBranches(rule, a, b, level, base)
}

/** `nodeSide` and `indexSide` tell which operand is which: `ONLY_A` for one, and `ONLY_B` for the other. */
function combineWithIndex(
  rule: Rule,
  node: Node,
  nodeSide: number,
  index: number,
  indexSide: number,
  level: number,
): Node {
  const inBoth = keeps(rule, BOTH)
  const alone = keeps(rule, indexSide)
  const wanted = inBoth === alone || nodeHas(node, level, index) ? inBoth : alone
  return keeps(rule, nodeSide) ? (editNode(node, level, index, wanted) ?? node) : wanted && index
}

/**
 * The operand that `result` equals, if any, so that it stays shared. Where one of the two
 * must contain the other, an equal count is proof enough.
 */
function preferOperand(rule: Rule, a: Inner, b: Inner, result: Inner): Inner {
  if (result[COUNT] === a[COUNT] && rule !== SYMMETRIC_DIFFERENCE) return a
  return result[COUNT] === b[COUNT] && keeps(rule, BOTH) ? b : result
}

function intersectBranches(a: Inner, b: Inner, level: number, base: number): Node {
  const maskA = a[MASK]
  const maskB = b[MASK]
  let branch: Unsealed | undefined
  let slot = FIRST_SLOT
  let mask = 0
  let count = 0
  for (let rest = maskA & maskB; rest !== 0; rest = withoutLowestBit(rest)) {
    const digit = lowestBit(rest)
    const childA = a[slotOf(maskA, digit)]
    const childB = b[slotOf(maskB, digit)]
    const child = combineNodes(INTERSECTION, childA, childB, level - 1, base + digit * slotSpan(level))
    if (child === false) continue
    branch ??= newNode(popcount(rest))
    branch[slot++] = child
    mask |= 1 << digit
    count += countOf(child, level - 1)
  }
  return branch !== undefined && sealBranch(branch, mask, count, level)
}

/** A branch with the slots in `mask`, each from the operand that has it. Where both do, it holds either. */
function overlay(a: Inner, b: Inner, mask: number): Unsealed {
  const maskA = a[MASK]
  const maskB = b[MASK]
  if (mask === maskA) return [...a]
  if (mask === maskB) return [...b]
  const branch = newNode(popcount(mask))
  let slotA = FIRST_SLOT
  let slotB = FIRST_SLOT
  for (let rest = mask, slot = FIRST_SLOT; rest !== 0; rest = withoutLowestBit(rest)) {
    const digit = lowestBit(rest)
    branch[slot++] = hasBit(maskA, digit) ? a[slotA] : b[slotB]
    slotA += (maskA >>> digit) & 1
    slotB += (maskB >>> digit) & 1
  }
  return branch
}

/** Children that face an empty slot are copied without being read. */
function overlayBranches(rule: OverlayRule, a: Inner, b: Inner, level: number, base: number): Node {
  const maskA = a[MASK]
  const maskB = b[MASK]
  const candidates = keeps(rule, ONLY_B) ? maskA | maskB : maskA
  const branch = overlay(a, b, candidates)
  let mask = candidates
  // The bits in the slots that are taken as they are from each operand, and in the slots that are combined.
  let fromA = a[COUNT]
  let fromB = b[COUNT]
  let fromBoth = 0
  for (let rest = maskA & maskB; rest !== 0; rest = withoutLowestBit(rest)) {
    const digit = lowestBit(rest)
    const childA = a[slotOf(maskA, digit)]
    const childB = b[slotOf(maskB, digit)]
    fromB -= countOf(childB, level - 1)
    if (rule === UNION && childA === childB) continue
    const child = combineNodes(rule, childA, childB, level - 1, base + digit * slotSpan(level))
    branch[slotOf(candidates, digit)] = child
    if (child === false) mask ^= 1 << digit
    fromA -= countOf(childA, level - 1)
    fromBoth += countOf(child, level - 1)
  }
  if (mask !== candidates) closeGaps(branch)
  return mask !== 0 && sealBranch(branch, mask, fromA + fromBoth + (keeps(rule, ONLY_B) ? fromB : 0), level)
}

function closeGaps(branch: Unsealed): void {
  for (let from = FIRST_SLOT, to = FIRST_SLOT; from < branch.length; from++) {
    if (branch[from] !== false) branch[to++] = branch[from]
  }
}
