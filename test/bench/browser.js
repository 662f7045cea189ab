// The same rows in the engines of browsers, bundled as an app would be.
import { join } from 'node:path'
import { startEngine } from '../support/engines/index.js'
import { CONDITIONS } from './conditions.js'

function moduleFor({ peer, build, condition }) {
  const entry = (file) => JSON.stringify(join(build, file))
  const library = peer
    ? `import library from './libraries/${peer}.js'`
    : `import * as B from ${entry('index.js')}
       import * as C from ${entry('codecs.js')}
       import { adapt } from './libraries/persistent-bitset.js'
       const library = adapt({ ...B }, { ...C })`
  return `import './shell.js'
    ${library}
    import { contestant } from './measure.js'
    let methods
    export const start = (dataSets) => void (methods = contestant(library, dataSets, '${condition}'))
    export const call = (method, argument) => methods[method](argument)`
}

/** Like `startWorker`, in a browser or a shell of its own. */
export async function startPage(job, dataSets) {
  const { name, ask, stop } = await startEngine(CONDITIONS[job.condition].engine, moduleFor(job), import.meta.dirname)
  await ask('start', dataSets)
  return { name, ask: (...call) => ask('call', ...call), stop }
}
