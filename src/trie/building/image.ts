// Building from an image: dense little-endian bytes, in which index i is bit i % 8 of byte i / 8.
import { grown, viewOf } from '../../bits/memory.js'
import { Word, occupancy, popcount } from '../../bits/word.js'
import { type BitSet, fromRoot } from '../bitset.js'
import { Trie } from '../geometry.js'
import { leafFromWords, noWords, scratchLeaf, takeLeaf } from '../make.js'
import { type Node, Slot, countOf } from '../node.js'
import { Spine } from './spine.js'

/** The leaf for the 128 bytes at `offset`. */
const leafFromImage = (view: DataView, offset: number, base: number): Node => {
  let slot = Slot.FIRST
  let mask = 0
  let count = 0
  for (let digit = 0; digit < Trie.FANOUT; digit++) {
    const word = view.getInt32(offset + digit * Word.BYTES, true)
    if (word === 0) continue
    scratchLeaf[slot++] = word
    mask |= 1 << digit
    count += popcount(word)
  }
  return takeLeaf(scratchLeaf, mask, count, base)
}

/** Appends whole leaves from bytes `start` to `end` of a view, at a leaf's `base`, and counts their bits. */
export const appendImage = (spine: Spine, base: number, view: DataView, start: number, end: number): number => {
  let count = 0
  for (let offset = start, at = base; offset < end; offset += Trie.LEAF_BYTES, at += Trie.LEAF_SPAN) {
    const leaf = leafFromImage(view, offset, at)
    spine.append(leaf, 0, at)
    count += countOf(leaf, 0)
  }
  return count
}

/** The leaf for the bytes from `start` to the end, which are fewer than 128. It needs no view, which is slow to make. */
const lastLeaf = (bytes: Uint8Array, start: number): Node => {
  const words = noWords()
  let mask = 0
  for (let at = start; at < bytes.length; at++) {
    const digit = (at - start) >>> 2
    words[digit] |= bytes[at] << (8 * (at & 3))
    mask |= occupancy(bytes[at]) << digit
  }
  return leafFromWords(words, mask, 8 * start)
}

export const fromImage = (bytes: Uint8Array): BitSet => {
  const whole = bytes.length - (bytes.length % Trie.LEAF_BYTES)
  if (whole === 0) return fromRoot(lastLeaf(bytes, 0), 0)
  const spine = new Spine()
  appendImage(spine, 0, viewOf(bytes), 0, whole)
  spine.append(lastLeaf(bytes, whole), 0, 8 * whole)
  return spine.finish()
}

const NO_BYTES: Uint8Array = /* @__PURE__ */ new Uint8Array(0)

/** Up to an image of this many bits for each element, marking it beats sorting the list. */
const BITS_PER_ELEMENT = 512

/**
 * The set of the elements from `start` on, in any order, if all are indices that lie close enough together. They are
 * checked and marked in one pass.
 */
export const fromDenseList = (list: ArrayLike<unknown>, start: number): BitSet | undefined => {
  const mostBytes = Math.min(BITS_PER_ELEMENT * (list.length - start), 2 ** 32) / 8
  let image = NO_BYTES
  let last = -1
  for (let n = start; n < list.length; n++) {
    const index = list[n]
    if (typeof index !== 'number' || index >>> 0 !== index) return undefined
    if (index >>> 3 > last) {
      last = index >>> 3
      if (last >= mostBytes) return undefined
      if (last >= image.length) image = grown(image, last + 1)
    }
    image[index >>> 3] |= 1 << (index & 7)
  }
  return fromImage(image.subarray(0, last + 1))
}
