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

export function combineWords(rule: Rule, a: number, b: number): number {
  return rule === UNION ? a | b : rule === INTERSECTION ? a & b : rule === DIFFERENCE ? a & ~b : a ^ b
}

/** The size of the result, from the sizes of the operands and of their intersection. */
export function countAfter(rule: Rule, countA: number, countB: number, shared: number): number {
  if (rule === INTERSECTION) return shared
  return countA - shared + (rule === UNION ? countB : rule === DIFFERENCE ? 0 : countB - shared)
}

/**
 * The operand that a result of this size equals, if any, so that it can stay shared. Where one of the
 * two must contain the other, an equal size is proof enough.
 */
export function equalOperand<A>(rule: Rule, count: number, a: A, countA: number, b: A, countB: number): A | undefined {
  if (count === countA && rule !== SYMMETRIC_DIFFERENCE) return a
  return count === countB && keeps(rule, BOTH) ? b : undefined
}

/**
 * The second result of combining two nodes: how many indices they have in common. From it a branch
 * knows its count without reading those of its children.
 */
export const overlap = { size: 0 }
