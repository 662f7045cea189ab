const HALF_WORD = 0x10000
const WORD_VALUES = 0x100000000

/** The upper word of the unsigned product of two words. Split so that no step needs over 53 bits. */
const multiplyHigh = (a: number, b: number): number => {
  const carry = Math.floor(((a >>> 0) * (b & 0xffff)) / HALF_WORD)
  return (((a >>> 0) * (b >>> 16) + carry) / HALF_WORD) | 0
}

/**
 * Multiplies the 64-bit integer `high:low` by a safe integer, wrapping as Java's `long` does,
 * and returns the exclusive or of the product's two words.
 */
export const foldedProduct = (low: number, high: number, factor: number): number => {
  const upper = multiplyHigh(low, factor) + Math.imul(high, factor) + Math.imul(low, factor / WORD_VALUES)
  return upper ^ Math.imul(low, factor)
}
