/** A seeded source of numbers in [0, 1): a counter, scrambled by multiplications and shifts. */
export function randomSource(seed) {
  let counter = seed | 0
  return () => {
    counter = (counter + 0x9e3779b9) | 0
    let mixed = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b)
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35)
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32
  }
}

/** The indices below `span`, each taken with the probability `density`. */
export function randomIndices(seed, span, density) {
  const random = randomSource(seed)
  const indices = []
  for (let index = 0; index < span; index++) if (random() < density) indices.push(index)
  return indices
}

/** Unsorted integers below `span`, which may repeat. */
export const probesBelow = (span, count = 1000, random = randomSource(9)) =>
  Array.from({ length: count }, () => Math.floor(random() * span))

/** Unsorted ids from the whole range of indices. */
export function scatteredIds(size, seed) {
  const random = randomSource(seed)
  return Array.from({ length: size }, () => Math.floor(random() * (2 ** 21 - 1)) * 2 ** 32 + random() * 2 ** 32)
}
