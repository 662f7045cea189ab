// Writing one container from its leaves. Each writer starts at `start`, and returns where it ended.
import { WORD_BITS, carryThroughRun, lowestBit, withoutLowestBit } from '../../bits/word.js'
import { type Leaf, digitsOf, nthWord } from '../../trie/copies.js'
import { writeLeaf } from '../../trie/reading/image.js'
import { RunCounter } from '../../trie/reading/run-counter.js'
import { BITSET_BYTES } from './layout.js'

/** The leaves of a container in ascending order, each with the place in the container where it starts. */
export type Parts = readonly (readonly [leaf: Leaf, base: number])[]

/** Whether runs take fewer bytes than that. A tie does not go to runs. */
export function prefersRuns(parts: Parts, plainBytes: number): boolean {
  const counter = new RunCounter()
  return parts.every((part) => {
    counter.leaf(part[0], part[1])
    return 2 + 4 * counter.runs < plainBytes
  })
}

export function writeArray(view: DataView, start: number, parts: Parts): number {
  let at = start
  for (let part = 0; part < parts.length; part++) {
    const { 0: leaf, 1: base } = parts[part]
    for (let rest = digitsOf(leaf), n = 0; rest !== 0; rest = withoutLowestBit(rest), n++) {
      const first = base + lowestBit(rest) * WORD_BITS
      for (let word = nthWord(leaf, n); word !== 0; word = withoutLowestBit(word), at += 2) {
        view.setUint16(at, first + lowestBit(word), true)
      }
    }
  }
  return at
}

export function writeBitset(view: DataView, start: number, parts: Parts): number {
  new Uint8Array(view.buffer, start, BITSET_BYTES).fill(0)
  for (const { 0: leaf, 1: base } of parts) writeLeaf(view, start + (base >>> 3), leaf)
  return start + BITSET_BYTES
}

export function writeRuns(view: DataView, start: number, parts: Parts): number {
  let at = start + 2
  let runStart = 0
  let runEnd = -1
  for (let part = 0; part < parts.length; part++) {
    const { 0: leaf, 1: base } = parts[part]
    for (let rest = digitsOf(leaf), n = 0; rest !== 0; rest = withoutLowestBit(rest), n++) {
      const first = base + lowestBit(rest) * WORD_BITS
      for (let word = nthWord(leaf, n); word !== 0;) {
        const carried = carryThroughRun(word)
        // A run that goes on from the word before is written over, longer.
        if (first + lowestBit(word) !== runEnd) {
          runStart = first + lowestBit(word)
          at += 4
        }
        runEnd = first + (carried === 0 ? WORD_BITS : lowestBit(carried))
        view.setInt32(at - 4, runStart | ((runEnd - runStart - 1) << 16), true)
        word &= carried
      }
    }
  }
  view.setUint16(start, (at - start) >>> 2, true)
  return at
}

/** One run: a count of 1, a start of 0 and a length of 65,535 + 1. It needs no leaves. */
export function writeFull(view: DataView, start: number): number {
  view.setInt32(start, 1, true)
  view.setUint16(start + 4, 0xffff, true)
  return start + 6
}
