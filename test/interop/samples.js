import * as B from 'persistent-bitset'
import { randomSource } from '../support/random.js'

/** Seeded sets below `span` that mix lone indices, short runs, long runs and dense stretches. */
export function sampleSets(count, span) {
  const random = randomSource(span)
  const below = (end) => Math.floor(random() * end)
  return Array.from({ length: count }, () => {
    const parts = Array.from({ length: below(5) }, () => {
      const [longest, gap] = [
        [1, 3],
        [1, 5000],
        [4, 10],
        [40, 300],
        [100_000, 100_000],
      ][below(5)]
      const ranges = []
      for (let at = below(span), left = below(gap > 100 ? 20 : 6000); left > 0 && at < span; left--) {
        const end = Math.min(span, at + 1 + below(longest))
        ranges.push([at, end])
        at = end + 1 + below(gap)
      }
      return B.fromRanges(ranges)
    })
    return B.unionAll(parts)
  })
}
