/**
 * io-ts codecs between sets and the forms in which they travel. They nest in `t.type` like any other.
 * `decode` never throws: its error has the path, the position and the cause. This entry loads `io-ts` and `fp-ts`.
 *
 * Examples assume these imports:
 *
 * ```ts
 * import assert from 'node:assert/strict'
 * import * as E from 'fp-ts/lib/Either.js'
 * import * as t from 'io-ts'
 * import * as B from 'persistent-bitset'
 * import * as C from 'persistent-bitset/codecs'
 * ```
 *
 * @category API
 * @module persistent-bitset/codecs
 */
export {
  BitSetFromBytes,
  BitSetFromLongs,
  BitSetFromRoaring,
  BitSetFromRoaring64,
  bitSetFromBytes,
  bitSetFromRoaring,
  bitSetFromRoaring64,
} from './binary.js'
export {
  BitSetFromBase64,
  BitSetFromByteArray,
  BitSetFromIndices,
  BitSetFromLongStrings,
  BitSetFromRanges,
  BitSetFromString,
  bitSetFromRanges,
  bitSetFromString,
} from './json.js'
export { BytesFromBase64, BytesFromHex } from './bytes-as-text.js'
export { bitIndex, bitSet } from './values.js'
export { history } from './history.js'
export type { NodeLimitOptions } from '../calls/limits.js'
