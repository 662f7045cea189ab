// The union of many tries in one walk. Joining them in pairs would copy each node again and again.
import { hasBit, lowestBit, popcount, withoutLowestBit } from '../../bits/word.js'
import { type BitSet, fromRoot, levelOf, rootAt, sizeOf } from '../bitset.js'
import { childIn, copyFor, wordIn } from '../copies.js'
import { Trie, digitOf, slotSpan } from '../geometry.js'
import { leafFromWords, newNode, noWords, seal } from '../make.js'
import { type Node, Slot, countOf, isInner, maskIn } from '../node.js'
import { combineNodes } from './combine.js'
import { Rule } from './rule.js'

/** There must be at least one set. The result is the first set itself if it equals it. */
export const unionOfAll = (sets: readonly BitSet[]): BitSet => {
  const level = sets.reduce((highest, bits) => Math.max(highest, levelOf(bits)), 0)
  const roots = sets.map((bits) => rootAt(bits, level))
  const result = fromRoot(unionOfNodes(roots, level, 0), level)
  return sizeOf(result) === sizeOf(sets[0]) ? sets[0] : result
}

const unionOfNodes = (nodes: readonly Node[], level: number, base: number): Node => {
  if (nodes.length === 1) return nodes[0]
  if (nodes.length === 2) return combineNodes(Rule.UNION, nodes[0], nodes[1], level, base)
  if (nodes.includes(true)) return true
  if (nodes.every((node) => node === nodes[0])) return nodes[0]
  const union = level === 0 ? unionOfLeaves(nodes, base) : unionOfBranches(nodes, level, base)
  // An operand that is as large as the union is equal to it, and stays shared.
  const count = countOf(union, level)
  return nodes.find((node) => countOf(node, level) === count) ?? union
}

const unionOfLeaves = (leaves: readonly Node[], base: number): Node => {
  const words = noWords()
  let mask = 0
  for (let n = 0; n < leaves.length; n++) {
    const node = leaves[n]
    if (typeof node === 'number') {
      words[digitOf(node, 0)] |= 1 << node
      mask |= 1 << digitOf(node, 0)
    } else if (isInner(node)) {
      const digits = maskIn(node)
      mask |= digits
      const copy = copyFor(node, digits)
      for (let rest = digits, slot: number = Slot.FIRST; rest !== 0; rest = withoutLowestBit(rest), slot++) {
        words[lowestBit(rest)] |= wordIn(node, copy, slot)
      }
    }
  }
  return leafFromWords(words, mask, base)
}

const unionOfBranches = (branches: readonly Node[], level: number, base: number): Node => {
  const groups = new Array<Node[]>(Trie.FANOUT)
  let mask = 0
  function add(digit: number, child: Node): void {
    if (hasBit(mask, digit)) groups[digit].push(child)
    else groups[digit] = [child]
    mask |= 1 << digit
  }
  for (const node of branches) {
    if (typeof node === 'number') add(digitOf(node, level), node)
    else if (isInner(node)) {
      const digits = maskIn(node)
      const copy = copyFor(node, digits)
      for (let rest = digits, slot: number = Slot.FIRST; rest !== 0; rest = withoutLowestBit(rest), slot++) {
        add(lowestBit(rest), childIn(node, copy, slot))
      }
    }
  }

  const branch = newNode(popcount(mask))
  let count = 0
  for (let rest = mask, slot: number = Slot.FIRST; rest !== 0; rest = withoutLowestBit(rest), slot++) {
    const digit = lowestBit(rest)
    const child = unionOfNodes(groups[digit], level - 1, base + digit * slotSpan(level))
    branch[slot] = child
    count += countOf(child, level - 1)
  }
  return seal(branch, mask, count, level, 0)
}
