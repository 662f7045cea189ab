// Stepping through a set from any index, in either direction.
import { ALL_ONES, WORD_BITS, highestBit, lowestBit, maskFrom, maskThrough } from '../../bits/word.js'
import { type BitSet, levelOf, rootOf } from '../bitset.js'
import { END, digitOf, nodeSpan, slotSpan, wordBase } from '../geometry.js'
import { type Node, childAt, maskOf, wordAt } from '../node.js'

export const NOT_FOUND = -1

/** A node on the path from the root, and its slots that are still to be visited. */
interface Frame {
  readonly node: Node
  readonly level: number
  readonly base: number
  readonly parent: Frame | undefined
  slots: number
}

/** Visits the bits under the root that have a given value. */
export class Cursor {
  private frame: Frame | undefined = undefined
  /** The bits of the current word that are still to be visited, and the index of its bit 0. */
  private word = 0
  private base = 0

  /** @param from The first index to consider, from -1 to `END`. */
  constructor(
    bits: BitSet,
    private readonly value: boolean,
    private readonly from: number,
    private readonly forward: boolean,
  ) {
    if (forward ? from < nodeSpan(levelOf(bits)) : from >= 0) this.enter(rootOf(bits), levelOf(bits), 0)
  }

  /** The next index, or `NOT_FOUND`. */
  step(): number {
    while (this.word === 0) if (!this.visitSlot()) return NOT_FOUND
    const bit = this.nearest(this.word)
    this.word ^= 1 << bit
    return this.base + bit
  }

  /** Takes one step down, along or up the trie. Returns false at the end. */
  private visitSlot(): boolean {
    const { frame } = this
    if (frame === undefined) return false
    if (frame.slots === 0) {
      this.frame = frame.parent
      return true
    }
    const { node, level } = frame
    const digit = this.nearest(frame.slots)
    const base = frame.base + digit * slotSpan(level)
    frame.slots ^= 1 << digit
    if (level > 0) this.enter(childAt(node, level, digit), level - 1, base)
    else this.load(this.value ? wordAt(node, digit) : ~wordAt(node, digit), base)
    return true
  }

  private enter(node: Node, level: number, base: number): void {
    const { from, value } = this
    if (typeof node === 'number' && value) {
      if (this.forward ? node >= from : node <= from) this.load(1 << node, wordBase(node))
      return
    }
    const all = value ? maskOf(node, level) : node === true ? 0 : ALL_ONES
    const slots = from >= base && from - base < nodeSpan(level) ? this.ahead(all, digitOf(from, level)) : all
    this.frame = { node, level, base, parent: this.frame, slots }
  }

  private load(word: number, base: number): void {
    const offset = this.from - base
    this.word = offset >= 0 && offset < WORD_BITS ? this.ahead(word, offset) : word
    this.base = base
  }

  /** The ones of `word` at or beyond `position`, in the direction of travel. */
  private ahead(word: number, position: number): number {
    return word & (this.forward ? maskFrom(position) : maskThrough(position))
  }

  private nearest(word: number): number {
    return this.forward ? lowestBit(word) : highestBit(word)
  }
}

export function seekSet(bits: BitSet, from: number, forward: boolean): number {
  return new Cursor(bits, true, from, forward).step()
}

/** Forward, the answer is `END` when every index from `from` on is set. */
export function seekClear(bits: BitSet, from: number, forward: boolean): number {
  const end = nodeSpan(levelOf(bits))
  if (from >= end) return from
  const found = new Cursor(bits, false, from, forward).step()
  return forward && found === NOT_FOUND ? end : found
}

/** The highest index plus one. */
export function lengthOf(bits: BitSet): number {
  return seekSet(bits, END, false) + 1
}
