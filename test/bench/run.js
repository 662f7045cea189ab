import { readFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { ENGINES } from '../support/engines/index.js'
import { OUR_BUILD, buildCommit } from './baseline.js'
import { startPage } from './browser.js'
import { CONDITIONS } from './conditions.js'
import { SETS_PER_DATA_SET, loadData } from './data.js'
import { compare } from './measure.js'
import { startWorker } from './node.js'
import { publish } from './publish.js'
import { PEERS, fullReport, nameOf } from './report.js'
import { RACED_ROWS, ROWS } from './rows/index.js'
import { SCENARIOS } from './scenarios.js'

const CHOICES = {
  row: [...ROWS, ...SCENARIOS].map(({ name }) => name),
  peer: PEERS,
  condition: Object.keys(CONDITIONS),
}
const USAGE = `npm run bench -- [data folder] [options]
  --row NAME         run only these: ${CHOICES.row.join(', ')}
  --peer NAME        compare only with these: ${PEERS.join(', ')}, none
  --condition NAME   measure only in these: ${CHOICES.condition.join(', ')}
  --data NAME        use only these data sets
  --baseline COMMIT  build that commit, and take turns with it
  --write            measure what docs/ and the README show, and put the figures and the chart there
The first four can be repeated, or take a list with commas.`

const list = { type: 'string', multiple: true }
const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    ...{ row: list, peer: list, condition: list, data: list },
    baseline: { type: 'string' },
    write: { type: 'boolean' },
    help: { type: 'boolean' },
  },
})
const listed = (option) => options[option]?.flatMap((names) => names.split(','))
const published = [...RACED_ROWS, ...SCENARIOS.filter((scenario) => scenario.published)].map(({ name }) => name)
const wanted = (option) => (options.write && option === 'row' ? published : listed(option))
const chosen = (option) => CHOICES[option].filter((name) => wanted(option)?.includes(name) ?? true)
const isKnown = Object.entries(CHOICES).every(([option, names]) =>
  (listed(option) ?? []).every((name) => names.includes(name) || (option === 'peer' && name === 'none')),
)
const isPartial = ['row', 'peer', 'condition', 'data'].some(listed)
if (options.help || !isKnown || (options.write && isPartial)) {
  console.error(USAGE)
  process.exit(options.help ? 0 : 2)
}

const folder = positionals[0] && resolve(process.env.INIT_CWD ?? '.', positionals[0])
const data = { folder, dataNames: listed('data') }
const dataSets = loadData(folder, data.dataNames)
const rowNames = ROWS.map(({ name }) => name).filter((name) => chosen('row').includes(name))
const builds = { ours: OUR_BUILD, ...(options.baseline && { baseline: buildCommit(options.baseline) }) }
const engines = new Set([`Node ${process.versions.node}`])
const progress = (step) => console.error(`  ${step}`)

/** Measures in some conditions at once, so that they too take turns. The peers' sets are never frozen. */
async function measure(conditions, start, peers) {
  if (conditions.length === 0 || rowNames.length === 0) return {}
  const jobs = [
    ...conditions.flatMap((condition) =>
      Object.entries(builds).map(([who, build]) => [nameOf(who, condition), { build, condition }]),
    ),
    ...peers.map((peer) => [nameOf(peer, conditions[0]), { peer, condition: conditions[0] }]),
  ]
  const workers = await Promise.all(jobs.map(([, job]) => start({ ...job, ...data }, dataSets)))
  if (workers[0].name) engines.add(workers[0].name)
  const results = await compare(
    Object.fromEntries(jobs.map(([name], n) => [name, workers[n].ask])),
    dataSets.map(({ name }) => name),
    rowNames,
    (step) => progress(`${conditions.join(' and ')}: ${step}`),
  )
  for (const { stop } of workers) await stop()
  return results
}

const results = {}
for (const engine of ['node', ...ENGINES]) {
  const conditions = chosen('condition').filter((condition) => CONDITIONS[condition].engine === engine)
  const peers = chosen('peer').filter((peer) => engine === 'node' || peer !== 'roaring')
  Object.assign(results, await measure(conditions, engine === 'node' ? startWorker : startPage, peers))
}

const scenarios = []
for (const scenario of SCENARIOS.filter(({ name }) => chosen('row').includes(name))) {
  progress(scenario.name)
  const worker = await startWorker({ scenario: scenario.name, ...data })
  scenarios.push({ ...scenario, lines: await worker.ask('run') })
  worker.stop()
}

function versionOf(name) {
  return JSON.parse(readFileSync(join(import.meta.dirname, 'node_modules', name, 'package.json'))).version
}

const setting =
  `Measured on ${cpus()[0].model.trim()} with ${cpus().length} cores, in ${[...engines].join(', ')}, on ${SETS_PER_DATA_SET} sets ` +
  `of each ${folder ? 'real' : 'synthetic'} data set, beside ${[...PEERS, '@reduxjs/toolkit'].map((name) => `${name} ${versionOf(name)}`).join(', ')}.`
console.log(`\n${setting}\n\n${fullReport(results, scenarios)}`)

if (options.write) await publish(setting, results, scenarios)
