// Between the members of a mask and their numbers, counting from 0. Each way walks the mask, and passes over
// subtrees by their counts.
import { depositBits, extractBits, hasBit, lowestBit, popcount, withoutLowestBit } from '../../bits/word.js'
import { type BitSet, fromRoot, levelOf, rootAt, rootOf } from '../bitset.js'
import { rebuilt } from '../building/rebuilt.js'
import { combine } from '../combining/combine.js'
import { Rule } from '../combining/rule.js'
import { within } from '../combining/within.js'
import { type Leaf, checkedCopyOf, digitsOf, nthWord } from '../copies.js'
import { damaged } from '../damage.js'
import { END, slotSpan } from '../geometry.js'
import { expand, seal } from '../make.js'
import {
  type Inner,
  type Node,
  Slot,
  type Unsealed,
  countOf,
  isFull,
  isInner,
  maskIn,
  slotAt,
  slotOf,
} from '../node.js'
import { BitReader } from '../reading/bit-reader.js'
import { nodeHas } from '../reading/lookup.js'
import { countBelowInNode } from '../reading/order.js'
import { lengthOf, seekClear } from '../reading/seek.js'

/** Below the mask's first gap, an index is its own number, so those nodes stay. Each index from there on changes. */
const renumbered = (bits: BitSet, mask: BitSet, move: (above: BitSet, mask: BitSet) => BitSet): BitSet => {
  const gap = seekClear(mask, 0, true)
  if (lengthOf(bits) <= gap) return bits
  return combine(Rule.UNION, within(bits, 0, gap), move(within(bits, gap, END), mask))
}

/** The numbers of the members of `mask` that are in `bits`. */
export const extracted = (bits: BitSet, mask: BitSet): BitSet => renumbered(bits, mask, numbersOf)

/** The members of `mask` whose numbers are in `bits`. There must be one for each. */
export const deposited = (bits: BitSet, mask: BitSet): BitSet => renumbered(bits, mask, membersAt)

/** A new array for a subtree of any form but empty. */
const spelledOut = (node: Exclude<Node, false>, level: number): Unsealed =>
  isInner(node) ? checkedCopyOf(node) : expand(node, level)

const numbersOf = (bits: BitSet, mask: BitSet): BitSet =>
  rebuilt((addWord, addRun) => {
    /** `places` is the subtree of the mask that faces `node`, and `first` is the number of its lowest member. */
    function visit(node: Node, places: Node, level: number, first: number): void {
      const end = first + countOf(places, level)
      // The builder would never finish a run that a damaged count took this far.
      if (end > END) throw damaged()
      if (places === false) return
      if (typeof node === 'number') {
        if (nodeHas(places, level, node)) addWord(first + countBelowInNode(places, level, node), 1)
      } else if (!isInner(node)) {
        if (isFull(node)) addRun(first, end)
      } else if (level === 0) visitLeaf(checkedCopyOf(node) as Leaf, spelledOut(places, 0) as Leaf, first)
      else visitBranch(node, spelledOut(places, level), level, first)
    }
    function visitBranch(branch: Inner, places: Unsealed, level: number, first: number): void {
      const digits = maskIn(branch)
      let number = first
      for (let rest = places[Slot.MASK] | 0, slot = Slot.FIRST; rest !== 0; rest = withoutLowestBit(rest), slot++) {
        const child = slotAt(branch, digits, lowestBit(rest))
        if (child !== false) visit(child, places[slot], level - 1, number)
        number += countOf(places[slot], level - 1)
      }
    }
    function visitLeaf(leaf: Leaf, places: Leaf, first: number): void {
      const digits = digitsOf(leaf)
      let passed = 0
      for (let rest = digitsOf(places), n = 0; rest !== 0; rest = withoutLowestBit(rest), n++) {
        const digit = lowestBit(rest)
        const word = nthWord(places, n)
        if (hasBit(digits, digit)) addWord(first + passed, extractBits(leaf[slotOf(digits, digit)], word))
        passed += popcount(word)
      }
    }
    const level = Math.min(levelOf(bits), levelOf(mask))
    visit(rootAt(bits, level), rootAt(mask, level), level, 0)
  })

const membersAt = (numbers: BitSet, mask: BitSet): BitSet => {
  const reader = new BitReader(numbers)
  const root = chosenBy(reader, rootOf(mask), levelOf(mask), 0)
  if (!reader.isDone()) throw damaged()
  return fromRoot(root, levelOf(mask))
}

/** Reads a bit for each member of a subtree, and keeps those whose bit is set. */
const chosenBy = (reader: BitReader, places: Node, level: number, base: number): Node => {
  const size = countOf(places, level)
  if (places === false || reader.skipClear(size)) return false
  if (typeof places === 'number') return reader.read(1) !== 0 && places
  if (reader.skipRun(size)) return places
  // What is kept moves to the front of the copy.
  const node = spelledOut(places, level)
  const span = slotSpan(level)
  let kept: number = Slot.FIRST
  let digits = 0
  let count = 0
  for (let rest = node[Slot.MASK] | 0, slot = Slot.FIRST; rest !== 0; rest = withoutLowestBit(rest), slot++) {
    const digit = lowestBit(rest)
    if (level === 0) {
      const bits = reader.read(popcount(node[slot] as number))
      if (bits === 0) continue
      node[kept++] = depositBits(bits, node[slot] as number)
      count += popcount(bits)
    } else {
      const child = chosenBy(reader, node[slot], level - 1, base + digit * span)
      if (child === false) continue
      node[kept++] = child
      count += countOf(child, level - 1)
    }
    digits |= 1 << digit
  }
  return seal(node, digits, count, level, base)
}
