import { fork } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { drawChart } from './chart.js'
import { compareInChromium } from './chromium.js'
import { SETS_PER_DATA_SET, loadData } from './data.js'
import { compare } from './measure.js'
import { OURS, PEERS, ratioTable, scenarioTable, timeTables } from './report.js'
import { ROWS } from './rows.js'
import { SCENARIOS } from './scenarios.js'

const NAMES = [...ROWS, ...SCENARIOS].map(({ name }) => name)
const USAGE = `npm run bench -- [data folder] [--row NAME]... [--peer NAME]... [--chromium] [--write]
  --row       run only this: ${NAMES.join(', ')}
  --peer      compare only with this: ${PEERS.join(', ')}, none
  --chromium  also run the main rows in Chromium
  --write     run everything, and put the figures and the chart into docs/`

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    row: { type: 'string', multiple: true, default: NAMES },
    peer: { type: 'string', multiple: true, default: PEERS },
    chromium: { type: 'boolean' },
    write: { type: 'boolean' },
    help: { type: 'boolean' },
  },
})
const isKnown =
  options.row.every((name) => NAMES.includes(name)) && options.peer.every((name) => [...PEERS, 'none'].includes(name))
const isPartial = options.row.length < NAMES.length || options.peer.length < PEERS.length
if (options.help || !isKnown || (options.write && isPartial)) {
  console.error(USAGE)
  process.exit(options.help ? 0 : 2)
}

const folder = positionals[0] && resolve(process.env.INIT_CWD ?? '.', positionals[0])
const libraries = [OURS, ...PEERS.filter((peer) => options.peer.includes(peer))]
const rows = ROWS.filter(({ name }) => options.row.includes(name))

const dataSets = loadData(folder)
const progress = (step) => console.error(`  ${step}`)

/** Starts a worker. `ask` calls one of its methods. */
async function startWorker(job) {
  const child = fork(join(import.meta.dirname, 'worker.js'), [JSON.stringify({ ...job, folder })], {
    execArgv: ['--expose-gc', '--max-old-space-size=4096'],
  })
  child.on('exit', (code) => code === 0 || process.exit(1))
  const reply = () => new Promise((resolve) => child.once('message', ({ result }) => resolve(result)))
  await reply()
  return { ask: (...call) => (child.send(call), reply()), stop: () => child.disconnect() }
}

function versionOf(name) {
  return JSON.parse(readFileSync(join(import.meta.dirname, 'node_modules', name, 'package.json'))).version
}

const summary = [
  `Measured on ${cpus()[0].model.trim()} with ${cpus().length} cores and Node ${process.versions.node}, on ${SETS_PER_DATA_SET} sets ` +
    `of each ${folder ? 'real' : 'synthetic'} data set, beside ${[...PEERS, '@reduxjs/toolkit'].map((name) => `${name} ${versionOf(name)}`).join(', ')}.`,
]
const details = []
let results

if (rows.length > 0) {
  const workers = await Promise.all(libraries.map((library) => startWorker({ library })))
  const askers = Object.fromEntries(libraries.map((library, n) => [library, workers[n].ask]))
  results = await compare(
    askers,
    dataSets.map(({ name }) => name),
    rows.map(({ name }) => name),
    progress,
  )
  workers.forEach(({ stop }) => stop())
  summary.push(
    "## The peer's time / ours",
    'Geometric means over the data sets. Losses are bold, and goals are in brackets.',
    ratioTable(results, true),
  )
  details.push('## Times for each data set', 'The time of one operation. The fastest is bold.', ...timeTables(results))
}

if (options.chromium || options.write) {
  const { results: inBrowser, version } = await compareInChromium(
    libraries.filter((name) => name !== 'roaring'),
    dataSets,
    rows.filter(({ targets }) => targets).map(({ name }) => name),
    (step) => progress(`Chromium ${step}`),
  )
  summary.push(`### In Chromium ${version}`, ratioTable(inBrowser, false))
  if (!options.write) details.push('## Times in Chromium', ...timeTables(inBrowser))
}

const scenarios = SCENARIOS.filter(({ name }) => options.row.includes(name))
if (scenarios.length > 0) details.push('## Other measurements')
for (const { name, label } of scenarios) {
  progress(name)
  const worker = await startWorker({ scenario: name })
  details.push(scenarioTable(label, await worker.ask('run')))
  worker.stop()
}

const report = [...summary, ...details].join('\n\n')
console.log(`\n${report}`)

if (options.write) {
  const docs = join(import.meta.dirname, '../../docs')
  const page = readFileSync(join(docs, 'performance.md'), 'utf8')
  writeFileSync(
    join(docs, 'performance.md'),
    page.replace(/(?<=<!-- figures -->)[^]*(?=<!-- end of figures -->)/, () => `\n\n${report}\n\n`),
  )
  writeFileSync(join(docs, 'images/performance.svg'), drawChart(results))
}
