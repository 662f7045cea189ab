import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { after, before, test } from 'node:test'
import { RESP_TYPES, createClient } from '@redis/client'
import * as B from 'persistent-bitset'
import { recipes } from '../support/manual.js'
import { randomIndices } from '../support/random.js'
import { exchange, where } from './exchange.js'
import { untilLogged } from './servers.js'

const HOST = '127.0.0.1'
let server, redis

async function freePort() {
  const probe = createServer().listen(0, HOST)
  await once(probe, 'listening')
  const { port } = probe.address()
  await once(probe.close(), 'close')
  return port
}

before(async () => {
  const port = await freePort()
  server = spawn('redis-server', ['--bind', HOST, '--port', port, '--save', '', '--appendonly', 'no'])
  await untilLogged(server, 'Ready to accept')
  redis = await createClient({ socket: { host: HOST, port, reconnectStrategy: false } }).connect()
})

after(() => {
  redis?.destroy()
  server?.kill()
})

const bytesAt = (key) => redis.withTypeMapping({ [RESP_TYPES.BLOB_STRING]: Buffer }).get(key)
const read = async (key) => B.fromBytes(await bytesAt(key), { bitOrder: 'msb' })

test('what SETBIT and BITOP made reads back right', async () => {
  const lists = { a: [...randomIndices(1, 5000, 0.3), 1_000_003], b: randomIndices(2, 3001, 0.6) }
  for (const [key, indices] of Object.entries(lists)) {
    await Promise.all(indices.map((index) => redis.setBit(key, index, 1)))
    assert.deepEqual(B.toArray(await read(key)), indices)
  }
  const [a, b] = [B.fromIterable(lists.a), B.fromIterable(lists.b)]
  for (const [operation, keys, expected] of [
    ['AND', ['a', 'b'], B.intersection(a, b)],
    ['OR', ['a', 'b'], B.union(a, b)],
    ['XOR', ['a', 'b'], B.symmetricDifference(a, b)],
    ['NOT', ['b'], B.flipRange(b, 0, 8 * (await redis.strLen('b')))],
  ]) {
    await redis.bitOp(operation, 'result', keys)
    assert.deepEqual(await read('result'), expected, operation)
  }
})

test("the manual's row agrees with SETBIT and GETBIT", () =>
  exchange('Redis, `SETBIT`', {
    widths: [1, 13, 64, 20_000],
    async make(indices) {
      await redis.set('theirs', '')
      await Promise.all(indices.map((index) => redis.setBit('theirs', index, 1)))
      return bytesAt('theirs')
    },
    async members(written, width) {
      await redis.set('ours', written)
      const flags = await Promise.all(Array.from({ length: width }, (_, index) => redis.getBit('ours', index)))
      const found = where(width, (index) => flags[index] === 1)
      assert.equal(await redis.bitCount('ours'), found.length)
      return found
    },
  }))

test('the BITFIELD recipe of the manual reads what Redis does', async () => {
  const { bitField } = recipes('fields', ['bitField'])
  for (const bytes of [Buffer.of(1, 2, 3), Buffer.of(0x80, 0xff, 0x5a, 0xc3, 0, 7, 0xfe, 0x11, 0)]) {
    await redis.set('fields', bytes)
    for (const type of ['u1', 'u8', 'i5', 'i16', 'u31', 'i40', 'u48']) {
      for (const offset of [0, 3, 8, 21, 70, 100]) {
        const [expected] = await redis.bitField('fields', [{ operation: 'GET', encoding: type, offset }])
        assert.equal(bitField(bytes, type, offset), expected, `${type} at ${offset}`)
      }
    }
  }
})
