// The set of one run, built from the top down.
import { Word, maskFrom, maskThrough } from '../../bits/word.js'
import { type BitSet, wrap } from '../bitset.js'
import { digitOf, levelFor, nodeSpan, slotSpan } from '../geometry.js'
import { newNode } from '../make.js'
import { type Node, Slot } from '../node.js'

/** The half-open run is not empty, and lies within the subtree. */
const runNode = (from: number, to: number, level: number, base: number): Node => {
  const count = to - from
  if (count === 1) return from
  if (count === nodeSpan(level)) return true
  const first = digitOf(from, level)
  const last = digitOf(to - 1, level)
  const span = slotSpan(level)
  const node = newNode(last - first + 1)
  node[Slot.MASK] = maskFrom(first) & maskThrough(last)
  node[Slot.COUNT] = count
  for (let slot: number = Slot.FIRST; slot < node.length; slot++) node[slot] = level === 0 ? Word.ALL_ONES : true
  // Only the two ends can be less than full.
  for (let digit = first; digit <= last; digit += last - first || 1) {
    const start = base + digit * span
    const low = digit === first ? from : start
    const high = digit === last ? to : start + span
    node[Slot.FIRST + digit - first] =
      level === 0 ? maskFrom(low) & maskThrough(high - 1 - start) : runNode(low, high, level - 1, start)
  }
  return node
}

export const fromRun = (from: number, to: number): BitSet => {
  if (from >= to) return wrap(false, 0)
  const level = levelFor(to - 1)
  return wrap(runNode(from, to, level, 0), level)
}
