// The refusals that need no large input. `npm run test:limits` tries each limit from both sides.
import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'
import { expectError } from '../support/checks.js'

test.each<[() => unknown, string]>([
  [() => B.toBytes(B.of(2 ** 40)), '256 MiB'],
  [() => B.toBytes(B.of(2 ** 31)), '256 MiB'],
  [() => B.toBytes(B.empty, { byteLength: 2 ** 28 + 1 }), '256 MiB'],
  [() => B.toWords(B.of(2 ** 31)), '256 MiB'],
  [() => B.toLongs(B.of(2 ** 31)), '256 MiB'],
  [() => B.toRoaring64(B.range(0, 290 * 2 ** 32)), '256 MiB'],
  [() => B.toRoaring64(B.full), '256 MiB'],
  [() => B.fromBytes(new Uint8Array(2 ** 28 + 1)), '256 MiB'],
  [() => B.fromBytes(new Array(2 ** 28 + 1)), '256 MiB'],
  [() => B.fromWords(new Uint32Array(2 ** 26 + 1)), '256 MiB'],
  [() => B.fromLongs(new BigInt64Array(2 ** 25 + 1)), '256 MiB'],
  [() => B.fromRoaring(new Uint8Array(2 ** 28 + 1)), '256 MiB'],
  [() => C.BitSetFromBase64.encode(B.full), '256 MiB'],
  [() => C.BytesFromHex.encode(new Uint8Array(2 ** 27 + 1)), '2^28'],
  [() => B.toBinary(B.of(2 ** 28)), '2^28'],
  [() => B.toHex(B.empty, { width: 2 ** 28 + 1 }), '2^28'],
  [() => B.toString(B.full), '2^28'],
  [() => B.fromString(' '.repeat(2 ** 28 + 1)), '2^28'],
  [() => B.fromHex('0'.repeat(2 ** 28 + 1)), '2^28'],
  [() => B.toBigInt(B.of(2 ** 30)), '2^30'],
  [() => B.toArray(B.range(0, 2 ** 26 + 1)), '2^26'],
  [() => B.toBooleans(B.of(2 ** 26)), '2^26'],
  [() => C.BitSetFromByteArray.encode(B.of(2 ** 29)), '2^26'],
])('%s names the limit and a form that fits', (action, limit) => {
  expectError(action, RangeError, `(${limit})`)
  expect(action).toThrow(/ranges/)
})

test('maxNodes admits a vast set in little input, whose cardinality and length tell of it', () => {
  const limit = { maxNodes: 100 }
  const billion = B.range(0, 2 ** 30)
  for (const [codec, bits] of [
    [C.bitSetFromString(limit), B.full],
    [C.bitSetFromRanges(limit), B.full],
    [C.bitSetFromRoaring(limit), billion],
    [C.bitSetFromRoaring64(limit), billion],
    [C.bitSet, B.full],
  ] as const) {
    const input = codec.encode(bits)
    expect(input instanceof Uint8Array ? input.length : JSON.stringify(input).length).toBeLessThan(250_000)
    const decoded = codec.decode(input)['right']
    expect([B.cardinality(decoded), B.length(decoded)]).toEqual(Array(2).fill(bits === B.full ? 2 ** 53 - 1 : 2 ** 30))
  }
})

test('a stored set cannot pass that check by understating its count', () => {
  const decoded = (count: number) => C.bitSet.decode({ bitset: 1, level: 9, root: [3, count, true, true] })._tag
  expect([decoded(2 ** 51), decoded(2)]).toEqual(['Right', 'Left'])
})
