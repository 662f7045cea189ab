// Sets as the arguments of a React server action.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { deserialize, serialize } from 'node:v8'
import { spawnSync } from 'node:child_process'
import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'
import { recipes } from '../support/manual.js'

const { toAction, fromAction } = recipes('state', ['toAction', 'fromAction'])

/** It is run from its source, because React's server loads only in a process with the condition react-server. */
async function relay(require) {
  const { deserialize, serialize } = require('node:v8')
  const { encodeReply } = require('react-server-dom-webpack/client.node')
  const { decodeReply } = require('react-server-dom-webpack/server.node')
  const reply = await encodeReply(deserialize(require('node:fs').readFileSync(0)))
  process.stdout.write(serialize(await decodeReply(reply, {})))
}

/** The arguments as the action gets them. V8's serializer keeps what two sets share. */
function received(args) {
  const options = { cwd: 'test/peers', input: serialize(args), maxBuffer: 2 ** 26 }
  const command = ['--conditions=react-server', '-e', `(${relay})(require)`]
  const { status, stdout, stderr } = spawnSync(process.execPath, command, options)
  if (status !== 0) throw new Error(stderr)
  return deserialize(stdout)
}

function versionsBelow(end) {
  const first = B.fromIterable(Array.from({ length: end / 50 }, (_, n) => 50 * n))
  return [first, B.flip(first, 7)]
}

const NESTING = /Maximum array nesting exceeded/

test('two versions of a large set are refused, although each alone arrives, and so do small ones', () => {
  const large = versionsBelow(1e6)
  assert.throws(() => received(large), NESTING)
  for (const args of [[large[0]], [large[1]], versionsBelow(1e5)]) assert.deepEqual(received(args), args)
})

test('they arrive through the recipe, as Roaring bytes, and as a history of those', () => {
  const versions = [...versionsBelow(1e6), B.empty]
  const History = C.history(C.BitSetFromRoaring)
  assert.deepEqual(received([...versions, B.full].map(toAction)).map(fromAction), [...versions, B.full])
  assert.deepEqual(received(versions.map(B.toRoaring)).map(B.fromRoaring), versions)
  assert.deepEqual(History.decode(received([History.encode(versions)])[0]).right, versions)
})

test("over a million characters or bytes need the recipe's object around them", () => {
  const versions = versionsBelow(2e7)
  for (const write of [B.toRangeString, B.toRoaring]) assert.throws(() => received(versions.map(write)), NESTING)
  assert.deepEqual(received(versions.map(toAction)).map(fromAction), versions)
  const asBytes = received(versions.map((bits) => ({ rows: B.toRoaring(bits) })))
  assert.deepEqual(
    asBytes.map(({ rows }) => B.fromRoaring(rows)),
    versions,
  )
})
