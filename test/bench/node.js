import { fork } from 'node:child_process'
import { join } from 'node:path'

/** Starts worker.js. `ask` calls one of its methods. */
export async function startWorker(job) {
  const child = fork(join(import.meta.dirname, 'worker.js'), [JSON.stringify(job)], {
    execArgv: ['--expose-gc', '--max-old-space-size=4096'],
  })
  child.on('exit', (code) => code === 0 || process.exit(1))
  const reply = () => new Promise((resolve) => child.once('message', ({ result }) => resolve(result)))
  await reply()
  return { ask: (...call) => (child.send(call), reply()), stop: () => child.disconnect() }
}
