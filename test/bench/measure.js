// Timing, for Node and for the browser.
import { Bench } from 'tinybench'
import { randomIndices } from '../support/random.js'
import { CONDITIONS, OTHER_FORMS, asBuilt, deepFreeze } from './conditions.js'
import { ROWS } from './rows/index.js'

const ROUNDS = 7
const TURN_MS = 20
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
    const bench = new Bench({ time: TURN_MS, iterations: 1, warmup: false, throws: true })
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

/** A few small sets, from dense to scattered. */
const PRACTICE = [0.9, 0.5, 0.5, 0.05, 0.002, 0.0002, 0.3].map((density, n) => randomIndices(n, 40_000, density))

/** Does all the work once on each form of set, as an app would have, so that a row is timed the same when it runs alone. */
function practise(library, forms) {
  for (const keep of forms) {
    const data = { sets: PRACTICE, built: PRACTICE.map((indices) => keep(library.build(indices))), keep }
    for (const row of ROWS) row.prepare(library, data)?.run()
  }
}

/** One library's side of the comparison. It lives in a process or a page of its own, and does as it is asked. */
export function contestant(library, dataSets, condition) {
  // The browser rounds its clock to 0.1 ms.
  const shortestSample = CONDITIONS[condition].inBrowser ? 5 : 0.05
  const isStore = CONDITIONS[condition].isStore && library.B !== undefined
  const keep = isStore ? deepFreeze : asBuilt
  practise(library, isStore ? [...OTHER_FORMS, ...OTHER_FORMS] : [asBuilt, asBuilt])
  let data, work
  return {
    load(position) {
      const { sets } = dataSets[position]
      data = { sets, built: sets.map((indices) => keep(library.build(indices))), keep }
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
