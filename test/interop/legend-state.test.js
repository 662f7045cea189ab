// The fallback for a state library whose opaque marking does not help.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { test } from 'node:test'
import * as B from 'persistent-bitset'
import { requirePeer } from '../peers/require.js'
import { inlineCall } from '../support/manual.js'

/** What a second start finds, after the first has assigned `next`. It is also run from its source. */
async function restored(require, initial, next) {
  const { observable } = require('@legendapp/state')
  const { persistObservable } = require('@legendapp/state/persist')
  const { ObservablePersistLocalStorage } = require('@legendapp/state/persist-plugins/local-storage')
  const saved = new Map()
  globalThis.localStorage = { getItem: (key) => saved.get(key), setItem: (key, text) => saved.set(key, text) }
  function start() {
    const state = observable({ rows: initial })
    // Each class of plugin has one instance, which remembers what it saved.
    persistObservable(state, { local: 'k', pluginLocal: class extends ObservablePersistLocalStorage {} })
    return state
  }
  start().rows.set(next)
  await new Promise(setImmediate)
  return start().rows.get()
}

const SETS = [B.of(1, 2, 5000, 5001), B.of(7), B.empty, B.of(0, B.MAX_INDEX), B.full]

test('Legend-State restores a set that is kept as text', async () => {
  const write = inlineCall('state', 'B.toRangeString(rows)', 'rows')
  const read = inlineCall('state', 'fromString(text)', 'text')
  for (const initial of SETS) {
    for (const next of SETS) assert.deepEqual(read(await restored(requirePeer, write(initial), write(next))), next)
  }
})

test('it fails to save one that is marked as opaque, as it does any such object', () => {
  for (const values of [SETS.slice(0, 2), [{ page: 1 }, { page: 2 }]]) {
    // The failure is an unhandled rejection, so it needs a process of its own.
    const code = `(${restored})(require, ...${JSON.stringify(values)}.map(require('@legendapp/state').opaqueObject))`
    const { stderr } = spawnSync(process.execPath, ['-e', code], { cwd: 'test/peers', encoding: 'utf8' })
    assert.match(stderr, /TypeError: targetChild.set is not a function/)
  }
})
