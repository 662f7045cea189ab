// The union of many tries in one walk. Joining them in pairs would copy each node again and again.
import { lowestBit, popcount, withoutLowestBit } from '../../bits/word.js'
import { type BitSet, fromRoot, levelOf, rootAt, sizeOf } from '../bitset.js'
import { FANOUT, digitOf, slotSpan } from '../geometry.js'
import { leafFromWords, newNode, noWords, sealBranch } from '../make.js'
import { COUNT, FIRST_SLOT, MASK, type Node, countOf, wordIn } from '../node.js'
import { combineNodes } from './combine.js'
import { UNION } from './rule.js'

/** There must be at least one set. The result is the first set itself if it equals it. */
export function unionOfAll(sets: readonly BitSet[]): BitSet {
  const level = sets.reduce((highest, bits) => Math.max(highest, levelOf(bits)), 0)
  const roots = sets.map((bits) => rootAt(bits, level))
  const result = fromRoot(unionOfNodes(roots, level, 0), level)
  return sizeOf(result) === sizeOf(sets[0]) ? sets[0] : result
}

function unionOfNodes(nodes: readonly Node[], level: number, base: number): Node {
  if (nodes.length === 1) return nodes[0]
  if (nodes.length === 2) return combineNodes(UNION, nodes[0], nodes[1], level, base)
  if (nodes.includes(true)) return true
  if (nodes.every((node) => node === nodes[0])) return nodes[0]
  const union = level === 0 ? unionOfLeaves(nodes, base) : unionOfBranches(nodes, level, base)
  // An operand that is as large as the union is equal to it, and stays shared.
  const count = countOf(union, level)
  return nodes.find((node) => typeof node === 'object' && node[COUNT] === count) ?? union
}

function unionOfLeaves(leaves: readonly Node[], base: number): Node {
  const words = noWords()
  let mask = 0
  for (const leaf of leaves) {
    if (typeof leaf === 'number') {
      words[digitOf(leaf, 0)] |= 1 << leaf
      mask |= 1 << digitOf(leaf, 0)
    } else if (typeof leaf === 'object') {
      for (let rest = leaf[MASK], slot = FIRST_SLOT; rest !== 0; rest = withoutLowestBit(rest), slot++) {
        words[lowestBit(rest)] |= wordIn(leaf, slot)
      }
      mask |= leaf[MASK]
    }
  }
  return leafFromWords(words, mask, base)
}

function unionOfBranches(branches: readonly Node[], level: number, base: number): Node {
  const groups = new Array<Node[] | undefined>(FANOUT)
  let mask = 0
  function group(digit: number): Node[] {
    mask |= 1 << digit
    return (groups[digit] ??= [])
  }
  for (const node of branches) {
    if (typeof node === 'number') group(digitOf(node, level)).push(node)
    else if (typeof node === 'object') {
      for (let rest = node[MASK], slot = FIRST_SLOT; rest !== 0; rest = withoutLowestBit(rest), slot++) {
        group(lowestBit(rest)).push(node[slot])
      }
    }
  }

  const branch = newNode(popcount(mask))
  let count = 0
  for (let rest = mask, slot = FIRST_SLOT; rest !== 0; rest = withoutLowestBit(rest), slot++) {
    const digit = lowestBit(rest)
    branch[slot] = unionOfNodes(group(digit), level - 1, base + digit * slotSpan(level))
    count += countOf(branch[slot], level - 1)
  }
  return sealBranch(branch, mask, count, level)
}
