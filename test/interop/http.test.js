// The manual's advice on bytes in Node, through Express 4 and beside what happens without it.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { after, before, test } from 'node:test'
import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'
import { requirePeer } from '../peers/require.js'
import { inlineCall, inlineCode } from '../support/manual.js'
import { sampleSets } from './samples.js'

const HOST = '127.0.0.1'
const wrapped = inlineCall('systems', 'Buffer.from(bytes)', 'bytes')
let server, body

before(() => {
  const app = requirePeer('express')()
  app.get('/', (_, response) => response.send(body))
  app.get('/json', (_, response) => response.json(body))
  return once((server = app.listen(0, HOST)), 'listening')
})
after(() => server.close())

/** What a client receives when the server sends this. */
async function sent(value, path = '/') {
  body = value
  const response = await fetch(`http://${HOST}:${server.address().port}${path}`)
  return Buffer.from(await response.arrayBuffer())
}

for (const form of ['Bytes', 'Roaring', 'Roaring64']) {
  test(`the bytes of to${form} and its codec arrive whole in Buffer.from`, async () => {
    for (const bits of [B.empty, B.of(0), B.of(127), B.of(0, 1, 10), B.range(0, 70_000), ...sampleSets(10, 300_000)]) {
      for (const write of [B[`to${form}`], C[`BitSetFrom${form}`].encode])
        assert.deepEqual(B[`from${form}`](await sent(wrapped(write(bits)))), bits)
    }
  })
}

test('without it they arrive as JSON, which fromBytes reads as another set and the Roaring readers refuse', async () => {
  const bits = B.of(0, 1, 10)
  const arrived = await sent(B.toBytes(bits))
  assert.equal(String(arrived), '{"0":3,"1":4}')
  assert.notDeepEqual(B.fromBytes(arrived), bits)
  for (const form of ['Roaring', 'Roaring64']) {
    const text = await sent(B[`to${form}`](bits))
    assert.throws(() => B[`from${form}`](text), SyntaxError)
  }
})

test('where a client sends JSON, a Buffer does not help, a fixed length or Roaring notices, and base64 is right', async () => {
  const bits = B.of(0, 1, 10)
  const inJson = (value) => sent(value, '/json')
  const arrived = await inJson(wrapped(B.toBytes(bits)))
  assert.equal(String(arrived), inlineCode('systems', '"type":"Buffer"'))
  assert.notDeepEqual(B.fromBytes(arrived), bits)
  const codec = inlineCall('systems', 'C.bitSetFromBytes({', 'bitLength')(11)
  assert.match(codec.decode(arrived).left[0].message, /exactly 2 bytes/)
  assert.equal(C.BitSetFromRoaring.decode(await inJson(wrapped(B.toRoaring(bits))))._tag, 'Left')
  for (const each of [B.empty, bits, B.range(17, 22)]) {
    const text = JSON.parse(await inJson(C.BitSetFromBase64.encode(each)))
    assert.deepEqual(C.BitSetFromBase64.decode(text).right, each)
  }
})

test('Roaring bytes are read as an array and refused as its text, but may be another set after a trip through UTF-8', () => {
  const bytes = B.toRoaring(B.of(48112, 68022))
  assert.deepEqual(B.fromRoaring([...bytes]), B.of(48112, 68022))
  for (const comma of [',', ' ']) assert.throws(() => B.fromRoaring(Buffer.from(bytes.join(comma))), SyntaxError)
  assert.deepEqual(B.fromRoaring(Buffer.from(String(wrapped(bytes)))), B.of(49135, 68029))
})

test('around words, Buffer.from keeps just the low byte of each', () => {
  assert.deepEqual([...inlineCall('systems', 'B.toWords', 'bits')(B.of(0, 1, 10, 34, 63))], [3, 4])
})
