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

/** The rules that keep what only `a` has, so that the result can be made by laying `b` over `a`. */
export type OverlayRule = Exclude<Rule, typeof INTERSECTION>

export function combineWords(rule: OverlayRule, a: number, b: number): number {
  return rule === UNION ? a | b : rule === DIFFERENCE ? a & ~b : a ^ b
}

/** The size of the result, from the sizes of the operands and of their intersection. */
export function countAfter(rule: OverlayRule, countA: number, countB: number, shared: number): number {
  return countA - shared + (keeps(rule, ONLY_B) ? countB - shared : 0) + (keeps(rule, BOTH) ? shared : 0)
}
