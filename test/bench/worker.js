// One library or one scenario, alone in its process, so that nothing else has trained the engine.
import { loadData } from './data.js'
import { contestant } from './measure.js'

const { library, scenario, folder } = JSON.parse(process.argv[2])

/** Imported late, so that a peer's process does not load this library. */
async function runScenario() {
  const { SCENARIOS } = await import('./scenarios.js')
  return SCENARIOS.find(({ name }) => name === scenario).run(() => loadData(folder))
}

const methods = library
  ? contestant((await import(`./libraries/${library}.js`)).default, loadData(folder))
  : { run: runScenario }

process.on('message', async ([method, argument]) => process.send({ result: await methods[method](argument) }))
process.send({})
