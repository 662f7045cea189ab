import fc from 'fast-check'
import { foldedProduct } from '../../src/bits/long.js'
import * as W from '../../src/bits/word.js'
import * as M from '../support/model.js'

const word = fc.oneof(fc.integer(), fc.constantFrom(-1, 1, -(2 ** 31), 2 ** 31 - 1, 0x55555555))
const POSITIONS = Array.from({ length: 32 }, (_, n) => n)
const onesOf = (w: number) => POSITIONS.filter((n) => (w >>> 0).toString(2).at(-1 - n) === '1')

test('counts and positions agree with the binary numeral', () => {
  fc.assert(
    fc.property(
      word.filter((w) => w !== 0),
      (w) => {
        const ones = onesOf(w)
        expect([W.popcount(w), W.lowestBit(w), W.highestBit(w)]).toEqual([ones.length, ones[0], ones.at(-1)])
        expect(ones.map((_, n) => W.nthBit(w, n))).toEqual(ones)
        expect(POSITIONS.filter((n) => W.hasBit(w, n))).toEqual(ones)
        expect(onesOf(W.withoutLowestBit(w))).toEqual(ones.slice(1))

        const runs = M.ofIndices(ones)
        const starts = runs.map(([from]) => from)
        expect(onesOf(W.runStarts(w, 0))).toEqual(starts)
        expect(onesOf(W.runStarts(w, 1))).toEqual(starts.filter((n) => n > 0))
        const [, end] = runs[0]
        expect(onesOf(W.carryThroughRun(w))).toEqual(
          POSITIONS.filter((n) => n === end || (n > end && ones.includes(n))),
        )
      },
    ),
  )
})

test('extractBits and depositBits go between the ones of a mask and their numbers', () => {
  const sparse = fc.tuple(word, word, word).map(([a, b, c]) => a & b & c)
  const anyMask = fc.oneof(
    word,
    sparse,
    sparse.map((w) => ~w),
    fc.constant(0),
  )
  const wordOf = (ones: number[]) => ones.reduce((w, n) => w | (1 << n), 0)
  fc.assert(
    fc.property(word, anyMask, (w, mask) => {
      const [ones, places] = [onesOf(w), onesOf(mask)]
      expect(W.extractBits(w, mask)).toBe(wordOf(places.flatMap((place, n) => (ones.includes(place) ? n : []))))
      expect(W.depositBits(w, mask)).toBe(wordOf(places.filter((_, n) => ones.includes(n))))
    }),
  )
})

test('masks cover the stated positions', () => {
  for (const n of POSITIONS) {
    expect(onesOf(W.maskBelow(n))).toEqual(POSITIONS.slice(0, n))
    expect(onesOf(W.maskThrough(n))).toEqual(POSITIONS.slice(0, n + 1))
    expect(onesOf(W.maskFrom(n))).toEqual(POSITIONS.slice(n))
  }
})

test('mirrorBytes reverses the numeral of every byte, in each place', () => {
  for (let byte = 0; byte < 256; byte++) {
    const mirrored = parseInt([...byte.toString(2).padStart(8, '0')].reverse().join(''), 2)
    for (const place of [0, 8, 16, 24]) expect(W.mirrorBytes(byte << place)).toBe(mirrored << place)
  }
})

test('foldedProduct agrees with bigint arithmetic', () => {
  fc.assert(
    fc.property(word, word, fc.oneof(fc.nat(), fc.integer({ min: 1, max: 2 ** 47 })), (low, high, factor) => {
      const product = ((BigInt(high) << 32n) + BigInt(low >>> 0)) * BigInt(factor)
      expect(foldedProduct(low, high, factor)).toBe(Number(BigInt.asIntN(32, product ^ (product >> 32n))))
    }),
  )
})
