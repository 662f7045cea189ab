import { base64 } from '@scure/base'
import * as t from 'io-ts'
import { kindOf } from '../calls/errors.js'
import { fromHexPairs, toHexPairs } from '../formats/hex.js'
import { readBytes } from '../formats/input.js'
import { fromBase64 } from './base64.js'
import { validateWith } from './codec.js'

function bytesCodec(
  name: string,
  read: (name: string, text: unknown) => Uint8Array,
  write: (bytes: Uint8Array) => string,
): t.Type<Uint8Array, string> {
  return new t.Type(
    name,
    (u): u is Uint8Array => ArrayBuffer.isView(u) && kindOf(u) === 'Uint8Array',
    validateWith(name, (text) => read(name, text)),
    (input) => {
      const bytes = readBytes(name, input)
      // A subclass may have a `toHex` or a `toBase64` of its own.
      return write(bytes.constructor === Uint8Array ? bytes : new Uint8Array(bytes))
    },
  )
}

/**
 * Any bytes as padded base64. Its `pipe` method joins it to a codec that writes bytes. It reads by
 * [the same rules](../../docs/digits.md#base64) as {@link BitSetFromBase64}.
 *
 * @example
 * const RoaringInJson = C.BytesFromBase64.pipe(C.BitSetFromRoaring)
 * assert.deepEqual(RoaringInJson.decode('OjAAAAEAAAAAAAAAEAAAAAcA'), E.right(B.of(7)))
 *
 * @cost O(bytes), in both directions.
 * @throws RangeError from `encode` past 256 MiB.
 * @category JSON
 */
export const BytesFromBase64: t.Type<Uint8Array, string> = /* @__PURE__ */ bytesCodec(
  'BytesFromBase64',
  fromBase64,
  (bytes) => base64.encode(bytes),
)

/**
 * Any bytes as lower-case pairs of hex digits, first byte first. Its `pipe` method joins it to a codec that writes
 * bytes.
 *
 * It decodes either case, an opening `0x` or Postgres's `\x`, and white space, colons or dashes between pairs. Give it
 * a dump without offsets. It refuses [the usual kinds of offset](../../docs/digits.md#hex-as-a-list-of-bytes), but
 * cannot notice an offset that is as long as the words beside it.
 *
 * @example
 * const SnmpBits = C.BytesFromHex.pipe(C.bitSetFromBytes({ bitOrder: 'msb' }))
 * assert.deepEqual(SnmpBits.decode('C0 20'), E.right(B.of(0, 1, 10)))
 * assert.equal(SnmpBits.encode(B.of(0, 1, 10)), 'c020')
 *
 * @cost O(bytes), in both directions.
 * @throws RangeError from `encode` past 2^28 characters.
 * @category JSON
 */
export const BytesFromHex: t.Type<Uint8Array, string> = /* @__PURE__ */ bytesCodec(
  'BytesFromHex',
  fromHexPairs,
  (bytes) => toHexPairs('BytesFromHex', bytes),
)
