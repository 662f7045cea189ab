// The rows of the table of other systems that a package judges.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { readFileSync, readdirSync } from 'node:fs'
import { test } from 'node:test'
import * as B from 'persistent-bitset'
import { importPeer, requirePeer } from '../peers/require.js'
import { SYSTEMS, recipes } from '../support/manual.js'
import { exchange, where } from './exchange.js'

const arrow = requirePeer('apache-arrow')
const { Binary, Long, deserialize, serialize } = requirePeer('bson')
const protobuf = requirePeer('protobufjs')
const { default: Wire } = await importPeer('bittorrent-protocol')

test('each row that is not marked has a test', () => {
  const tests = readdirSync(import.meta.dirname).map((file) => readFileSync(`${import.meta.dirname}/${file}`, 'utf8'))
  const untested = SYSTEMS.map(([name]) => name).filter((name) => !tests.join().replace(/\\'/g, "'").includes(name))
  assert.deepEqual(
    untested.filter((name) => !name.endsWith('†')),
    [],
  )
})

/** Longs that are made and read with the methods of a `Long` class. */
const longsOf = (Long, indices, width) =>
  Array.from({ length: Math.ceil(width / 64) }, (_, n) =>
    indices
      .filter((index) => index >> 6 === n)
      .reduce((long, index) => long.or(Long.ONE.shiftLeft(index & 63)), Long.ZERO),
  )
const bitsIn = (longs) => where(64 * longs.length, (index) => longs[index >> 6].shiftRight(index & 63).isOdd())

for (const type of ['int64', 'uint64', 'sint64', 'fixed64', 'sfixed64']) {
  const Message = protobuf.parse(`syntax = "proto3"; message M { repeated ${type} words = 1; }`).root.lookupType('M')
  const sent = (message) => Message.decode(Message.encode(message).finish()).words

  test(`protobufjs, with ${type}`, async () => {
    await exchange('protobufjs, repeated 64-bit integers', {
      make: (indices, width) => sent({ words: longsOf(protobuf.util.Long, indices, width) }),
      members: (words) => bitsIn(sent(Message.fromObject({ words }))),
    })
    assert.deepEqual(bitsIn(sent({ words: [...B.toLongs(B.of(1, 70))] })), [], 'encode writes a bigint as 0')
  })
}

const throughBson = (value, options) => deserialize(serialize({ value }), options).value

test("BSON's Binary", async () => {
  await exchange('BSON `Binary`', {
    imports: { Binary },
    make(indices, width) {
      const binary = new Binary()
      for (const long of longsOf(Long, indices, width)) long.toBytesLE().forEach((byte) => binary.put(byte))
      return throughBson(binary)
    },
    members(written) {
      const bytes = [...throughBson(written).value(), ...Array(8).fill(0)]
      return bitsIn(Array.from({ length: bytes.length >> 3 }, (_, n) => Long.fromBytesLE(bytes.slice(8 * n))))
    },
  })
  assert.throws(() => B.fromBytes(new Binary()), /but got an object \(Binary\)/)
})

test("BSON's Long, however the driver is set to hand it over", async () => {
  for (const options of [{}, { promoteLongs: false }, { useBigInt64: true }]) {
    await exchange('BSON, an array of `Long`', {
      make: (indices, width) => throughBson(longsOf(Long, indices, width), options),
      members: (written) => bitsIn(throughBson(written, { promoteLongs: false })),
    })
  }
  for (const long of [Long.ONE, protobuf.util.Long.ONE]) assert.throws(() => B.fromLongs(long), /an object \(Long\)/)
})

test("Arrow's validity, in chunks that are sliced or have no nulls", async () => {
  const imports = recipes('systems', ['validRows'])
  const column = (values) => arrow.vectorFromArray(values, new arrow.Int32())
  await exchange("Arrow, a column's validity", {
    imports,
    make(indices, width) {
      const values = Array.from({ length: width }, (_, row) => (indices.includes(row) ? row : null))
      const sliced = column([1, null, 1, ...values.slice(0, width >> 1), 1]).slice(3, -1)
      return sliced.concat(column(values.slice(width >> 1)))
    },
    members(nullBitmap, length) {
      const data = arrow.makeData({ type: new arrow.Int32(), length, nullBitmap, data: new Int32Array(length) })
      const table = arrow.tableFromIPC(arrow.tableToIPC(new arrow.Table({ values: new arrow.Vector([data]) })))
      return where(length, (row) => table.getChild('values').isValid(row))
    },
  })
  assert.deepEqual(imports.validRows(arrow.makeVector(Int32Array.of(5, 6, 7))), B.range(0, 3))
  assert.deepEqual(imports.validRows(arrow.vectorFromArray([null, null])), B.empty)
})

test('BitTorrent, between two peers of bittorrent-protocol', async () => {
  async function received(bitfield) {
    const [sender, receiver] = [new Wire(), new Wire()]
    sender.pipe(receiver)
    sender.handshake('1'.repeat(40), '2'.repeat(40))
    sender.bitfield(bitfield)
    const [pieces] = await once(receiver, 'bitfield')
    for (const wire of [sender, receiver]) wire.destroy()
    return pieces
  }
  await exchange('BitTorrent, a bitfield', {
    async make(indices, width) {
      const pieces = await received(new Uint8Array(Math.ceil(width / 8)))
      for (const index of indices) pieces.set(index)
      return (await received(pieces)).buffer
    },
    async members(written, width) {
      const pieces = await received(written)
      assert.equal(pieces.buffer.length, Math.ceil(width / 8))
      return where(width, (index) => pieces.get(index))
    },
  })
})

test('Roaring, as bytes and as base64', async () => {
  const { RoaringBitmap32 } = requirePeer('roaring')
  const make = (indices) => new RoaringBitmap32(indices).serialize('portable')
  const members = (bytes) => RoaringBitmap32.deserialize(bytes, 'portable').toArray()
  await exchange("Roaring: CRoaring, the packages `roaring` and `roaring-wasm`, and Java's†", { make, members })
  await exchange('Roaring as base64', {
    make: (indices) => make(indices).toString('base64'),
    members: (text) => members(Buffer.from(text, 'base64')),
  })
  // CRoaring's own format is this too, and the hint's reader takes it.
  const own = new RoaringBitmap32(B.toArray(B.range(0, 5000))).serialize('croaring')
  assert.throws(() => B.fromRoaring(own), /readRoaring reads with \{ offset: 1 \}/)
  assert.deepEqual(B.readRoaring(own, { offset: 1 }).bits, B.range(0, 5000))
})
