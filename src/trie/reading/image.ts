// The image of a set: dense little-endian bytes, in which index i is bit i % 8 of byte i / 8.
import { viewOf } from '../../bits/memory.js'
import { Word, lowestBit, withoutLowestBit } from '../../bits/word.js'
import type { BitSet } from '../bitset.js'
import { type Leaf, digitsOf, nthWord } from '../copies.js'
import { Trie } from '../geometry.js'
import { walk } from './walk.js'

/** The image of a set, in `byteLength` bytes, which must be enough for its highest index. */
export const imageOf = (bits: BitSet, byteLength: number): Uint8Array<ArrayBuffer> => {
  const bytes = new Uint8Array(byteLength)
  // A small array has no buffer until it is asked for one, and making that costs more than filling it.
  let view: DataView | undefined
  walk(bits, {
    index: (index) => (bytes[index >>> 3] = 1 << (index & 7)),
    leaf(leaf, base) {
      const start = base >>> 3
      if (start + Trie.LEAF_BYTES <= byteLength) writeLeaf((view ??= viewOf(bytes)), start, leaf)
      else writeLastLeaf(bytes, start, leaf)
    },
    run: (from, to) => bytes.fill(0xff, from / 8, to / 8),
  })
  return bytes
}

/** Writes the image of a leaf into 128 bytes that are zero. */
export const writeLeaf = (view: DataView, start: number, leaf: Leaf): void => {
  if (digitsOf(leaf) === Word.ALL_ONES) writeDenseLeaf(view, start, leaf)
  else writeSparseLeaf(view, start, leaf)
}

// One loop to a function: V8 does not inline the helpers of a loop that was seldom reached when it compiled the
// function, and that halves its speed for good.

const writeDenseLeaf = (view: DataView, start: number, leaf: Leaf): void => {
  for (let n = 0; n < Trie.FANOUT; n++) view.setInt32(start + n * Word.BYTES, nthWord(leaf, n), true)
}

const writeSparseLeaf = (view: DataView, start: number, leaf: Leaf): void => {
  for (let rest = digitsOf(leaf), n = 0; rest !== 0; rest = withoutLowestBit(rest), n++) {
    view.setInt32(start + lowestBit(rest) * Word.BYTES, nthWord(leaf, n), true)
  }
}

const writeLastLeaf = (bytes: Uint8Array, start: number, leaf: Leaf): void => {
  for (let rest = digitsOf(leaf), n = 0; rest !== 0; rest = withoutLowestBit(rest), n++) {
    let at = start + lowestBit(rest) * Word.BYTES
    for (let word = nthWord(leaf, n); word !== 0; word >>>= 8) bytes[at++] = word
  }
}
