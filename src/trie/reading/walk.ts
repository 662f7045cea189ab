// Reading a whole set in ascending order. With `Builder`, this is all that a format needs.
import { WORD_BITS, forEachRunInWord, lowestBit, runCount, withoutLowestBit } from '../../bits/word.js'
import { type BitSet, levelOf, rootOf } from '../bitset.js'
import { nodeSpan, slotSpan, wordBase } from '../geometry.js'
import { FIRST_SLOT, type Inner, MASK, type Node, wordIn } from '../node.js'

export interface WordVisitor {
  /** A word that is not zero, whose bit 0 is the index `base`, a multiple of 32. */
  readonly word: (base: number, word: number) => void
  /** A half-open run of set bits. Its length is a power of two, at least 1,024, and divides `from`. */
  readonly run: (from: number, to: number) => void
}

/** Is given the subtrees that have no children, in their three forms. */
export interface TipVisitor {
  readonly index: (index: number) => void
  readonly leaf: (leaf: Inner, base: number) => void
  readonly run: (from: number, to: number) => void
}

export function walkTips(bits: BitSet, visitor: TipVisitor): void {
  walkNode(rootOf(bits), levelOf(bits), 0, visitor)
}

function walkNode(node: Node, level: number, base: number, visitor: TipVisitor): void {
  if (typeof node === 'number') visitor.index(node)
  else if (typeof node === 'boolean') {
    if (node) visitor.run(base, base + nodeSpan(level))
  } else if (level === 0) visitor.leaf(node, base)
  else {
    for (let rest = node[MASK], slot = FIRST_SLOT; rest !== 0; rest = withoutLowestBit(rest), slot++) {
      walkNode(node[slot], level - 1, base + lowestBit(rest) * slotSpan(level), visitor)
    }
  }
}

export function walk(bits: BitSet, { word, run }: WordVisitor): void {
  walkTips(bits, {
    index: (index) => word(wordBase(index), 1 << index),
    leaf(leaf, base) {
      for (let rest = leaf[MASK], slot = FIRST_SLOT; rest !== 0; rest = withoutLowestBit(rest), slot++) {
        word(base + lowestBit(rest) * WORD_BITS, wordIn(leaf, slot))
      }
    },
    run,
  })
}

function forEachInLeaf(leaf: Inner, base: number, visit: (index: number) => void): void {
  for (let rest = leaf[MASK], slot = FIRST_SLOT; rest !== 0; rest = withoutLowestBit(rest), slot++) {
    const start = base + lowestBit(rest) * WORD_BITS
    for (let word = wordIn(leaf, slot); word !== 0; word = withoutLowestBit(word)) visit(start + lowestBit(word))
  }
}

export function forEachIndex(bits: BitSet, visit: (index: number) => void): void {
  walkTips(bits, {
    index: (index) => visit(index),
    leaf: (leaf, base) => forEachInLeaf(leaf, base, visit),
    run(from, to) {
      for (let index = from; index < to; index++) visit(index)
    },
  })
}

export interface RunJoiner {
  readonly add: (from: number, to: number) => void
  /** Hands over the run that is being held back, if there is one. */
  readonly flush: () => void
}

/** Takes ascending half-open runs, and calls `visit` once for each group that touch. */
export function runJoiner(visit: (from: number, to: number) => void): RunJoiner {
  let start = 0
  let end = 0
  function flush(): void {
    if (end > start) visit(start, end)
    start = end
  }
  function add(from: number, to: number): void {
    if (from !== end) {
      flush()
      start = from
    }
    end = to
  }
  return { add, flush }
}

/** Calls `visit` with each maximal run, half-open. */
export function forEachRun(bits: BitSet, visit: (from: number, to: number) => void): void {
  const runs = runJoiner(visit)
  walk(bits, { word: (base, word) => forEachRunInWord(word, base, runs.add), run: runs.add })
  runs.flush()
}

/** The number of maximal runs, counted a word at a time. */
export function countRuns(bits: BitSet): number {
  let runs = 0
  // Where a run would have to start to continue the latest one.
  let openEnd = -1
  walk(bits, {
    word(base, word) {
      runs += runCount(word) - (base === openEnd ? word & 1 : 0)
      openEnd = word < 0 ? base + WORD_BITS : -1
    },
    run(from, to) {
      if (from !== openEnd) runs++
      openEnd = to
    },
  })
  return runs
}
