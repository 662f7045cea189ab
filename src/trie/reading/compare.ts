// Questions about two tries, answered without building a third.
import { highestBit, lowestBit, popcount, withoutLowestBit } from '../../bits/word.js'
import { type BitSet, levelOf, rootAt, rootOf, sizeOf } from '../bitset.js'
import { type Node, childAt, countOf, maskOf, wordAt } from '../node.js'
import { nodeHas } from './lookup.js'

/** The number of indices in both sets. It may stop counting once it has found `enough`. */
export function countShared(a: BitSet, b: BitSet, enough: number): number {
  const level = Math.min(levelOf(a), levelOf(b))
  return countSharedInNodes(rootAt(a, level), rootAt(b, level), level, enough)
}

function countSharedInNodes(a: Node, b: Node, level: number, enough: number): number {
  if (a === true || a === b) return countOf(b, level)
  if (b === true) return countOf(a, level)
  if (typeof a === 'number') return Number(nodeHas(b, level, a))
  if (typeof b === 'number') return Number(nodeHas(a, level, b))
  let count = 0
  for (let rest = maskOf(a, level) & maskOf(b, level); rest !== 0 && count < enough; rest = withoutLowestBit(rest)) {
    const digit = lowestBit(rest)
    count +=
      level === 0
        ? popcount(wordAt(a, digit) & wordAt(b, digit))
        : countSharedInNodes(childAt(a, level, digit), childAt(b, level, digit), level - 1, enough)
  }
  return count
}

export function isInside(a: BitSet, b: BitSet): boolean {
  const level = levelOf(a)
  return level <= levelOf(b) && isInsideNode(rootOf(a), rootAt(b, level), level)
}

function isInsideNode(a: Node, b: Node, level: number): boolean {
  if (b === true || a === b) return true
  if (countOf(a, level) > countOf(b, level)) return false
  for (let rest = maskOf(a, level); rest !== 0; rest = withoutLowestBit(rest)) {
    const digit = lowestBit(rest)
    const inside =
      level === 0
        ? (wordAt(a, digit) & ~wordAt(b, digit)) === 0
        : isInsideNode(childAt(a, level, digit), childAt(b, level, digit), level - 1)
    if (!inside) return false
  }
  return true
}

export function areEqual(a: BitSet, b: BitSet): boolean {
  return sizeOf(a) === sizeOf(b) && isInside(a, b)
}

/** Orders sets as binary numerals: the one that holds the highest differing index is greater. */
export function compareAsNumerals(a: BitSet, b: BitSet): -1 | 0 | 1 {
  const order = levelOf(a) - levelOf(b) || compareNodes(rootOf(a), rootOf(b), levelOf(a))
  return order < 0 ? -1 : order > 0 ? 1 : 0
}

function compareNodes(a: Node, b: Node, level: number): number {
  if (a === b) return 0
  let order = 0
  for (let rest = maskOf(a, level) | maskOf(b, level); rest !== 0 && order === 0; rest ^= 1 << highestBit(rest)) {
    const digit = highestBit(rest)
    order =
      level === 0
        ? (wordAt(a, digit) >>> 0) - (wordAt(b, digit) >>> 0)
        : compareNodes(childAt(a, level, digit), childAt(b, level, digit), level - 1)
  }
  return order
}
