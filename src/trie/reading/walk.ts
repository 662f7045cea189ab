// Reading a whole set in ascending order. A visitor reads a leaf's mask and words through `copies.ts`.
import { Word, highestBit, lowestBit, popcount, withoutLowestBit } from '../../bits/word.js'
import { type BitSet, levelOf, rootOf, sizeOf } from '../bitset.js'
import { type Leaf, checkedCopyOf, digitsOf, nthWord } from '../copies.js'
import { damaged, leftAfter } from '../damage.js'
import { nodeSpan, slotSpan, wordBase } from '../geometry.js'
import { expand } from '../make.js'
import { type Node, Slot, checkBelowEnd, isFull, isInner, placed } from '../node.js'

/** Is given the subtrees that have no children, in their three forms. */
export interface Visitor {
  index(index: number): void
  /** The 1,024 indices from `base`. The leaf is a copy, which the visitor may keep. */
  leaf(leaf: Leaf, base: number): void
  /** A half-open run of set bits. Its length is a power of two, at least 1,024, and divides `from`. */
  run(from: number, to: number): void
}

export const walk = (bits: BitSet, visitor: Visitor): void => {
  const level = levelOf(bits)
  if (walkNode(rootOf(bits), level, 0, nodeSpan(level), visitor, sizeOf(bits)) !== 0) throw damaged()
}

/** `left` is how many indices the walk is still due to meet. Returns how many are left after this subtree. */
const walkNode = (node: Node, level: number, base: number, span: number, visitor: Visitor, left: number): number => {
  checkBelowEnd(node, base, span)
  let after = left
  if (isInner(node)) {
    const copy = checkedCopyOf(node)
    if (level === 0) {
      after = leftAfter(left, copy[Slot.COUNT])
      visitor.leaf(copy as Leaf, base)
    } else {
      const step = slotSpan(level)
      for (let rest = copy[Slot.MASK] | 0, slot = Slot.FIRST; rest !== 0; rest = withoutLowestBit(rest), slot++) {
        after = walkNode(copy[slot], level - 1, base + lowestBit(rest) * step, step, visitor, after)
      }
    }
  } else if (typeof node === 'number') {
    after = leftAfter(left, 1)
    visitor.index(placed(node, base, span))
  } else if (isFull(node)) {
    after = leftAfter(left, span)
    visitor.run(base, base + span)
  }
  return after
}

/** A lone index or a full subtree as a leaf, for a visitor that would rather have one form. */
export const leafOf = (node: true | number): Leaf => expand(node, 0) as Leaf

/** A walk that calls `word` with each word that is not zero, and the index of its bit 0. */
export const walkWords = (bits: BitSet, word: (base: number, word: number) => void, run: Visitor['run']): void => {
  walk(bits, {
    index: (index) => word(wordBase(index), 1 << index),
    leaf(leaf, base) {
      for (let rest = digitsOf(leaf), n = 0; rest !== 0; rest = withoutLowestBit(rest), n++) {
        word(base + lowestBit(rest) * Word.BITS, nthWord(leaf, n))
      }
    },
    run,
  })
}

/** `walkWords` in descending order. It first gathers the leaves, so it takes memory for each. */
export const walkWordsDown = (bits: BitSet, word: (base: number, word: number) => void, run: Visitor['run']): void => {
  const steps: (() => void)[] = []
  walk(bits, {
    index: (index) => steps.push(() => word(wordBase(index), 1 << index)),
    leaf: (leaf, base) =>
      steps.push(() => {
        for (let rest = digitsOf(leaf), n = popcount(rest); rest !== 0; rest ^= 1 << highestBit(rest)) {
          word(base + highestBit(rest) * Word.BITS, nthWord(leaf, --n))
        }
      }),
    run: (from, to) => steps.push(() => run(from, to)),
  })
  for (const step of steps.reverse()) step()
}

export const forEachIndex = (bits: BitSet, visit: (index: number) => void): void => {
  walk(bits, {
    index: (index) => visit(index),
    leaf(leaf, base) {
      for (let rest = digitsOf(leaf), n = 0; rest !== 0; rest = withoutLowestBit(rest), n++) {
        const start = base + lowestBit(rest) * Word.BITS
        for (let word = nthWord(leaf, n); word !== 0; word = withoutLowestBit(word)) visit(start + lowestBit(word))
      }
    },
    run(from, to) {
      for (let index = from; index < to; index++) visit(index)
    },
  })
}

/** Fills `list` with the indices. With no call for each one, it is twice as fast as `forEachIndex`. */
export const listIndices = (bits: BitSet, list: number[]): number[] => {
  const stated = sizeOf(bits)
  let size = 0
  walk(bits, {
    index: (index) => (list[size++] = index),
    leaf(leaf, base) {
      let at = size
      for (let rest = digitsOf(leaf), n = 0; rest !== 0; rest = withoutLowestBit(rest), n++) {
        const start = base + lowestBit(rest) * Word.BITS
        // The two bit tricks are written out, which makes this 10 to 20% faster in Node and Firefox.
        for (let word = nthWord(leaf, n); word !== 0; word &= word - 1)
          list[at++] = start + (31 - Math.clz32(word & -word))
      }
      size = at
      // The walk takes a leaf's count on trust, and the limit on the list was checked by the stated size.
      if (size > stated) throw damaged()
    },
    run(from, to) {
      for (let index = from; index < to; index++) list[size++] = index
    },
  })
  if (size !== stated) throw damaged()
  return list
}
