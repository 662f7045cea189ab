// Timing, for Node and for the browser.
import { Bench } from 'tinybench'
import { ROWS } from './rows.js'

const ROUNDS = 7
/** After this much time on one piece of work, two rounds are enough. */
const PATIENCE_MS = 1500

/** The median time of `run` over a short spell, in nanoseconds. Runs are batched to `shortestSample` ms. */
function timeOnce(run, shortestSample) {
  let sink
  const repeat = (times) => {
    for (let n = 0; n < times; n++) sink = run()
  }
  for (let batch = 1; ; batch *= 2) {
    const start = performance.now()
    repeat(batch)
    if (performance.now() - start < shortestSample) continue
    const bench = new Bench({ time: 50, iterations: 1, warmup: false, throws: true })
    const [task] = bench.add('run', () => repeat(batch), { async: false }).runSync()
    if (sink === undefined) throw new Error('the work must return something, or the engine may skip it')
    // A batch that was long enough while the code was cold may be too short for the clock now.
    const median = task.result.latency.p50
    if (median >= shortestSample / 2) return (median * 1e6) / batch
  }
}

/**
 * The speed of a shared machine drifts by half from second to second. So rivals take turns, and each
 * keeps its best round. A rival is a function that returns a time, or a promise of one.
 */
export async function bestOfRounds(rivals) {
  const best = rivals.map(() => Infinity)
  const spent = rivals.map(() => 0)
  for (let round = 0; round < ROUNDS; round++) {
    for (const [n, rival] of rivals.entries()) {
      if (round >= 2 && spent[n] > PATIENCE_MS) continue
      const start = performance.now()
      best[n] = Math.min(best[n], await rival())
      spent[n] += performance.now() - start
    }
  }
  return best
}

export const nanoseconds = (run) => timeOnce(run, 0.05)

/** The times of some pieces of work in this process, in nanoseconds. */
export const race = (...runs) => bestOfRounds(runs.map((run) => () => nanoseconds(run)))

/** One library's side of the comparison. It lives in a process or a page of its own, and does as it is asked. */
export function contestant(library, dataSets, shortestSample = 0.05) {
  let data, work
  return {
    load(position) {
      const { sets } = dataSets[position]
      data = { sets, built: sets.map((indices) => library.build(indices)) }
    },
    /** Returns the checksum, or null if the library cannot do this work. */
    prepare(rowName) {
      work = ROWS.find(({ name }) => name === rowName).prepare(library, data)
      return work ? (work.answer ?? Number)(work.run()) : null
    },
    time: () => timeOnce(work.run, shortestSample) / work.operations,
  }
}

/** `askers` maps each library to a function that calls a method of its contestant. Returns each one's results. */
export async function compare(askers, dataNames, rowNames, progress) {
  const results = Object.fromEntries(Object.keys(askers).map((library) => [library, []]))
  for (const [position, data] of dataNames.entries()) {
    for (const ask of Object.values(askers)) await ask('load', position)
    for (const row of rowNames) {
      progress(`${data} ${row}`)
      const answers = new Map()
      for (const [library, ask] of Object.entries(askers)) {
        const answer = await ask('prepare', row)
        if (answer !== null) answers.set(library, answer)
      }
      if (new Set(answers.values()).size > 1)
        throw new Error(`${row} on ${data}: the answers differ: ${[...answers].join(' ')}`)
      const libraries = [...answers.keys()]
      const times = await bestOfRounds(libraries.map((library) => () => askers[library]('time')))
      libraries.forEach((library, n) => results[library].push({ row, data, nanoseconds: times[n] }))
    }
  }
  return results
}
