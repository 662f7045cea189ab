// A series of symmetric differences. One short run can flip a large set, so flipping it again must not build it again.
import { lowestBit, popcount, withoutLowestBit } from '../../bits/word.js'
import { type BitSet, fromRoot, levelOf, rootAt, sizeOf } from '../bitset.js'
import { digitOf, slotSpan } from '../geometry.js'
import { newNode, seal } from '../make.js'
import { type Node, Slot, childAt, countOf, isInner, maskOf } from '../node.js'
import { combineNodes } from './combine.js'
import { Rule } from './rule.js'

/**
 * Makes a symmetric difference that builds no more nodes, over a series of calls that each take the last result, than
 * in proportion to the steps. All sets must be sound.
 *
 * @param onNode Is called for each array that is new to the results, and may throw to stop the work.
 */
export const toggler = (onNode: () => void): ((before: BitSet, step: BitSet) => BitSet) => {
  /** By level and base: the subtree that was last flipped whole there, and what it became. */
  const flips: Map<number, [Node, Node]>[] = []

  function toggled(node: Node, step: Node, level: number, base: number): Node {
    if (step === false) return node
    if (step !== true) return built(node, step, level, base)
    if (typeof node === 'boolean') return !node
    const known = (flips[level] ??= new Map())
    let pair = known.get(base)
    if (!pair?.includes(node)) known.set(base, (pair = [node, built(node, true, level, base)]))
    return pair[0] === node ? pair[1] : pair[0]
  }

  function built(node: Node, step: Node, level: number, base: number): Node {
    if (level > 0 && typeof step !== 'number') return counted(branchOf(node, step, level, base))
    const result = combineNodes(Rule.SYMMETRIC_DIFFERENCE, node, step, level, base)
    // A lone index has made each array on its path.
    for (let part = counted(result), at = level; at > 0 && isInner(part); at--) {
      part = counted(childAt(part, at, digitOf(step as number, at)))
    }
    return result
  }

  function branchOf(node: Node, step: Node, level: number, base: number): Node {
    let mask = maskOf(node, level) | maskOf(step, level)
    let count = 0
    const branch = newNode(popcount(mask))
    for (let rest = mask, slot: number = Slot.FIRST; rest !== 0; rest = withoutLowestBit(rest)) {
      const digit = lowestBit(rest)
      const start = base + digit * slotSpan(level)
      const child = toggled(childAt(node, level, digit), childAt(step, level, digit), level - 1, start)
      if (child === false) mask ^= 1 << digit
      else branch[slot++] = child
      count += countOf(child, level - 1)
    }
    return seal(branch, mask, count, level, base)
  }

  function counted(node: Node): Node {
    if (isInner(node)) onNode()
    return node
  }

  return (before, step) => {
    if (sizeOf(step) === 0) return before
    const level = Math.max(levelOf(before), levelOf(step))
    // Above its own level, `before` is first given a chain of branches.
    for (let above = level; above > levelOf(before) && sizeOf(before) > 1; above--) onNode()
    return fromRoot(toggled(rootAt(before, level), rootAt(step, level), level, 0), level)
  }
}
