// The hash code of `java.util.BitSet`.
import { foldedProduct } from '../../bits/long.js'
import { Word } from '../../bits/word.js'
import type { BitSet } from '../bitset.js'
import { walkWords } from './walk.js'

const JAVA_HASH_SEED = 1234
const LONG_BITS = 64

export const javaHash = (bits: BitSet): number => {
  // Java takes the exclusive or of `longs[i] * (i + 1)` over all i, and folds its two halves together.
  let hash = JAVA_HASH_SEED
  let position = 0
  let low = 0
  let high = 0
  function addWord(base: number, word: number): void {
    const next = Math.floor(base / LONG_BITS)
    if (next !== position) {
      hash ^= foldedProduct(low, high, position + 1)
      position = next
      low = high = 0
    }
    if ((base & Word.BITS) === 0) low = word
    else high = word
  }
  // Full subtrees add nothing: a long of all ones gives ~i, and those cancel over any four aligned positions.
  walkWords(bits, addWord, () => undefined)
  return hash ^ foldedProduct(low, high, position + 1)
}
