// Stepping through a set at the caller's pace: by index or by run, from anywhere and in either direction.
import {
  Word,
  carryThroughRun,
  firstBit,
  highestBit,
  lowestBit,
  maskBelow,
  onesAhead,
  popcount,
} from '../../bits/word.js'
import { type BitSet, levelOf, rootOf, sizeOf } from '../bitset.js'
import { checkedCopyOf } from '../copies.js'
import { leftAfter } from '../damage.js'
import { END, digitOf, nodeSpan, slotSpan, wordBase } from '../geometry.js'
import { type Node, Slot, type Unsealed, checkBelowEnd, isFull, isInner, placed } from '../node.js'
import { NOT_FOUND } from './seek.js'

/** A copy of an array on the path from the root, and its slots that are still to be visited. */
interface Frame {
  readonly node: Unsealed
  readonly level: number
  readonly base: number
  /** The number of indices under each slot. */
  readonly step: number
  readonly parent: Frame | undefined
  digits: number
  /** Where the first of those is. */
  slot: number
}

export class Cursor {
  /** The half-open run or stretch that was found last. */
  runStart = 0
  runEnd = 0

  /** The index of bit 0 of the current word. */
  base = 0

  /** The bits of that word that are still to be visited. */
  private word = 0
  /** In a full subtree, how many indices lie beyond the current word. */
  private fullAhead = 0
  private frame: Frame | undefined = undefined
  /** How many indices it may still meet. */
  private left: number

  /** @param from The first index to consider, from -1 to `END`. */
  constructor(
    bits: BitSet,
    private readonly from = 0,
    private readonly forward = true,
  ) {
    this.left = sizeOf(bits)
    const span = nodeSpan(levelOf(bits))
    if (forward ? from < span : from >= 0) this.enter(rootOf(bits), levelOf(bits), 0, span)
  }

  /** The next index, or `NOT_FOUND`. */
  nextIndex(): number {
    if (this.word === 0 && !this.nextWord()) return NOT_FOUND
    const { word, forward } = this
    // `firstBit`, written out: an engine may spend on `nextWord` all that it would inline into the caller's loop.
    const bit = 31 - Math.clz32(forward ? word & -word : word)
    this.word = word ^ (1 << bit)
    return this.base + bit
  }

  /** What is left of the next word, whose bit 0 is then at `base`. It is 0 at the end. */
  takeWord(): number {
    const word = this.nextWord() ? this.word : 0
    this.word = 0
    return word
  }

  /** Moves forward over the next maximal run. Returns false at the end. */
  nextRun(): boolean {
    if (this.word === 0 && !this.nextWord()) return false
    this.runStart = this.base + lowestBit(this.word)
    let carried = carryThroughRun(this.word)
    while (carried === 0) {
      this.runEnd = this.base + Word.BITS + this.fullAhead
      this.word = this.fullAhead = 0
      if (!this.nextWord() || this.base !== this.runEnd || (this.word & 1) === 0) return true
      carried = carryThroughRun(this.word)
    }
    this.runEnd = this.base + lowestBit(carried)
    this.word &= carried
    return true
  }

  /**
   * Moves forward over the next stretch: what is left of a word, or a run that reaches its top, however long. Returns
   * the bits from `runStart` on, which are all ones for such a run, or 0 at the end.
   */
  nextStretch(): number {
    if (this.word === 0 && !this.nextWord()) return 0
    const { word, base } = this
    if (carryThroughRun(word) === 0) return this.nextRun() ? Word.ALL_ONES : 0
    this.runStart = base + lowestBit(word)
    this.runEnd = base + highestBit(word) + 1
    this.word = 0
    return (word >>> lowestBit(word)) | 0
  }

  /** `nextRun` for a cursor that goes down. */
  previousRun(): boolean {
    if (this.word === 0 && !this.nextWord()) return false
    this.runEnd = this.base + highestBit(this.word) + 1
    let gaps = ~this.word & maskBelow(highestBit(this.word))
    while (gaps === 0) {
      this.runStart = this.base - this.fullAhead
      this.word = this.fullAhead = 0
      if (!this.nextWord() || this.base + Word.BITS !== this.runStart || this.word >= 0) return true
      gaps = ~this.word
    }
    this.runStart = this.base + highestBit(gaps) + 1
    this.word &= maskBelow(highestBit(gaps))
    return true
  }

  /** Loads the next word that is not zero. Returns false at the end. */
  private nextWord(): boolean {
    while (this.word === 0) {
      const { frame } = this
      if (this.fullAhead > 0) {
        this.fullAhead -= Word.BITS
        this.load(Word.ALL_ONES, this.base + (this.forward ? Word.BITS : -Word.BITS))
      } else if (frame === undefined) return false
      else if (frame.digits === 0) this.frame = frame.parent
      else {
        const { node, level, step } = frame
        const digit = firstBit(frame.digits, this.forward)
        const content = node[frame.slot]
        frame.slot += this.forward ? 1 : -1
        frame.digits ^= 1 << digit
        if (level === 0) this.load((content as number) | 0, frame.base + digit * Word.BITS)
        else this.enter(content, level - 1, frame.base + digit * step, step)
      }
    }
    return true
  }

  private enter(node: Node, level: number, base: number, span: number): void {
    checkBelowEnd(node, base, span)
    const { from, forward } = this
    const holdsStart = from >= base && from - base < span
    if (isInner(node)) {
      const copy = checkedCopyOf(node)
      const digits = holdsStart ? onesAhead(copy[Slot.MASK], digitOf(from, level), forward) : copy[Slot.MASK] | 0
      if (level === 0) this.left = leftAfter(this.left, copy[Slot.COUNT])
      const ahead = holdsStart ? popcount(digits) : copy.length - Slot.FIRST
      const slot = forward ? copy.length - ahead : Slot.FIRST + ahead - 1
      this.frame = { node: copy, level, base, step: slotSpan(level), parent: this.frame, digits, slot }
    } else if (typeof node === 'number') {
      this.left = leftAfter(this.left, 1)
      const index = placed(node, base, span)
      this.base = wordBase(index)
      this.word = (forward ? index >= from : index <= from) ? 1 << index : 0
    } else if (isFull(node)) {
      this.left = leftAfter(this.left, span)
      const start = wordBase(holdsStart ? from : forward ? base : base + (span - 1))
      this.fullAhead = forward ? span - (start - base) - Word.BITS : start - base
      this.load(Word.ALL_ONES, start)
    }
  }

  private load(word: number, base: number): void {
    const offset = this.from - base
    this.word = offset >= 0 && offset < Word.BITS ? onesAhead(word, offset, this.forward) : word
    this.base = base
  }
}

/** Calls `visit` with each maximal run, half-open. */
export const forEachRun = (bits: BitSet, visit: (from: number, to: number) => void): void => {
  for (const cursor = new Cursor(bits); cursor.nextRun();) visit(cursor.runStart, cursor.runEnd)
}

/** The lowest index from `from` on that starts `length` clear ones, or `NOT_FOUND`. */
export const seekClearRun = (bits: BitSet, from: number, length: number): number => {
  const cursor = new Cursor(bits, from)
  let start = from
  while (cursor.nextRun() && cursor.runStart - start < length) start = cursor.runEnd
  return length <= END - start ? start : NOT_FOUND
}
