export const DAMAGED = 'is damaged, and deep merging is a usual cause; the bitSet codec tells what is wrong with it'

/** Functions check only the root of a set. They throw this where their work meets a fault below it. */
export const damaged = (): TypeError => new TypeError(`a BitSet ${DAMAGED}`)

/**
 * What is left of the size that a set states, once a pass has met `count` more indices. Callers size their results
 * by that size, and without this one misplaced `true` could take years to visit.
 */
export const leftAfter = (left: number, count: number): number => {
  if (typeof count === 'number' && count > 0 && count <= left) return left - count
  throw damaged()
}
