// A pattern that is quadratic in a run of white space would take many minutes over these.
import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'
import { unlessStuck } from '../support/checks.js'

const decoderOf = (codec) => (text: string) => codec.decode(text).right

/** Each case takes well under a second. */
const TIMEOUT = 20_000

describe.each([' ', '\t', '\r\n', '\u00a0', '\u2028', '\ufeff'])('a long run of %j', (space) => {
  const run = space.repeat(1_000_000)

  test.each<[string, (text: string) => unknown, string, unknown]>([
    ['fromString', B.fromString, '_1,2_;_3-4_', B.range(1, 5)],
    ['fromHex', B.fromHex, '_0x_1_0000_', B.of(16)],
    ['fromBinary', B.fromBinary, '_0b_1_10_', B.of(1, 2)],
    ['BytesFromHex', decoderOf(C.BytesFromHex), '_0x_03_04_', Uint8Array.of(3, 4)],
    ['BitSetFromBase64', decoderOf(C.BitSetFromBase64), '_\nCA_\n_c=_ ', B.of(3, 8, 9, 10)],
  ])('is skipped by %s', (_, read, text, expected) =>
    expect(unlessStuck(() => read(text.replaceAll('_', run)), TIMEOUT)).toEqual(expected),
  )
})
