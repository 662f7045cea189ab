import { occupancy, popcount, runStarts, withoutLowestBit } from '../../bits/word.js'
import type { BitSet } from '../bitset.js'
import { type Leaf, digitsOf, nthWord } from '../copies.js'
import { Trie } from '../geometry.js'
import { walk } from './walk.js'

/** Counts the maximal runs in what it is given in ascending order, a word at a time. */
export class RunCounter {
  runs = 0
  /** Where a run would have to start to continue the latest one. */
  private openEnd = -1

  run(from: number, to: number): void {
    if (from !== this.openEnd) this.runs++
    this.openEnd = to
  }

  leaf(leaf: Leaf, base: number): void {
    const digits = digitsOf(leaf)
    // The words that have a neighbour just below them, and the top bit of the latest word.
    const following = (digits << 1) | 1
    let carry = base === this.openEnd ? digits & 1 : 0
    let runs = 0
    for (let rest = digits, n = 0; rest !== 0; rest = withoutLowestBit(rest), n++) {
      const word = nthWord(leaf, n)
      runs += popcount(runStarts(word, carry & occupancy(following & rest & -rest)))
      carry = word >>> 31
    }
    this.runs += runs
    this.openEnd = digits < 0 && carry === 1 ? base + Trie.LEAF_SPAN : -1
  }
}

export const countRuns = (bits: BitSet): number => {
  const counter = new RunCounter()
  walk(bits, {
    index: (index) => counter.run(index, index + 1),
    leaf: (leaf, base) => counter.leaf(leaf, base),
    run: (from, to) => counter.run(from, to),
  })
  return counter.runs
}
