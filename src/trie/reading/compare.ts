// Questions about two tries, answered without building a third.
import { Word, carries, highestBit, lowestBit, popcount, withoutLowestBit } from '../../bits/word.js'
import { type BitSet, levelOf, rootAt, rootOf, sizeOf } from '../bitset.js'
import { type Leaf, childIn, copyFor, copyOf, copyOfLeaf, wordIn } from '../copies.js'
import { damaged } from '../damage.js'
import { END } from '../geometry.js'
import { type Node, Slot, childAt, countIn, countOf, isFull, isInner, maskIn, maskOf, slotOf, wordAt } from '../node.js'
import { nodeHas } from './lookup.js'

/** The number of indices in both sets. It may stop counting once it has found `enough`. */
export const countShared = (a: BitSet, b: BitSet, enough: number): number => {
  const level = Math.min(levelOf(a), levelOf(b))
  return countSharedInNodes(rootAt(a, level), rootAt(b, level), level, enough)
}

const countSharedInNodes = (a: Node, b: Node, level: number, enough: number): number => {
  if (!isInner(a)) return countSharedWithPlain(a, b, level)
  if (!isInner(b)) return countSharedWithPlain(b, a, level)
  if (a === b) return countIn(a)
  const maskA = maskIn(a)
  const maskB = maskIn(b)
  const both = maskA & maskB
  if (level === 0 && both === Word.ALL_ONES && enough > 1) return countSharedInDense(copyOfLeaf(a), copyOfLeaf(b))
  // A search for one shared index mostly ends in the first slot.
  const copyA = enough > 1 ? copyFor(a, both) : undefined
  const copyB = copyA && copyOf(b)
  let count = 0
  for (let rest = both; rest !== 0 && count < enough; rest = withoutLowestBit(rest)) {
    const digit = lowestBit(rest)
    const slotA = slotOf(maskA, digit)
    const slotB = slotOf(maskB, digit)
    count +=
      level === 0
        ? popcount(wordIn(a, copyA, slotA) & wordIn(b, copyB, slotB))
        : countSharedInNodes(childIn(a, copyA, slotA), childIn(b, copyB, slotB), level - 1, enough)
  }
  return count
}

const countSharedWithPlain = (plain: boolean | number, other: Node, level: number): number => {
  if (typeof plain === 'number') return nodeHas(other, level, plain) ? 1 : 0
  return isFull(plain) ? countOf(other, level) : 0
}

/** For leaves that have all 32 words. Carry-save adders leave one population count for every four words. */
export const countSharedInDense = (a: Leaf, b: Leaf): number => {
  let ones = 0
  let twos = 0
  let fours = 0
  for (let slot = Slot.FIRST; slot < Slot.END; slot += 4) {
    const first = a[slot] & b[slot]
    const second = a[slot + 1] & b[slot + 1]
    const third = a[slot + 2] & b[slot + 2]
    const fourth = a[slot + 3] & b[slot + 3]
    const low = carries(ones, first, second)
    ones ^= first ^ second
    const high = carries(ones, third, fourth)
    ones ^= third ^ fourth
    fours += popcount(carries(twos, low, high))
    twos ^= low ^ high
  }
  return 4 * fours + 2 * popcount(twos) + popcount(ones)
}

export const isInside = (a: BitSet, b: BitSet): boolean => {
  const level = levelOf(a)
  return level <= levelOf(b) && isInsideNode(rootOf(a), rootAt(b, level), level)
}

const isInsideNode = (a: Node, b: Node, level: number): boolean => {
  if (!isInner(a) || !isInner(b)) return b === true || countSharedInNodes(a, b, level, END) === countOf(a, level)
  if (a === b) return true
  const maskA = maskIn(a)
  const maskB = maskIn(b)
  if ((maskA & ~maskB) !== 0 || countIn(a) > countIn(b)) return false
  const copyA = copyFor(a, maskA)
  const copyB = copyA && copyOf(b)
  for (let rest = maskA, slotA = Slot.FIRST; rest !== 0; rest = withoutLowestBit(rest), slotA++) {
    const slotB = maskA === maskB ? slotA : slotOf(maskB, lowestBit(rest))
    const inside =
      level === 0
        ? (wordIn(a, copyA, slotA) & ~wordIn(b, copyB, slotB)) === 0
        : isInsideNode(childIn(a, copyA, slotA), childIn(b, copyB, slotB), level - 1)
    if (!inside) return false
  }
  return true
}

/** Each set has one form, so equal sets are equal slot by slot. */
export const areEqual = (a: BitSet, b: BitSet): boolean =>
  levelOf(a) === levelOf(b) && sizeOf(a) === sizeOf(b) && areEqualNodes(rootOf(a), rootOf(b), levelOf(a))

const areEqualNodes = (a: Node, b: Node, level: number): boolean => {
  if (!isInner(a) || !isInner(b)) return countOf(a, level) === countOf(b, level) && a === b
  if (a === b) return true
  if (a.length !== b.length) {
    // A deep merge leaves the surplus slots of the longer array.
    if (maskIn(a) === maskIn(b)) throw damaged()
    return false
  }
  if (level === 0) return areEqualLeaves(copyOfLeaf(a), copyOfLeaf(b))
  const copyA = copyOf(a)
  const copyB = copyOf(b)
  if (copyA[Slot.MASK] !== copyB[Slot.MASK] || copyA[Slot.COUNT] !== copyB[Slot.COUNT]) return false
  for (let slot = Slot.FIRST; slot < copyA.length; slot++) {
    if (!areEqualNodes(copyA[slot], copyB[slot], level - 1)) return false
  }
  return true
}

const areEqualLeaves = (a: Leaf, b: Leaf): boolean => {
  let differences = 0
  for (let slot = 0; slot < a.length; slot++) differences |= a[slot] ^ b[slot]
  return differences === 0
}

/** Orders sets as binary numerals: the one that holds the highest differing index is greater. */
export const compareAsNumerals = (a: BitSet, b: BitSet): -1 | 0 | 1 => {
  const order = levelOf(a) - levelOf(b) || compareNodes(rootOf(a), rootOf(b), levelOf(a))
  return order < 0 ? -1 : order > 0 ? 1 : 0
}

const compareNodes = (a: Node, b: Node, level: number): number => {
  if (a === b || (level === 0 && areEqualNodes(a, b, 0))) return 0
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
