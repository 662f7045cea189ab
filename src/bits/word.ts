// Arithmetic on 32-bit words. A word is always a signed integer, as the bit operators return it.

export const WORD_BITS = 32
export const ALL_ONES = -1

/** The number of ones in a word. */
export function popcount(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333)
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24
}

/** The position of the highest one. The word must not be zero. */
export function highestBit(word: number): number {
  return 31 - Math.clz32(word)
}

/** The position of the lowest one. The word must not be zero. */
export function lowestBit(word: number): number {
  return highestBit(word & -word)
}

export function withoutLowestBit(word: number): number {
  return word & (word - 1)
}

/** 1, or 0 for the word 0, without a branch for the processor to mispredict. */
export function occupancy(word: number): number {
  return (word | -word) >>> 31
}

export function hasBit(word: number, position: number): boolean {
  return ((word >>> position) & 1) === 1
}

/** Ones below `position`, which is taken modulo 32. */
export function maskBelow(position: number): number {
  return ~(ALL_ONES << position)
}

/** Ones from `position` up, which is taken modulo 32. */
export function maskFrom(position: number): number {
  return ALL_ONES << position
}

/** Ones up to and including `position`, which is taken modulo 32. */
export function maskThrough(position: number): number {
  return (ALL_ONES >>> (31 - position)) | 0
}

/** The position of the one that has `n` ones below it. The word must hold more than `n`. */
export function nthBit(word: number, n: number): number {
  let rest = word
  for (let skipped = 0; skipped < n; skipped++) rest = withoutLowestBit(rest)
  return lowestBit(rest)
}

/** The number of runs of ones. */
export function runCount(word: number): number {
  return popcount(word & ~(word << 1))
}

/** Calls `visit` with each half-open run of ones, lowest first, with `base` added to both ends. */
export function forEachRunInWord(word: number, base: number, visit: (from: number, to: number) => void): void {
  let ends = word & ~(word >>> 1)
  for (let starts = word & ~(word << 1); starts !== 0; starts = withoutLowestBit(starts)) {
    visit(base + lowestBit(starts), base + lowestBit(ends) + 1)
    ends = withoutLowestBit(ends)
  }
}

/** The eight bits of a byte in the opposite order. */
export function mirrorByte(byte: number): number {
  const nibbles = (byte >>> 4) | (byte << 4)
  const pairs = ((nibbles & 0xcc) >>> 2) | ((nibbles & 0x33) << 2)
  return ((pairs & 0xaa) >>> 1) | ((pairs & 0x55) << 1)
}
