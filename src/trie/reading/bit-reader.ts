import { Word, maskThrough } from '../../bits/word.js'
import type { BitSet } from '../bitset.js'
import { Cursor } from './cursor.js'

/** Reads a set as a stream of bits from index 0: a few at a time, or any number that are all alike. */
export class BitReader {
  private readonly cursor: Cursor
  /** The index of the next bit. */
  private position = 0
  /** What is left of the cursor's stretch, and its bits from `start` on. Those before it are clear. */
  private start = 0
  private end = 0
  private word = 0

  constructor(bits: BitSet) {
    this.cursor = new Cursor(bits)
    this.dropBelow(0)
  }

  /** Whether it has passed every set bit. */
  isDone(): boolean {
    return this.start === Infinity
  }

  /** Passes over the next `count` bits if all are clear, and says whether it did. */
  skipClear(count: number): boolean {
    if (this.start < this.position + count) return false
    this.position += count
    return true
  }

  /** Passes over the next `count` bits if they lie within a run, and says whether it did. */
  skipRun(count: number): boolean {
    if (this.word !== Word.ALL_ONES || this.start > this.position || this.end < this.position + count) return false
    this.dropBelow((this.position += count))
    return true
  }

  /** The next `count` bits, which are at most 32. */
  read(count: number): number {
    const stop = this.position + count
    let bits = 0
    while (this.start < stop) {
      const to = Math.min(this.end, stop)
      bits |= (this.word & maskThrough(to - this.start - 1)) << (this.start - this.position)
      this.dropBelow(to)
    }
    this.position = stop
    return bits
  }

  /** Shortens the stretch, and takes the next if nothing is left of it. */
  private dropBelow(index: number): void {
    if (index < this.end) {
      if (this.word !== Word.ALL_ONES) this.word >>>= index - this.start
      this.start = index
    } else {
      this.word = this.cursor.nextStretch()
      this.start = this.word === 0 ? Infinity : this.cursor.runStart
      this.end = this.cursor.runEnd
    }
  }
}
