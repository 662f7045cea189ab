// What a symmetric difference would build, known before it is built. A small operand can flip a large one.
import { lowestBit, withoutLowestBit } from '../../bits/word.js'
import { type BitSet, levelOf, rootAt, sizeOf } from '../bitset.js'
import { END, nodeSpan } from '../geometry.js'
import { type Node, childAt, countOf, isInner, maskOf } from '../node.js'
import { countSharedInNodes } from '../reading/compare.js'
import { Rule, countAfter } from './rule.js'

/** Calls `onNode` for each array that the symmetric difference makes, or takes from `toggled`. */
export const meterToggle = (before: BitSet, toggled: BitSet, onNode: () => void): void => {
  /** Returns the number of indices that the two have in common. */
  function meter(a: Node, b: Node, level: number): number {
    if (b === false || (a === false && !isInner(b))) return 0
    if (a === b) return countOf(a, level)
    let shared = level === 0 ? countSharedInNodes(a, b, 0, END) : 0
    for (let rest = level === 0 ? 0 : maskOf(b, level); rest !== 0; rest = withoutLowestBit(rest)) {
      shared += meter(childAt(a, level, lowestBit(rest)), childAt(b, level, lowestBit(rest)), level - 1)
    }
    const count = countAfter(Rule.SYMMETRIC_DIFFERENCE, countOf(a, level), countOf(b, level), shared)
    if (count > 1 && count < nodeSpan(level)) onNode()
    return shared
  }
  const level = Math.max(levelOf(before), levelOf(toggled))
  // Above its own level, `before` is first given a chain of branches.
  for (let above = level; above > levelOf(before) && sizeOf(before) > 1; above--) onNode()
  meter(rootAt(before, level), rootAt(toggled, level), level)
}
