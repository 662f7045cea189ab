import { Word, maskFrom, maskThrough, occupancy } from '../../bits/word.js'
import type { BitSet } from '../bitset.js'
import { Trie, digitOf, leafBase, nodeSpan, wordBase } from '../geometry.js'
import { leafFromWords, newNode, noWords, scratchLeaf, takeLeaf } from '../make.js'
import { Slot } from '../node.js'
import { appendImage } from './image.js'
import { Spine } from './spine.js'

/**
 * Builds a set bottom-up from indices, words, runs and bytes, given in ascending order. Within the
 * leaf that is being filled, which starts at `floor`, any order will do.
 *
 * A builder holds no shared state between calls, so user code may run between them.
 */
export class Builder {
  floor = 0
  private mask = 0
  private readonly words: number[] = noWords()
  private readonly spine: Spine

  /** @param onNode Is called for each node that is built, and may throw to stop the build. */
  constructor(onNode?: () => void) {
    this.spine = new Spine(onNode)
  }

  addIndex(index: number): void {
    this.addWord(index, 1 << index)
  }

  /** Adds a word that is not zero, at the place of the word that covers `index`. */
  addWord(index: number, word: number): void {
    if (index - this.floor >= Trie.LEAF_SPAN) {
      this.flush()
      this.floor = leafBase(index)
    }
    const digit = digitOf(index, 0)
    this.words[digit] |= word
    this.mask |= 1 << digit
  }

  /**
   * Starts the set with the elements of a list, for as long as they are strictly ascending indices below 2^31.
   * Returns the position of the first that is not. Such a list gives each leaf its words in order and its
   * count for nothing, which makes this several times faster than `addIndex`.
   */
  startWith(list: ArrayLike<unknown>): number {
    // A getter in the list could use the shared one.
    const leaf = newNode(Trie.FANOUT)
    let position = 0
    let previous = -1
    // Each turn of the outer loop fills one leaf.
    for (;;) {
      const start = position
      let mask = 0
      let word = 0
      let slot = Slot.FIRST - 1
      for (; position < list.length; position++) {
        const index = list[position]
        if (typeof index !== 'number' || (index | 0) !== index || index <= previous) break
        if (mask !== 0 && (index ^ previous) >= Trie.LEAF_SPAN) break
        const isNewWord = occupancy((index ^ previous) >>> Trie.DIGIT_BITS)
        // Without a branch: stay in the slot and keep its word, or move on and start from zero.
        slot += isNewWord
        word = (word & (isNewWord - 1)) | (1 << index)
        leaf[slot] = word
        mask |= 1 << (index >>> Trie.DIGIT_BITS)
        previous = index | 0
      }
      if (mask === 0) return position
      const base = leafBase(previous)
      this.spine.append(takeLeaf(leaf, mask, position - start, base), 0, base)
      this.floor = base + Trie.LEAF_SPAN
    }
  }

  /** Adds a word whose bit 0 is the index `start`, which need not be a multiple of 32. */
  addShiftedWord(start: number, word: number): void {
    const base = wordBase(start)
    const low = word << (start - base)
    const high = start === base ? 0 : word >>> (Word.BITS - (start - base))
    if (low !== 0) this.addWord(base, low)
    if (high !== 0) this.addWord(base + Word.BITS, high)
  }

  /** Adds the half-open run, as the largest full subtrees that fit and words at either end. */
  addRun(from: number, to: number): void {
    let at = from
    while (at < to) {
      if (at === leafBase(at) && to - at >= Trie.LEAF_SPAN) {
        let level = 0
        while (digitOf(at, level + 1) === 0 && to - at >= nodeSpan(level + 1)) level++
        this.flush()
        this.spine.append(true, level, at)
        at += nodeSpan(level)
      } else {
        const end = Math.min(to, wordBase(at) + Word.BITS)
        this.addWord(at, maskFrom(at) & maskThrough(end - 1 - wordBase(at)))
        at = end
      }
    }
  }

  /** As `appendImage`. */
  addImage(base: number, view: DataView, start: number, end: number): number {
    this.flush()
    return appendImage(this.spine, base, view, start, end)
  }

  /**
   * Adds `base`, a leaf's, plus each 16-bit little-endian number in bytes `start` to `end` of a view, for as long as
   * they strictly ascend. Returns the offset at which it stopped. It fills leaves as `startWith` does.
   */
  addOffsets(base: number, view: DataView, start: number, end: number): number {
    this.flush()
    let at = start
    let previous = -1
    while (at < end) {
      const first = at
      let mask = 0
      let word = 0
      let slot = Slot.FIRST - 1
      for (; at < end; at += 2) {
        const offset = view.getUint16(at, true)
        if (offset <= previous) return at
        if (mask !== 0 && (offset ^ previous) >= Trie.LEAF_SPAN) break
        const isNewWord = occupancy((offset ^ previous) >>> Trie.DIGIT_BITS)
        slot += isNewWord
        scratchLeaf[slot] = word = (word & (isNewWord - 1)) | (1 << offset)
        mask |= 1 << (offset >>> Trie.DIGIT_BITS)
        previous = offset
      }
      const leafStart = base + leafBase(previous)
      this.spine.append(takeLeaf(scratchLeaf, mask, (at - first) >>> 1, leafStart), 0, leafStart)
    }
    return end
  }

  finish(): BitSet {
    this.flush()
    return this.spine.finish()
  }

  private flush(): void {
    if (this.mask === 0) return
    this.spine.append(leafFromWords(this.words, this.mask, this.floor), 0, this.floor)
    this.mask = 0
  }
}
