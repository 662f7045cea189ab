// Timing, for Node and for the browser.
import { Bench } from 'tinybench'
import { randomIndices } from '../support/random.js'
import { CONDITIONS, OTHER_FORMS, asBuilt, deepFreeze } from './conditions.js'
import { ROWS } from './rows/index.js'

const ROUNDS = 24
const WARM_UP_MS = 40
/** After this much time on one piece of work, four rounds are enough. */
const PATIENCE_MS = 400
/** In milliseconds. A turn starts with a warm-up of its own, because the rivals have emptied the caches. */
const TURN = { warmupTime: 3, warmupIterations: 1, time: 3, iterations: 1, throws: true }

/** Warms `run` up. The result takes its median time over one turn, in nanoseconds, from batches of `shortestSample` ms. */
export function timerOf(run, shortestSample = 0.05) {
  let sink
  let batch = 1
  const repeat = () => {
    for (let n = 0; n < batch; n++) sink = run()
  }
  for (const start = performance.now(); performance.now() - start < WARM_UP_MS;) repeat()
  if (sink === undefined) throw new Error('the work must return something, or the engine may skip it')
  return () => {
    for (; ; batch *= 2) {
      const [task] = new Bench(TURN).add('run', repeat, { async: false }).runSync()
      const median = task.result.latency.p50
      if (median >= shortestSample) return (median * 1e6) / batch
    }
  }
}

/** The geometric mean of the middle half. */
function typical(times) {
  const quarter = times.length >> 2
  const middle = times.toSorted((a, b) => a - b).slice(quarter, times.length - quarter)
  return Math.exp(middle.reduce((sum, time) => sum + Math.log(time), 0) / middle.length)
}

/**
 * The speed of a shared machine doubles and halves within a second. So rivals take many short turns, and meet the
 * same spells. A rival is a function that returns a time, or a promise of one.
 */
export async function takeTurns(rivals) {
  const times = rivals.map(() => [])
  const spent = rivals.map(() => 0)
  for (let round = 0; round < ROUNDS; round++) {
    for (const [n, rival] of rivals.entries()) {
      if (round >= 4 && spent[n] > PATIENCE_MS) continue
      const start = performance.now()
      times[n].push(await rival())
      spent[n] += performance.now() - start
    }
  }
  return times.map(typical)
}

/** The times of some pieces of work in this process, in nanoseconds. */
export const race = (...runs) => takeTurns(runs.map((run) => timerOf(run)))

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
  // Browsers round their clocks, Chromium to 0.1 ms.
  const shortestSample = { node: 0.05, chromium: 2 }[CONDITIONS[condition].engine] ?? 0.5
  const isStore = CONDITIONS[condition].isStore && library.B !== undefined
  const keep = isStore ? deepFreeze : asBuilt
  practise(library, isStore ? [...OTHER_FORMS, ...OTHER_FORMS] : [asBuilt, asBuilt])
  let data, work, timer
  return {
    load(position) {
      const { sets, isOursAlone, isFacets } = dataSets[position]
      const isLeftOut = isOursAlone && library.B === undefined
      data = isLeftOut
        ? undefined
        : { sets, built: sets.map((indices) => keep(library.build(indices))), keep, isFacets }
    },
    /** Returns the checksum, or null if the library cannot do this work. */
    prepare(rowName) {
      const row = ROWS.find(({ name }) => name === rowName)
      work = data && row.isFacets === data.isFacets && row.prepare(library, data)
      if (!work) return null
      timer = timerOf(work.run, shortestSample)
      return (work.answer ?? Number)(work.run())
    },
    time: () => timer() / work.operations,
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
      const times = await takeTurns(libraries.map((library) => () => askers[library]('time')))
      libraries.forEach((library, n) => results[library].push({ row, data, nanoseconds: times[n] }))
    }
  }
  return results
}
