import { once } from 'node:events'

/** Resolves once a process has printed `text`, and rejects if it stops first. */
export const untilLogged = (server, text) =>
  new Promise((resolve, reject) => {
    let log = ''
    for (const stream of [server.stdout, server.stderr])
      stream.on('data', (chunk) => (log += chunk).includes(text) && resolve())
    server.once('error', reject).once('exit', () => reject(new Error(`${server.spawnfile} stopped:\n${log}`)))
  })

/** Resolves once a process has ended, if it ever started. */
export async function stop(server) {
  if (server?.kill()) await once(server, 'exit')
}
