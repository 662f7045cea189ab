// A stand-in for the server of the recipe for optimistic updates. A test chooses the order of all that it does.
import { setImmediate } from 'node:timers/promises'
import * as B from 'persistent-bitset'

/**
 * An edit is `accepted`, `refused`, or made with its answer `lost`. Each request waits in `steps` twice: to be handled,
 * and then to be answered. A fetch can be `refused` or `lost` too, or have a `body` in place of the true one.
 */
export function inboxServer(ids) {
  const read = new Set(ids)
  const steps = []
  const turn = () => new Promise((resolve) => steps.push(resolve))

  async function fetchFn(request, fate) {
    const patch = request.method === 'PATCH' && (await request.json())
    await turn()
    if (patch && fate !== 'refused') {
      for (const id of B.values(patch.added)) read.add(id)
      for (const id of B.values(patch.removed)) read.delete(id)
    }
    const { body = patch ? {} : { title: 'Inbox', read: B.fromIterable(read) } } = fate
    await turn()
    if (fate === 'lost') throw new TypeError('fetch failed')
    return Response.json(body, { status: fate === 'refused' ? 500 : 200 })
  }

  /** Lets the client do all that it can. Reading a body takes a few turns of the event loop. */
  async function idle() {
    for (let n = 0; n < 3; n++) await setImmediate()
  }

  async function step(n) {
    steps.splice(n % steps.length, 1)[0]?.()
    await idle()
  }

  return { read, steps, fetchFn, idle, step }
}
