// Tries each limit from both sides, and each reader at two sizes, in processes with a capped heap.
// It fails on a crash or a wrong outcome. Times and memory are only reported.
import { spawnSync } from 'node:child_process'
import { LIMITS, READERS } from './cases.js'

const HEAP_MIB = 2048
const USUAL_SIZE = 50_000

const heapUsed = () => (globalThis.gc(), globalThis.gc(), process.memoryUsage().heapUsed)
const peakBytes = () => process.resourceUsage().maxRSS * 1024

function attempt(run, input) {
  const start = performance.now()
  try {
    return { result: run(input), ms: performance.now() - start }
  } catch (error) {
    if (!(error instanceof RangeError && /the limit is/.test(error.message))) throw error
    return { ms: performance.now() - start }
  }
}

function tryLimit(name, n) {
  const { make, run } = LIMITS[name]
  const { result, ms } = attempt(run, make(n))
  return { accepted: result !== undefined, ms, peak: peakBytes() }
}

function tryReader(name, n) {
  const { make, run, bytes } = READERS[name]
  const input = make(n)
  const size = bytes?.(n) ?? input.byteLength ?? JSON.stringify(input).length
  const ms = Math.min(...[1, 2, 3, 4, 5].map(() => attempt(run, input).ms))
  const before = heapUsed()
  const kept = run(input)
  return { size, ms, heap: heapUsed() - before, level: kept.level }
}

function inChild(job, heapMiB = HEAP_MIB) {
  const args = [`--max-old-space-size=${heapMiB}`, '--expose-gc', import.meta.filename, '--child', JSON.stringify(job)]
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' })
  if (status !== 0) throw new Error(`${job} crashed:\n${stderr}`)
  return JSON.parse(stdout)
}

if (process.argv[2] === '--child') {
  const [kind, name, n] = JSON.parse(process.argv[3])
  console.log(JSON.stringify((kind === 'limit' ? tryLimit : tryReader)(name, n)))
} else {
  const chosen = (cases) => Object.entries(cases).filter(([name]) => name.includes(process.argv[2] ?? ''))
  for (const [name, { most, heapMiB }] of chosen(LIMITS)) {
    const [at, past] = [most, most + 1].map((n) => inChild(['limit', name, n], heapMiB))
    if (!at.accepted || past.accepted) throw new Error(`${name}: the limit is not at ${most}`)
    console.log(
      `${name}: ${at.ms.toFixed(0)} ms and ${(at.peak / 2 ** 20).toFixed(0)} MiB at the limit; refused past it in ${past.ms.toFixed(0)} ms`,
    )
  }
  for (const [name] of chosen(READERS)) {
    const [small, large] = [USUAL_SIZE, 10 * USUAL_SIZE].map((n) => inChild(['reader', name, n]))
    console.log(
      `${name}: ${(large.size / small.size).toFixed(1)} times the input takes ${(large.ms / small.ms).toFixed(1)} times as long, and keeps ${(large.heap / large.size).toFixed(1)} bytes for each byte`,
    )
  }
}
