// Each reader is given truncated, mutated and random input. It must refuse it with one of its own
// errors, or return a valid set that survives another round trip. `npm run fuzz` runs far longer.
import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'
import * as A from '../support/arbitraries.js'
import { randomIndices } from '../support/random.js'

const dense = A.bitSet(3000)
const sparse = (end?: number) => A.listableRuns(end).map((model) => B.fromRanges(model))
const withBitset = B.fromIterable(randomIndices(1, 20_000, 0.5))
const roaring = (end?: number) =>
  fc.oneof(
    sparse(end),
    sparse(end).map((bits) => B.union(bits, withBitset)),
  )

const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 255))
const character = fc.oneof(
  fc.constantFrom(...'0123456789abfx_-–,; \n\r\t.{}[]=+/\ufeff\0'),
  fc.string({ unit: 'binary', maxLength: 1 }),
)
const element = fc.oneof(
  fc.integer({ min: -200, max: 300 }),
  fc.double(),
  A.point(),
  fc.bigInt(),
  fc.string(),
  fc.anything({ maxDepth: 1 }),
)

/** Damaged copies of a valid list of parts, or a random one. */
function damaged<P>(valid: fc.Arbitrary<P[]>, part: fc.Arbitrary<P>): fc.Arbitrary<P[]> {
  const edit = fc.tuple(fc.oneof(fc.nat(40), fc.nat()), fc.nat(1), fc.array(part, { maxLength: 1 }))
  return fc.oneof(
    { weight: 1, arbitrary: fc.tuple(valid, fc.nat()).map(([parts, n]) => parts.slice(0, n % (parts.length + 1))) },
    {
      weight: 4,
      arbitrary: fc
        .tuple(valid, fc.array(edit, { minLength: 1, maxLength: 3 }))
        .map(([parts, edits]) =>
          edits.reduce((all, [at, removed, added]) => all.toSpliced(at % (all.length + 1), removed, ...added), parts),
        ),
    },
    { weight: 1, arbitrary: fc.array(part, { maxLength: 40 }) },
  )
}

const bytes = (sets: fc.Arbitrary<B.BitSet>, write) =>
  damaged(
    sets.map((bits) => [...write(bits)]),
    byte,
  ).map((list) => Uint8Array.from(list))
const text = (sets: fc.Arbitrary<B.BitSet>, write) =>
  damaged(
    sets.map((bits) => [...write(bits)]),
    character,
  ).map((list) => list.join(''))
const list = (sets: fc.Arbitrary<B.BitSet>, write, part = element) =>
  damaged(
    sets.map((bits) => [...write(bits)]),
    part,
  )

test.each<[string, (bits: B.BitSet) => unknown, typeof bytes | typeof text | typeof list, fc.Arbitrary<B.BitSet>]>([
  ['fromRoaring', B.toRoaring, bytes, roaring(2 ** 32)],
  ['fromRoaring64', B.toRoaring64, bytes, roaring()],
  ['fromBytes', B.toBytes, list, dense],
  ['fromWords', B.toWords, list, dense],
  ['fromLongs', C.BitSetFromLongStrings.encode, list, dense],
  ['fromBooleans', B.toBooleans, list, A.bitSet(100)],
  ['fromIterable', B.toArray, list, sparse()],
  [
    'fromRanges',
    C.BitSetFromRanges.encode,
    (sets, write) => list(sets, write, fc.array(element, { maxLength: 3 })),
    A.bitSet(),
  ],
  ['fromString', B.toRangeString, text, A.bitSet()],
  ['fromHex', B.toHex, text, dense],
  ['fromBinary', B.toBinary, text, dense],
])('%s refuses damaged input cleanly, or returns a valid set', (name, write, damage, sets) => {
  fc.assert(
    fc.property(damage(sets, write), (input) => {
      let bits: B.BitSet
      try {
        bits = B[name](input)
      } catch (error) {
        expect(String(error)).toMatch(new RegExp(`^(Syntax|Range|Type)Error: ${name}: .{10,300}$`, 's'))
        return
      }
      expect(B.isBitSet(bits)).toBe(true)
      expect(B.equals(B[name](write(bits)), bits)).toBe(true)
    }),
  )
})

test("base64 that is accepted means what Node's decoder says", () => {
  fc.assert(
    fc.property(text(dense, C.BitSetFromBase64.encode), (input) => {
      const result = C.BitSetFromBase64.decode(input)
      if (E.isLeft(result))
        expect(result.left[0].message).toMatch(/at line \d+, column \d+|is cut short, has padding|has spare bits/)
      else expect(result.right).toEqual(B.fromBytes(Buffer.from(input.replace(/\s/g, ''), 'base64')))
    }),
  )
})

test('a damaged stored value is refused, or is the canonical form of some set', () => {
  const token = fc.oneof(
    fc.constantFrom('true', 'false', 'null', '[]', '0', '-0', '1', '-1', '1.5', '"1"'),
    A.point().map(String),
    fc.integer().map(String),
  )
  fc.assert(
    fc.property(A.bitSet(), fc.array(fc.tuple(fc.nat(), token), { minLength: 1, maxLength: 2 }), (bits, edits) => {
      const parts = JSON.stringify(bits).split(/(-?\d+|true|false)/)
      for (const [n, replacement] of edits) parts[2 * (n % (parts.length >> 1)) + 1] = replacement
      const value = JSON.parse(parts.join(''))
      const result = C.bitSet.decode(value)
      expect(B.isBitSet(value)).toBe(E.isRight(result))
      if (E.isRight(result)) expect(result.right).toEqual(B.fromRanges(B.ranges(result.right)))
      else expect(result.left[0].message).toMatch(/must be|newer/)
    }),
  )
})
