// Printing lists of indices. Both `Show` and the text formats need it.
import { type BitSet, sizeOf } from '../trie/bitset.js'
import { damaged } from '../trie/damage.js'
import { END } from '../trie/geometry.js'
import { Cursor, forEachRun } from '../trie/reading/cursor.js'
import { countBelow } from '../trie/reading/order.js'
import { forEachIndex } from '../trie/reading/walk.js'
import { TEXT, USE_COMPACT_FORM, USE_ITERATOR, checkLimit } from './limits.js'

const ITEMS_PER_CHUNK = 4096
/** No member takes over 17 characters, so the text of this many is within the limit, and need not be measured. */
const ALWAYS_PRINTABLE = 10000000
const RUNS_IN_A_SUMMARY = 12

/** Joins in chunks, so that millions of short strings are never alive at once. */
const joined = (separator: string, produce: (emit: (item: string) => void) => void): string => {
  const chunks: string[] = []
  let items: string[] = []
  let length = 0
  produce((item) => {
    if (items.length === ITEMS_PER_CHUNK) {
      const chunk = items.join(separator)
      length += chunk.length
      // The callers judge the length by the set's counts, so only false counts get this far.
      if (length > TEXT.most) throw damaged()
      chunks.push(chunk)
      items = []
    }
    items.push(item)
  })
  return [...chunks, items.join(separator)].join(separator)
}

const digitCount = (index: number): number => {
  let digits = 1
  for (let power = 10; power <= index; power *= 10) digits++
  return digits
}

/** `{0, 1, 2, 8}` */
export const printIndices = (name: string, bits: BitSet): string => {
  const size = sizeOf(bits)
  // Each index takes a digit and two characters of punctuation, and a digit more for each power of ten that it reaches.
  let length = 3 * size
  for (let power = 10; power < END; power *= 10) {
    const reaching = size - countBelow(bits, power)
    // A false count can make this negative or NaN, which would pass the check.
    if (reaching > 0) length += reaching
  }
  checkLimit(name, TEXT, length, USE_COMPACT_FORM)
  return `{${joined(', ', (emit) => forEachIndex(bits, (index) => emit(`${index}`)))}}`
}

const printRun = (from: number, to: number): string => (to - from > 1 ? `${from}-${to - 1}` : `${from}`)

/** `0-2,8`, between `open` and `close`. */
export const printRuns = (name: string, bits: BitSet, open: string, close: string): string => {
  let length = open.length + close.length - 1
  if (sizeOf(bits) > ALWAYS_PRINTABLE) {
    forEachRun(bits, (from, to) => {
      length += 1 + digitCount(from) + (to - from > 1 ? 1 + digitCount(to - 1) : 0)
      checkLimit(name, TEXT, length, USE_ITERATOR)
    })
  }
  return open + joined(',', (emit) => forEachRun(bits, (from, to) => emit(printRun(from, to)))) + close
}

/** `BitSet(4) {0-2,8}`, cut after some runs. */
export const printSummary = (bits: BitSet): string => {
  const items: string[] = []
  for (const cursor = new Cursor(bits); items.length <= RUNS_IN_A_SUMMARY && cursor.nextRun();) {
    items.push(items.length < RUNS_IN_A_SUMMARY ? printRun(cursor.runStart, cursor.runEnd) : '...')
  }
  return `BitSet(${sizeOf(bits)}) {${items.join(',')}}`
}
