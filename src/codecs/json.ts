import { base64 } from '@scure/base'
import type * as t from 'io-ts'
import { checkSet } from '../calls/arguments.js'
import { mustBe } from '../calls/errors.js'
import { type NodeLimitOptions, resultArray } from '../calls/limits.js'
import { checkOptions } from '../calls/options.js'
import { fromBytes, toBytes } from '../formats/bytes.js'
import { type FromStringOptions, LIST_OPTIONS, checkListOptions } from '../formats/list-options.js'
import { fromString, toRangeString } from '../formats/lists.js'
import { fromLongs, toLongs } from '../formats/longs.js'
import { unitsNeeded } from '../formats/width.js'
import { type Range, fromIterable, fromRanges } from '../operations/build.js'
import { toArray, values } from '../operations/iterate.js'
import { clearRange, countRange } from '../operations/ranges.js'
import { type BitSet, sizeOf } from '../trie/bitset.js'
import { forEachRun } from '../trie/reading/cursor.js'
import { countRuns } from '../trie/reading/run-counter.js'
import { fromBase64 } from './base64.js'
import { arraysOnly, codec } from './codec.js'
import { checkNodeLimit } from './node-limit.js'

function toSignedBytes(bits: BitSet): number[] {
  const name = 'BitSetFromByteArray'
  const numbers = resultArray<number>(name, unitsNeeded(name, bits, 8))
  const bytes = new Int8Array(toBytes(bits).buffer)
  for (let position = 0; position < bytes.length; position++) numbers[position] = bytes[position]
  return numbers
}

function toLongStrings(bits: BitSet): string[] {
  const longs = toLongs(bits)
  const strings = resultArray<string>('BitSetFromLongStrings', longs.length)
  for (let position = 0; position < longs.length; position++) strings[position] = longs[position].toString()
  return strings
}

function toPairs(bits: BitSet): [from: number, to: number][] {
  const name = 'BitSetFromRanges'
  // Counting the runs first pays only where there may be many.
  const pairs = resultArray<[number, number]>(name, sizeOf(checkSet(name, bits)) < 1000 ? 0 : countRuns(bits))
  let position = 0
  // After one large result V8 may allocate a literal's arrays as old, at three times the cost. A rest array it never does.
  forEachRun(bits, (...pair) => (pairs[position++] = pair))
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
  toLongStrings,
)

/**
 * Padded base64 of Java's `toByteArray`. It also decodes the URL-safe alphabet, text without padding, and wrapped
 * lines. A URL turns `+` into a space, so it [refuses a space that may have been one](../../docs/digits.md#base64).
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
  (bits) => base64.encode(toBytes(bits)),
)

/**
 * An ascending array of indices. It decodes them in any order, with repeats, but not from a typed array of bytes.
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
export const BitSetFromRanges: t.Type<BitSet, [from: number, to: number][]> = /* @__PURE__ */ bitSetFromRanges()

/**
 * Makes a codec like {@link BitSetFromRanges} with another limit on the nodes that `decode` builds.
 *
 * @example
 * assert.ok(E.isLeft(C.bitSetFromRanges({ maxNodes: 1 }).decode([[5, 5000]])))
 *
 * @cost As {@link BitSetFromRanges}.
 * @throws TypeError or RangeError at once for a bad option.
 * @category JSON
 */
export function bitSetFromRanges(options?: NodeLimitOptions): t.Type<BitSet, [from: number, to: number][]> {
  const limit = checkNodeLimit('bitSetFromRanges', options)
  return codec(
    'BitSetFromRanges',
    arraysOnly((pairs: Range[]) => fromRanges(pairs, limit)),
    toPairs,
  )
}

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
export const BitSetFromString: t.Type<BitSet, string> = /* @__PURE__ */ bitSetFromString()

/**
 * Makes a codec like {@link BitSetFromString} with the options of `fromString`. With `within`, its `is` and `encode`
 * also refuse a set that has a member outside.
 *
 * @example
 * const Pages = C.bitSetFromString({ within: [1, 13] })
 * assert.deepEqual(Pages.decode('1, 11-'), E.right(B.of(1, 11, 12)))
 * assert.ok(E.isLeft(Pages.decode('13')))
 * assert.equal(Pages.is(B.of(13)), false)
 *
 * @cost As {@link BitSetFromString}.
 * @throws TypeError or RangeError at once for a bad option.
 * @throws RangeError from `encode` for a member outside `within`.
 * @category JSON
 */
export function bitSetFromString(options?: FromStringOptions): t.Type<BitSet, string> {
  const name = 'bitSetFromString'
  const checked = options === undefined ? undefined : checkListOptions(name, checkOptions(name, options, LIST_OPTIONS))
  const read = (text: string): BitSet => fromString(text, checked)
  if (checked?.within === undefined) return codec('BitSetFromString', read, toRangeString)
  const [from, to] = checked.within
  const fits = (bits: BitSet): boolean => countRange(bits, from, to) === sizeOf(bits)
  function write(bits: BitSet): string {
    if (fits(checkSet(name, bits))) return toRangeString(bits)
    const [outside] = values(clearRange(bits, from, to))
    throw new RangeError(mustBe(name, 'each member', `within [${from}, ${to})`, outside))
  }
  return codec('BitSetFromString', read, write, fits)
}
