import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'
import * as A from '../support/arbitraries.js'
import { expectError, setOf } from '../support/checks.js'
import * as M from '../support/model.js'

const orders = fc.record({
  bitOrder: fc.constantFrom(undefined, 'msb'),
  byteOrder: fc.constantFrom(undefined, 'big'),
  wordBytes: fc.constantFrom(undefined, 2, 4, 8),
})

test('bitLength gives the fewest whole words, and neither side lets a bit at or past it through', () => {
  fc.assert(
    fc.property(A.runs(200), fc.nat(70), orders, (model, padding, given) => {
      const bits = setOf(model)
      const bitLength = M.length(model) + padding
      let byteLength = 0
      while (8 * byteLength < bitLength) byteLength += given.wordBytes ?? 1
      const padded = (set: B.BitSet) => B.toBytes(set, { ...given, byteLength })
      const codec = C.bitSetFromBytes({ ...given, bitLength })
      const refusal = (bytes: Iterable<number>) => codec.decode(bytes)['left'][0].message

      expect([B.toBytes(bits, { ...given, bitLength }), codec.encode(bits)]).toEqual([padded(bits), padded(bits)])
      expect(codec.decode(padded(bits))).toEqual(E.right(bits))
      expect(refusal([...padded(bits), 0])).toContain(`exactly ${byteLength} bytes`)
      if (byteLength > 0) expect(refusal(padded(bits).subarray(1))).toContain(`exactly ${byteLength} bytes`)
      for (let spare = bitLength; spare < 8 * byteLength; spare++)
        expect(refusal(padded(B.set(bits, spare)))).toContain(`the spare bit ${spare} is set`)
      for (const past of [bitLength, M.MAX]) {
        const message = `bitLength must be at least ${past + 1} to hold the set, but got ${bitLength}`
        expectError(() => B.toBytes(B.set(bits, past), { ...given, bitLength }), RangeError, message)
        expectError(() => codec.encode(B.set(bits, past)), RangeError, message)
      }
    }),
  )
})

test.each<[object, ErrorConstructor, string]>([
  [{ bitLength: 8, byteLength: 1 }, TypeError, 'bitLength or byteLength, but not both'],
  [{ bitLength: 0, byteLength: 0 }, TypeError, 'but not both'],
  [{ bitLength: -1 }, RangeError, 'bitLength must be an integer'],
  [{ bitLength: 1.5 }, RangeError, 'bitLength must be an integer'],
  [{ bitLength: '8' }, TypeError, 'bitLength must be an integer'],
  [{ bitLength: null }, TypeError, 'bitLength must be an integer'],
  [{ bitLength: 2 ** 31 + 1 }, RangeError, '256 MiB'],
])('%j is refused at once', (options, type, message) => {
  expectError(() => B.toBytes(B.empty, options), type, message)
  expectError(() => C.bitSetFromBytes(options), type, message)
})

test('a length that is undefined is left out, and fromBytes has none', () => {
  expect(B.toBytes(B.of(0), { bitLength: 9, byteLength: undefined })).toEqual(Uint8Array.of(1, 0))
  expect(B.toBytes(B.of(0), { bitLength: undefined, byteLength: 2 })).toEqual(Uint8Array.of(1, 0))
  expectError(() => B.fromBytes([1], { bitLength: 8 } as never), TypeError, 'but got "bitLength"')
})
