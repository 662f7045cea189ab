// Writing one container from its parts. Each writer starts at `start`, and returns where it ended.
import { Word, carryThroughRun, lowestBit, withoutLowestBit } from '../../bits/word.js'
import { type Leaf, digitsOf, nthWord } from '../../trie/copies.js'
import { writeLeaf } from '../../trie/reading/image.js'
import { RunCounter } from '../../trie/reading/run-counter.js'
import { leafOf } from '../../trie/reading/walk.js'
import { BITSET_BYTES, CONTAINER_SPAN } from './layout.js'

/** A leaf or the length of a full subtree, and the place in the container where it starts. */
export type Part = readonly [content: Leaf | number, base: number]

/** Whether runs take fewer bytes than that. A tie does not go to runs. */
export function prefersRuns(parts: readonly Part[], plainBytes: number): boolean {
  const counter = new RunCounter()
  for (let part = 0; part < parts.length; part++) {
    const { 0: content, 1: base } = parts[part]
    if (typeof content === 'number') counter.run(base, base + content)
    else counter.leaf(content, base)
    if (2 + 4 * counter.runs >= plainBytes) return false
  }
  return true
}

export function writeArray(view: DataView, start: number, parts: readonly Part[]): number {
  let at = start
  for (let part = 0; part < parts.length; part++) {
    const { 0: content, 1: base } = parts[part]
    // No larger subtree fits in an array.
    const leaf = typeof content === 'number' ? leafOf(true) : content
    for (let rest = digitsOf(leaf), n = 0; rest !== 0; rest = withoutLowestBit(rest), n++) {
      const first = base + lowestBit(rest) * Word.BITS
      for (let word = nthWord(leaf, n); word !== 0; word = withoutLowestBit(word), at += 2) {
        view.setUint16(at, first + lowestBit(word), true)
      }
    }
  }
  return at
}

export function writeBitset(view: DataView, start: number, parts: readonly Part[]): number {
  const bytes = new Uint8Array(view.buffer, start, BITSET_BYTES).fill(0)
  for (let part = 0; part < parts.length; part++) {
    const { 0: content, 1: base } = parts[part]
    if (typeof content === 'number') bytes.fill(0xff, base >>> 3, (base + content) >>> 3)
    else writeLeaf(view, start + (base >>> 3), content)
  }
  return start + BITSET_BYTES
}

export const ONE_RUN_BYTES = 6

export function writeFull(view: DataView, start: number): number {
  view.setUint16(start, 1, true)
  view.setInt32(start + 2, (CONTAINER_SPAN - 1) << 16, true)
  return start + ONE_RUN_BYTES
}

export function writeRuns(view: DataView, start: number, parts: readonly Part[]): number {
  let at = start + 2
  let runStart = 0
  let runEnd = -1
  /** A run that goes on from the one before is written over it. */
  function add(from: number, to: number): void {
    if (from !== runEnd) {
      runStart = from
      at += 4
    }
    view.setInt32(at - 4, runStart | ((to - runStart - 1) << 16), true)
    runEnd = to
  }
  for (let part = 0; part < parts.length; part++) {
    const { 0: content, 1: base } = parts[part]
    if (typeof content === 'number') {
      add(base, base + content)
      continue
    }
    for (let rest = digitsOf(content), n = 0; rest !== 0; rest = withoutLowestBit(rest), n++) {
      const first = base + lowestBit(rest) * Word.BITS
      for (let word = nthWord(content, n); word !== 0;) {
        const carried = carryThroughRun(word)
        add(first + lowestBit(word), first + (carried === 0 ? Word.BITS : lowestBit(carried)))
        word &= carried
      }
    }
  }
  view.setUint16(start, (at - start) >>> 2, true)
  return at
}
