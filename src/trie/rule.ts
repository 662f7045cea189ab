/** A binary operation, as the regions of the Venn diagram that it keeps. */
export type Rule = typeof UNION | typeof INTERSECTION | typeof DIFFERENCE | typeof SYMMETRIC_DIFFERENCE

export const ONLY_A = 0b001
export const ONLY_B = 0b010
export const BOTH = 0b100

export const UNION = 0b111
export const INTERSECTION = 0b100
export const DIFFERENCE = 0b001
export const SYMMETRIC_DIFFERENCE = 0b011

export function keeps(rule: Rule, region: number): boolean {
  return (rule & region) !== 0
}

/** The slots that the result can occupy, given those of the operands. */
export function candidateSlots(rule: Rule, maskA: number, maskB: number): number {
  return (maskA & maskB) | (keeps(rule, ONLY_A) ? maskA : 0) | (keeps(rule, ONLY_B) ? maskB : 0)
}

export function combineWords(rule: Rule, a: number, b: number): number {
  if (rule === UNION) return a | b
  if (rule === INTERSECTION) return a & b
  return rule === DIFFERENCE ? a & ~b : a ^ b
}
