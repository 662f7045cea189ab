// One library or one scenario, alone in its process, so that nothing else has trained the engine.
import { loadData } from './data.js'
import { contestant } from './measure.js'
import { SCENARIOS } from './scenarios.js'

const { library, scenario, folder } = JSON.parse(process.argv[2])

const methods = library
  ? contestant((await import(`./libraries/${library}.js`)).default, loadData(folder))
  : { run: () => SCENARIOS.find(({ name }) => name === scenario).run(() => loadData(folder)) }

process.on('message', async ([method, argument]) => process.send({ result: await methods[method](argument) }))
process.send({})
