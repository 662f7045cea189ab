// The one statement in code of the invariants that are listed beside `Node`.
import { hasBit, lowestBit, popcount, withoutLowestBit } from '../../bits/word.js'
import { type BitSet, isJustASet, levelOf, rootOf } from '../bitset.js'
import { copyOf } from '../copies.js'
import { END, levelFor, nodeSpan, slotSpan } from '../geometry.js'
import { type Inner, type Node, Slot, countOf, fitsMask, wordAt } from '../node.js'
import { lengthOf } from './seek.js'

/**
 * Which invariant is broken, a number that says what was due, and the slots that lead to the place, innermost
 * first. `stored.ts` puts it into words, which only the codec needs.
 */
export type Fault = [
  breach: 'past' | 'full' | 'index' | 'mask' | 'length' | 'word' | 'end' | 'count' | 'form',
  due: number,
  ...path: number[],
]

/** Is called with each branch. One array can appear at many places in a value that was not JSON. */
export type OnBranch = (branch: readonly unknown[]) => void

/** Whether `value` is an integer in the half-open range, and not -0, which would not be deep-equal to 0. */
export const isWithin = (value: unknown, from: number, to: number): value is number =>
  Number.isInteger(value) && (value as number) >= from && (value as number) < to && !Object.is(value, -0)

const isOccupiedWord = (value: unknown): value is number =>
  typeof value === 'number' && (value | 0) === value && value !== 0

const faultIn = (value: unknown, level: number, base: number, onBranch: OnBranch): Fault | undefined => {
  if (base >= END) return ['past', 0]
  const span = nodeSpan(level)
  if (value === true) return base + span <= END ? undefined : ['full', 0]
  if (!Array.isArray(value)) return isWithin(value, base, Math.min(base + span, END)) ? undefined : ['index', base]
  const node: readonly unknown[] = value.length > Slot.END ? value : copyOf(value as unknown as Inner)
  const mask = node[Slot.MASK]
  if (!isOccupiedWord(mask)) return ['mask', 0, Slot.MASK]
  if (!fitsMask(node, mask)) return ['length', Slot.FIRST + popcount(mask)]
  if (level > 0) onBranch(value)

  let count = 0
  for (let rest = mask, slot = Slot.FIRST; rest !== 0; rest = withoutLowestBit(rest), slot++) {
    const content = node[slot]
    if (level > 0) {
      const fault = faultIn(content, level - 1, base + lowestBit(rest) * slotSpan(level), onBranch)
      if (fault) return [...fault, slot]
      count += countOf(content as Node, level - 1)
    } else if (isOccupiedWord(content)) count += popcount(content)
    else return ['word', 0, slot]
  }
  // The top bit of the very last word is the index END.
  if (level === 0 && base + span > END && hasBit(wordAt(node as Inner, 31), 31)) return ['end', 0, node.length - 1]
  if (node[Slot.COUNT] !== count) return ['count', count, Slot.COUNT]
  return count === 1 || count === span ? ['form', count] : undefined
}

/** The first fault in the nodes of a set whose level is a possible one. */
export const faultInRoot = (bits: BitSet, onBranch: OnBranch): Fault | undefined => {
  const root = rootOf(bits)
  return root === false ? undefined : faultIn(root, levelOf(bits), 0, onBranch)
}

/** The level that a set with sound nodes must have. */
export const lowestLevel = (bits: BitSet): number => levelFor(Math.max(lengthOf(bits) - 1, 0))

export const isValid = (value: unknown, onBranch: OnBranch): value is BitSet =>
  isJustASet(value) && !faultInRoot(value, onBranch) && Object.is(levelOf(value), lowestLevel(value))
