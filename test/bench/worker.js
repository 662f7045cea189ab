// One library or one scenario, alone in its process, so that nothing else has trained the engine.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { loadData } from './data.js'
import { adapt } from './libraries/persistent-bitset.js'
import { contestant } from './measure.js'

const { peer, build, condition, scenario, folder, dataNames } = JSON.parse(process.argv[2])

/** Imported late, so that a peer's process does not load this library. */
async function runScenario() {
  const { SCENARIOS } = await import('./scenarios.js')
  return SCENARIOS.find(({ name }) => name === scenario).run(() => loadData(folder, dataNames))
}

async function loadLibrary() {
  if (peer) return (await import(`./libraries/${peer}.js`)).default
  const entry = (file) => import(pathToFileURL(join(build, file)))
  return adapt(await entry('index.js'), await entry('codecs.js'))
}

const methods = scenario
  ? { run: runScenario }
  : contestant(await loadLibrary(), loadData(folder, dataNames), condition)

process.on('message', async ([method, argument]) => process.send({ result: await methods[method](argument) }))
process.send({})
