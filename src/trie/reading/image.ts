// The image of a set: dense little-endian bytes, in which index i is bit i % 8 of byte i / 8.
import { ALL_ONES, lowestBit, popcount, withoutLowestBit } from '../../bits/word.js'
import type { BitSet } from '../bitset.js'
import { FANOUT, LEAF_SPAN } from '../geometry.js'
import { scratchLeaf, takeLeaf } from '../make.js'
import { FIRST_SLOT, type Inner, MASK, type Node, wordIn } from '../node.js'
import { walkTips } from './walk.js'

const WORD_BYTES = 4
export const LEAF_BYTES = LEAF_SPAN / 8

/** The image of a set, in `byteLength` bytes, which must be enough for its highest index. */
export function imageOf(bits: BitSet, byteLength: number): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(byteLength)
  const view = new DataView(bytes.buffer)
  walkTips(bits, {
    index(index) {
      bytes[index >>> 3] = 1 << (index & 7)
    },
    leaf: (leaf, base) => writeLeaf(view, base >>> 3, leaf),
    run: (from, to) => bytes.fill(0xff, from / 8, to / 8),
  })
  return bytes
}

function writeLeaf(view: DataView, start: number, leaf: Inner): void {
  const end = view.byteLength
  if (leaf[MASK] === ALL_ONES && start + LEAF_BYTES <= end) {
    for (let digit = 0; digit < FANOUT; digit++)
      view.setInt32(start + digit * WORD_BYTES, wordIn(leaf, FIRST_SLOT + digit), true)
    return
  }
  for (let rest = leaf[MASK], slot = FIRST_SLOT; rest !== 0; rest = withoutLowestBit(rest), slot++) {
    const word = wordIn(leaf, slot)
    const offset = start + lowestBit(rest) * WORD_BYTES
    if (offset + WORD_BYTES <= end) view.setInt32(offset, word, true)
    else for (let at = offset; at < end; at++) view.setUint8(at, word >>> (8 * (at - offset)))
  }
}

/** The leaf for the 128 bytes at `offset`. */
export function leafFromImage(view: DataView, offset: number, base: number): Node {
  let slot = FIRST_SLOT
  let mask = 0
  let count = 0
  for (let digit = 0; digit < FANOUT; digit++) {
    const word = view.getInt32(offset + digit * WORD_BYTES, true)
    if (word === 0) continue
    scratchLeaf[slot++] = word
    mask |= 1 << digit
    count += popcount(word)
  }
  return takeLeaf(scratchLeaf, mask, count, base)
}
