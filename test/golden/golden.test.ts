// What users have stored. Add cases and files; never change or regenerate one.
import { readFileSync } from 'node:fs'
import * as E from 'fp-ts/lib/Either.js'
import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'
import * as M from '../support/model.js'

const cases: { name: string; ranges: M.Runs; encoded: Record<string, never> }[] = JSON.parse(
  readFileSync(`${__dirname}/format-1.json`, 'utf8'),
)

/** JSON has no typed arrays, so the file holds them as `{ hex }` and `{ longs }`. */
function revive(value: { hex?: string; longs?: string[] }): unknown {
  if (value.hex !== undefined) return Uint8Array.from(Buffer.from(value.hex, 'hex'))
  return value.longs ? BigInt64Array.from(value.longs, BigInt) : value
}

describe.each(cases)('$name', ({ ranges, encoded }) => {
  test('the stored value follows the specification, and works as it is', () => {
    expect(JSON.stringify(encoded.bitSet)).toBe(JSON.stringify(M.stored(ranges)))
    expect([...B.ranges(encoded.bitSet)]).toEqual(ranges)
    expect(JSON.stringify(B.fromRanges(ranges))).toBe(JSON.stringify(encoded.bitSet))
  })

  test.each(Object.keys(encoded))('%s reads and writes the same', (name) => {
    expect(C[name].decode(revive(encoded[name]))).toEqual(E.right(M.stored(ranges)))
    expect(C[name].encode(B.fromRanges(ranges))).toEqual(revive(encoded[name]))
  })
})

test('every codec of sets has a golden case', () => {
  const pinned = new Set(cases.flatMap(({ encoded }) => Object.keys(encoded)))
  expect(
    Object.keys(C)
      .filter((name) => !pinned.has(name))
      .sort(),
  ).toEqual(['bitIndex', 'bitSetFromBytes'])
})
