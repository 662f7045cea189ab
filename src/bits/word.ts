// Arithmetic on 32-bit words. A word is always a signed integer, as the bit operators return it.

export const WORD_BITS = 32
export const WORD_BYTES = 4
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
  return 31 - Math.clz32(word & -word)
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
  for (let skipped = 0; skipped < n && rest !== 0; skipped++) rest = withoutLowestBit(rest)
  return lowestBit(rest)
}

/** The ones of `word` that start a run. `below` is 1 if the bit below bit 0 is set. */
export function runStarts(word: number, below: number): number {
  return word & ~((word << 1) | below)
}

/** The word with the eight bits of each byte in the opposite order. */
export function mirrorBytes(word: number): number {
  const nibbles = ((word >>> 4) & 0x0f0f0f0f) | ((word & 0x0f0f0f0f) << 4)
  const pairs = ((nibbles >>> 2) & 0x33333333) | ((nibbles & 0x33333333) << 2)
  return ((pairs >>> 1) & 0x55555555) | ((pairs & 0x55555555) << 1)
}

/** The ones of `word` at or beyond `position`, going up or down. */
export function onesAhead(word: number, position: number, forward: boolean): number {
  return word & (forward ? maskFrom(position) : maskThrough(position))
}

/** The position of the one that is met first, going up or down. The word must not be zero. */
export function firstBit(word: number, forward: boolean): number {
  return forward ? lowestBit(word) : highestBit(word)
}

/** The word with its lowest run of ones cleared and the bit above that run set: 0 if the run reaches bit 31. */
export function carryThroughRun(word: number): number {
  return (word + (word & -word)) | 0
}

/** The carries of adding three words bit by bit. The sums are their exclusive or. */
export function carries(a: number, b: number, c: number): number {
  return (a & b) | ((a ^ b) & c)
}
