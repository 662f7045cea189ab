// These two have a loop each, so that the engine can inline the predicate of each. That doubles their speed.
import { lowestBit, withoutLowestBit } from '../../bits/word.js'
import type { BitSet } from '../bitset.js'
import { Cursor } from './cursor.js'

export type Predicate = (index: number) => boolean

export const holdsForAny = (bits: BitSet, predicate: Predicate): boolean => {
  const cursor = new Cursor(bits)
  for (let word; (word = cursor.takeWord()) !== 0;) {
    const { base } = cursor
    for (; word !== 0; word = withoutLowestBit(word)) if (predicate(base + lowestBit(word))) return true
  }
  return false
}

export const holdsForAll = (bits: BitSet, predicate: Predicate): boolean => {
  const cursor = new Cursor(bits)
  for (let word; (word = cursor.takeWord()) !== 0;) {
    const { base } = cursor
    for (; word !== 0; word = withoutLowestBit(word)) if (!predicate(base + lowestBit(word))) return false
  }
  return true
}
