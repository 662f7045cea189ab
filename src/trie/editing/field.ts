// Integers of up to 53 bits, stored at any index.
import { Word, maskFrom, maskThrough } from '../../bits/word.js'
import type { BitSet } from '../bitset.js'
import { Builder } from '../building/builder.js'
import { fromRun } from '../building/run.js'
import { combine } from '../combining/combine.js'
import { Rule } from '../combining/rule.js'
import { wordBase } from '../geometry.js'
import { wordCovering } from '../reading/lookup.js'

export const readField = (bits: BitSet, from: number, width: number): number => {
  const last = from + width - 1
  let value = 0
  for (let base = wordBase(from); base <= last; base += Word.BITS) {
    const mask = maskFrom(Math.max(from - base, 0)) & maskThrough(Math.min(last - base, Word.BITS - 1))
    value += ((wordCovering(bits, base) & mask) >>> 0) * 2 ** (base - from)
  }
  return value
}

export const writeField = (bits: BitSet, from: number, width: number, value: number): BitSet => {
  const unsigned = value < 0 ? value + 2 ** width : value
  if (readField(bits, from, width) === unsigned) return bits
  const ones = new Builder()
  ones.addShiftedWord(from, unsigned | 0)
  ones.addShiftedWord(from + Word.BITS, (unsigned / 2 ** Word.BITS) | 0)
  return combine(Rule.UNION, combine(Rule.DIFFERENCE, bits, fromRun(from, from + width)), ones.finish())
}
