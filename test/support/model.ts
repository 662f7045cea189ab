// The model: a set is its sorted, maximal, half-open runs. It works at any index and shares no code with src/.
export type Runs = [number, number][]

export const END = Number.MAX_SAFE_INTEGER
export const MAX = END - 1

export function normalise(runs: readonly (readonly [number, number])[]): Runs {
  const merged: Runs = []
  for (const [from, to] of runs.filter(([from, to]) => from < to).sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1)
    if (last && from <= last[1]) last[1] = Math.max(last[1], to)
    else merged.push([from, to])
  }
  return merged
}

export const ofIndices = (indices: readonly number[]) => normalise(indices.map((i) => [i, i + 1]))
export const ofWords = (words: readonly number[]) =>
  ofIndices([...Array(32 * words.length).keys()].filter((i) => (words[i >> 5] >>> i) & 1))
export const has = (runs: Runs, index: number) => runs.some(([from, to]) => from <= index && index < to)
export const size = (runs: Runs) => runs.reduce((sum, [from, to]) => sum + (to - from), 0)
export const length = (runs: Runs) => runs.at(-1)?.[1] ?? 0

export const not = (runs: Runs) =>
  normalise([...runs, [END, END]].map(([from], n) => [n === 0 ? 0 : runs[n - 1][1], from]))
export const or = (a: Runs, b: Runs) => normalise([...a, ...b])
export const and = (a: Runs, b: Runs) => not(or(not(a), not(b)))
export const minus = (a: Runs, b: Runs) => and(a, not(b))
export const xor = (a: Runs, b: Runs) => or(minus(a, b), minus(b, a))
export const shift = (runs: Runs, by: number) => normalise(runs.map(([from, to]) => [Math.max(0, from + by), to + by]))

const clip = (part: Runs, from: number, to: number) =>
  part.filter(([a, b]) => a < to && b > from).map(([a, b]): [number, number] => [Math.max(a, from), Math.min(b, to)])

export const splice = (runs: Runs, at: number, removed: number, inserted: number) =>
  or(and(runs, normalise([[0, at]])), shift(and(runs, normalise([[at + removed, END]])), inserted - removed))

export const reverse = (runs: Runs, width: number) => normalise(runs.map(([from, to]) => [width - to, width - from]))

/** Each run of a mask, with the number of its first member. */
function numbered(mask: Runs): [run: [number, number], first: number][] {
  let passed = 0
  return mask.map(([from, to]) => [[from, to], (passed += to - from) - (to - from)])
}

export const extract = (runs: Runs, mask: Runs) =>
  normalise(numbered(mask).flatMap(([run, first]) => shift(clip(runs, ...run), first - run[0])))

export const deposit = (runs: Runs, mask: Runs) =>
  normalise(
    numbered(mask).flatMap(([[from, to], first]) => shift(clip(runs, first, first + (to - from)), from - first)),
  )

export const move = (runs: Runs, rows: Runs, to: number) =>
  or(shift(extract(runs, rows), to), deposit(extract(runs, not(rows)), not(normalise([[to, to + size(rows)]]))))

export const nextClearRun = (runs: Runs, from: number, length: number) =>
  and(not(runs), normalise([[from, END]])).find(([start, end]) => end - start >= length)?.[0]

export function next(runs: Runs, from: number): number | undefined {
  const run = runs.find(([, to]) => to > from)
  return run && Math.max(run[0], from)
}

export function previous(runs: Runs, from: number): number | undefined {
  const run = runs.findLast(([start]) => start <= from)
  return run && Math.min(run[1] - 1, from)
}

export function select(runs: Runs, n: number): number | undefined {
  for (const [from, to] of runs) {
    if (n < to - from) return from + n
    n -= to - from
  }
}

export const take = (runs: Runs, n: number) => and(runs, normalise([[0, select(runs, n) ?? END]]))

export function indices(runs: Runs, most = Infinity): number[] {
  const all: number[] = []
  for (const [from, to] of runs) for (let i = from; i < to && all.length < most; i++) all.push(i)
  return all
}

export const toBigInt = (runs: Runs) =>
  runs.reduce((n, [from, to]) => n + (1n << BigInt(to)) - (1n << BigInt(from)), 0n)

/** The formula in the documentation of java.util.BitSet, long by long. Only for sets of modest size. */
export function hashCode(runs: Runs): number {
  const longs = new Map<bigint, bigint>()
  for (const [from, to] of runs.map((run) => run.map(BigInt))) {
    for (let n = from / 64n; n * 64n < to; n++) {
      const low = from > n * 64n ? from - n * 64n : 0n
      const high = to < (n + 1n) * 64n ? to - n * 64n : 64n
      longs.set(n, (longs.get(n) ?? 0n) | ((1n << high) - (1n << low)))
    }
  }
  let hash = 1234n
  for (const [n, long] of longs) hash ^= BigInt.asIntN(64, long * (n + 1n))
  return Number(BigInt.asIntN(32, (hash >> 32n) ^ hash))
}

/** Format 1 of a set, written top-down from its specification in docs/stored-format.md. */
export function stored(runs: Runs): unknown {
  const span = (level: number) => 2 ** (10 + 5 * level)
  function node(part: Runs, level: number, base: number): unknown {
    const count = size(part)
    if (count === 0 || count === span(level)) return count > 0
    if (count === 1) return part[0][0]
    let mask = 0
    const slots = []
    for (let digit = 0, step = span(level - 1); digit < 32; digit++) {
      const start = base + digit * step
      const inside = clip(part, start, start + step)
      if (inside.length === 0) continue
      mask |= 1 << digit
      slots.push(
        level > 0 ? node(inside, level - 1, start) : Number(BigInt.asIntN(32, toBigInt(shift(inside, -start)))),
      )
    }
    return [mask, count, ...slots]
  }
  let level = 0
  while (span(level) < length(runs)) level++
  return { bitset: 1, level, root: node(runs, level, 0) }
}
