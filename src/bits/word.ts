// Arithmetic on 32-bit words. A word is always a signed integer, as the bit operators return it.

export const enum Word {
  BITS = 32,
  BYTES = 4,
  ALL_ONES = -1,
}

/** The number of ones in a word. */
export const popcount = (word: number): number => {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333)
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24
}

/** The position of the highest one. The word must not be zero. */
export const highestBit = (word: number): number => 31 - Math.clz32(word)

/** The position of the lowest one. The word must not be zero. */
export const lowestBit = (word: number): number => 31 - Math.clz32(word & -word)

export const withoutLowestBit = (word: number): number => word & (word - 1)

/** 1, or 0 for the word 0, without a branch for the processor to mispredict. */
export const occupancy = (word: number): number => (word | -word) >>> 31

export const hasBit = (word: number, position: number): boolean => ((word >>> position) & 1) === 1

/** Ones below `position`, which is taken modulo 32. */
export const maskBelow = (position: number): number => ~(Word.ALL_ONES << position)

/** Ones from `position` up, which is taken modulo 32. */
export const maskFrom = (position: number): number => Word.ALL_ONES << position

/** Ones up to and including `position`, which is taken modulo 32. */
export const maskThrough = (position: number): number => (Word.ALL_ONES >>> (31 - position)) | 0

/** The position of the one that has `n` ones below it. The word must hold more than `n`. */
export const nthBit = (word: number, n: number): number => {
  let rest = word
  for (let skipped = 0; skipped < n && rest !== 0; skipped++) rest = withoutLowestBit(rest)
  return lowestBit(rest)
}

/** The ones of `word` that start a run. `below` is 1 if the bit below bit 0 is set. */
export const runStarts = (word: number, below: number): number => word & ~((word << 1) | below)

/** The word with the eight bits of each byte in the opposite order. */
export const mirrorBytes = (word: number): number => {
  const nibbles = ((word >>> 4) & 0x0f0f0f0f) | ((word & 0x0f0f0f0f) << 4)
  const pairs = ((nibbles >>> 2) & 0x33333333) | ((nibbles & 0x33333333) << 2)
  return ((pairs >>> 1) & 0x55555555) | ((pairs & 0x55555555) << 1)
}

/** The word with all 32 bits in the opposite order. */
export const mirrorWord = (word: number): number => {
  const bytes = ((word >>> 8) & 0x00ff00ff) | ((word & 0x00ff00ff) << 8)
  return mirrorBytes((bytes >>> 16) | (bytes << 16))
}

/** The ones of `word` at or beyond `position`, going up or down. */
export const onesAhead = (word: number, position: number, forward: boolean): number =>
  word & (forward ? maskFrom(position) : maskThrough(position))

/** The position of the one that is met first, going up or down. The word must not be zero. */
export const firstBit = (word: number, forward: boolean): number => (forward ? lowestBit(word) : highestBit(word))

/** The word with its lowest run of ones cleared and the bit above that run set: 0 if the run reaches bit 31. */
export const carryThroughRun = (word: number): number => (word + (word & -word)) | 0

/** x86's PEXT: the bits of `word` at the ones of `mask`, packed together from bit 0. It closes one gap at a time. */
export const extractBits = (word: number, mask: number): number => {
  let packed = word & mask
  for (let gaps = ~mask; gaps !== 0;) {
    const below = maskBelow(highestBit(gaps))
    packed = (packed & below) | ((packed >>> 1) & ~below)
    gaps &= below
  }
  return packed
}

/** x86's PDEP: the lowest bits of `word`, spread out over the ones of `mask`. It opens one gap at a time. */
export const depositBits = (word: number, mask: number): number => {
  let spread = word
  for (let gaps = ~mask; gaps !== 0; gaps = withoutLowestBit(gaps)) {
    const below = maskBelow(lowestBit(gaps))
    spread = (spread & below) | ((spread & ~below) << 1)
  }
  return spread
}

/** The carries of adding three words bit by bit. The sums are their exclusive or. */
export const carries = (a: number, b: number, c: number): number => (a & b) | ((a ^ b) & c)
