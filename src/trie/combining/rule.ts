/** A region of the Venn diagram of two sets. */
export const enum Region {
  ONLY_A = 0b001,
  ONLY_B = 0b010,
  BOTH = 0b100,
}

/** A binary operation, as the regions that it keeps. */
export const enum Rule {
  UNION = 0b111,
  INTERSECTION = 0b100,
  DIFFERENCE = 0b001,
  SYMMETRIC_DIFFERENCE = 0b011,
}

export const keeps = (rule: Rule, region: number): boolean => (rule & region) !== 0

export const combineWords = (rule: Rule, a: number, b: number): number =>
  rule === Rule.UNION ? a | b : rule === Rule.INTERSECTION ? a & b : rule === Rule.DIFFERENCE ? a & ~b : a ^ b

/** The size of the result, from the sizes of the operands and of their intersection. */
export const countAfter = (rule: Rule, countA: number, countB: number, shared: number): number => {
  if (rule === Rule.INTERSECTION) return shared
  return countA - shared + (rule === Rule.UNION ? countB : rule === Rule.DIFFERENCE ? 0 : countB - shared)
}

/**
 * The operand that a result of this size equals, if any, so that it can stay shared. Where one of the
 * two must contain the other, an equal size is proof enough.
 */
export const equalOperand = <A>(
  rule: Rule,
  count: number,
  a: A,
  countA: number,
  b: A,
  countB: number,
): A | undefined => {
  if (count === countA && rule !== Rule.SYMMETRIC_DIFFERENCE) return a
  return count === countB && keeps(rule, Region.BOTH) ? b : undefined
}

/**
 * The second result of combining two nodes: how many indices they have in common. From it a branch
 * knows its count without reading those of its children.
 */
export const overlap = { size: 0 }
