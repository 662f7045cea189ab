// What users have stored. Add cases and files; never change or regenerate one.
import { readFileSync, readdirSync } from 'node:fs'
import * as E from 'fp-ts/lib/Either.js'
import * as B from 'persistent-bitset'
import * as M from '../support/model.js'
import { FILES, casesIn, codecNamed } from './cases.js'

const cases = casesIn(FILES.map((file) => JSON.parse(readFileSync(`${__dirname}/${file}`, 'utf8'))))

test.each(cases.filter(({ codec }) => codec === 'bitSet'))(
  '$name: the stored value follows the specification, and works as it is',
  ({ ranges, stored }) => {
    expect(JSON.stringify(stored)).toBe(JSON.stringify(M.stored(ranges)))
    expect([...B.ranges(stored)]).toEqual(ranges)
    expect(JSON.stringify(B.fromRanges(ranges))).toBe(JSON.stringify(stored))
  },
)

test.each(cases)('$name: $codec is read', ({ codec, ranges, versions, stored }) => {
  expect(codecNamed(codec).decode(stored)).toEqual(E.right(versions?.map(M.stored) ?? M.stored(ranges)))
})

test.each(cases.filter(({ isWritten }) => isWritten))(
  '$name: $codec is written',
  ({ codec, ranges, versions, stored }) => {
    expect(codecNamed(codec).encode(versions?.map(B.fromRanges) ?? B.fromRanges(ranges))).toEqual(stored)
  },
)

test('only Roaring with run flags and no run is read but no longer written', () => {
  expect(cases.filter(({ isWritten }) => !isWritten).map(({ name, codec }) => `${name}: ${codec}`)).toEqual([
    'a run across 2^32: BitSetFromRoaring64',
    'a Roaring tie: BitSetFromRoaring',
    'a Roaring tie: BitSetFromRoaring64',
  ])
})

test('every file is used, and every codec of sets has a golden case', () => {
  expect(readdirSync(__dirname).filter((file) => file.endsWith('.json'))).toEqual(FILES.toSorted())
  const pinned = cases.flatMap(({ codec }) =>
    codec.replace('base64(', 'BytesFromBase64(').replace('hex(', 'BytesFromHex(').match(/\w+/g),
  )
  // The other factories write what the codecs of their names do.
  expect(
    Object.keys(jest.requireActual('persistent-bitset/codecs'))
      .filter((name) => !pinned.includes(name))
      .sort(),
  ).toEqual(['bitIndex', 'bitSetFromRanges', 'bitSetFromRoaring', 'bitSetFromRoaring64', 'bitSetFromString'])
})
