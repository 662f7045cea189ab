// Searching from an index, in either direction, for as long as the caller wants.
import { ALL_ONES, highestBit, lowestBit, maskFrom, maskThrough } from '../bits/word.js'
import { type BitSet, levelOf, rootOf } from './bitset.js'
import { END, digitOf, nodeSpan, slotSpan } from './geometry.js'
import { type Node, childAt, maskOf, wordAt } from './node.js'

export const NOT_FOUND = -1

export interface Query {
  /** Whether to look for set bits or for clear ones. */
  readonly value: boolean
  readonly forward: boolean
  /** Is given each match in turn, and returns true to stop at it. */
  readonly stopAt: (index: number) => boolean
}

/** The index at which the query stopped, or `NOT_FOUND`. `from` is inclusive, from -1 to `END`. */
export function scan(bits: BitSet, from: number, query: Query): number {
  const level = levelOf(bits)
  const end = nodeSpan(level)
  const start = query.forward ? from : Math.min(from, end - 1)
  return start < 0 || start >= end ? NOT_FOUND : scanNode(rootOf(bits), level, 0, start, query)
}

/** The ones of `word` at or beyond `position`, in the direction of the scan. */
function ahead(word: number, position: number, forward: boolean): number {
  return word & (forward ? maskFrom(position) : maskThrough(position))
}

function nearest(word: number, forward: boolean): number {
  return forward ? lowestBit(word) : highestBit(word)
}

function scanNode(node: Node, level: number, base: number, from: number, query: Query): number {
  const { value, forward } = query
  if (node === !value) return NOT_FOUND
  if (value && typeof node === 'number') {
    return (forward ? node >= from : node <= from) && query.stopAt(node) ? node : NOT_FOUND
  }
  const span = slotSpan(level)
  let rest = ahead(value ? maskOf(node, level) : ALL_ONES, digitOf(from, level), forward)
  while (rest !== 0) {
    const digit = nearest(rest, forward)
    const slotBase = base + digit * span
    const start = forward ? Math.max(from, slotBase) : Math.min(from, slotBase + (span - 1))
    const found =
      level === 0
        ? scanWord(value ? wordAt(node, digit) : ~wordAt(node, digit), slotBase, start - slotBase, query)
        : scanNode(childAt(node, level, digit), level - 1, slotBase, start, query)
    if (found !== NOT_FOUND) return found
    rest ^= 1 << digit
  }
  return NOT_FOUND
}

function scanWord(word: number, base: number, from: number, { forward, stopAt }: Query): number {
  let rest = ahead(word, from, forward)
  while (rest !== 0) {
    const bit = nearest(rest, forward)
    if (stopAt(base + bit)) return base + bit
    rest ^= 1 << bit
  }
  return NOT_FOUND
}

function atOnce(): boolean {
  return true
}

export function seekSet(bits: BitSet, from: number, forward: boolean): number {
  return scan(bits, from, { value: true, forward, stopAt: atOnce })
}

/** Forward, the answer is `END` when every index from `from` on is set. */
export function seekClear(bits: BitSet, from: number, forward: boolean): number {
  const end = nodeSpan(levelOf(bits))
  if (from >= end) return from
  const found = scan(bits, from, { value: false, forward, stopAt: atOnce })
  return forward && found === NOT_FOUND ? end : found
}

/** The highest index plus one. */
export function lengthOf(bits: BitSet): number {
  return seekSet(bits, END, false) + 1
}
