import type * as t from 'io-ts'
import { checkSet } from '../calls/arguments.js'
import { resultArray } from '../calls/limits.js'
import { fromBase64, toBase64 } from '../formats/base64.js'
import { fromBytes, toBytes } from '../formats/bytes.js'
import { fromString, toRangeString } from '../formats/lists.js'
import { fromLongs, toLongs } from '../formats/longs.js'
import { unitsNeeded } from '../formats/width.js'
import { fromIterable, fromRanges } from '../operations/build.js'
import { toArray } from '../operations/iterate.js'
import type { BitSet } from '../trie/bitset.js'
import { countRuns, forEachRun } from '../trie/reading/walk.js'
import { arraysOnly, codec } from './codec.js'

function toSignedBytes(bits: BitSet): number[] {
  const name = 'BitSetFromByteArray'
  const numbers = resultArray<number>(name, unitsNeeded(name, bits, 8))
  new Int8Array(toBytes(bits).buffer).forEach((byte, position) => (numbers[position] = byte))
  return numbers
}

function toPairs(bits: BitSet): [from: number, to: number][] {
  const name = 'BitSetFromRanges'
  const pairs = resultArray<[number, number]>(name, countRuns(checkSet(name, bits)))
  let position = 0
  forEachRun(bits, (from, to) => (pairs[position++] = [from, to]))
  return pairs
}

/**
 * An array of signed bytes, from -128 to 127, as a Java `byte[]` holds them. It decodes unsigned ones too.
 *
 * @example
 * assert.deepEqual(C.BitSetFromByteArray.encode(B.range(0, 9)), [-1, 1])
 *
 * @cost O(bytes), in both directions.
 * @throws RangeError from `encode` past 2^26 bytes.
 * @category JSON
 */
export const BitSetFromByteArray: t.Type<BitSet, number[]> = /* @__PURE__ */ codec(
  'BitSetFromByteArray',
  /* @__PURE__ */ arraysOnly(fromBytes),
  toSignedBytes,
)

/**
 * Java's `toLongArray` as signed decimal strings, because a JSON number cannot hold 64 bits.
 * It decodes whatever `fromLongs` reads, and so refuses a number that may have been rounded.
 *
 * @example
 * assert.deepEqual(C.BitSetFromLongStrings.encode(B.of(63, 64)), ['-9223372036854775808', '1'])
 * assert.ok(E.isLeft(C.BitSetFromLongStrings.decode(JSON.parse('[9007199254740993]'))))
 *
 * @cost O(longs), in both directions.
 * @throws RangeError from `encode` past 256 MiB of longs.
 * @category JSON
 */
export const BitSetFromLongStrings: t.Type<BitSet, string[]> = /* @__PURE__ */ codec(
  'BitSetFromLongStrings',
  /* @__PURE__ */ arraysOnly(fromLongs),
  (bits) => Array.from(toLongs(bits), (long) => long.toString()),
)

/**
 * Padded base64 of Java's `toByteArray`. It also decodes the URL-safe alphabet, text without padding, and wrapped lines.
 *
 * @example
 * assert.equal(C.BitSetFromBase64.encode(B.of(3, 8, 9, 10)), 'CAc=')
 *
 * @cost O(bytes), in both directions.
 * @throws RangeError from `encode` past 256 MiB of bytes.
 * @category JSON
 */
export const BitSetFromBase64: t.Type<BitSet, string> = /* @__PURE__ */ codec(
  'BitSetFromBase64',
  (text) => fromBytes(fromBase64('BitSetFromBase64', text)),
  (bits) => toBase64(toBytes(bits)),
)

/**
 * An ascending array of indices. It decodes them in any order, with repeats.
 *
 * @example
 * const Request = t.type({ rows: C.BitSetFromIndices })
 * assert.deepEqual(Request.decode({ rows: [9, 2] }), E.right({ rows: B.of(2, 9) }))
 *
 * @cost O(indices), and a sort if they are out of order.
 * @throws RangeError from `encode` past 2^26 indices.
 * @category JSON
 */
export const BitSetFromIndices: t.Type<BitSet, number[]> = /* @__PURE__ */ codec(
  'BitSetFromIndices',
  /* @__PURE__ */ arraysOnly(fromIterable),
  toArray,
)

/**
 * An array of half-open `[from, to]` pairs, one for each run. It decodes them in any order, with overlaps.
 *
 * @example
 * assert.deepEqual(C.BitSetFromRanges.encode(B.of(0, 1, 2, 8)), [[0, 3], [8, 9]])
 *
 * @cost O(nodes + runs), and a sort if they are out of order.
 * @throws RangeError from `encode` past 2^26 runs.
 * @category JSON
 */
export const BitSetFromRanges: t.Type<BitSet, [from: number, to: number][]> = /* @__PURE__ */ codec(
  'BitSetFromRanges',
  /* @__PURE__ */ arraysOnly(fromRanges),
  toPairs,
)

/**
 * The text of `toRangeString`. It decodes whatever `fromString` reads, so it suits form fields and URLs.
 *
 * @example
 * assert.equal(C.BitSetFromString.encode(B.of(0, 1, 2, 8)), '0-2,8')
 *
 * @cost O(nodes + characters), and a sort if the items are out of order.
 * @throws RangeError from `encode` past 2^28 characters.
 * @category JSON
 */
export const BitSetFromString: t.Type<BitSet, string> = /* @__PURE__ */ codec(
  'BitSetFromString',
  fromString,
  toRangeString,
)
