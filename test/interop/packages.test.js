// The rows of the table of other systems that a package judges.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { readFileSync, readdirSync } from 'node:fs'
import { test } from 'node:test'
import { gunzipSync, gzipSync } from 'node:zlib'
import * as B from 'persistent-bitset'
import { importPeer, requirePeer } from '../peers/require.js'
import { SYSTEMS, callsFor, inlineCall, recipes } from '../support/manual.js'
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

test("BSON's bit vector, which the row for other binaries misreads", async () => {
  const make = (indices, width) =>
    throughBson(Binary.fromBits(Array.from({ length: width }, (_, index) => Number(indices.includes(index)))))
  await exchange("BSON's bit vector, a `Binary` of subtype 9", {
    imports: { Binary },
    make,
    members(written, width) {
      const vector = throughBson(written)
      const flags = vector.toBits()
      assert.deepEqual([vector.sub_type, flags.length], [9, width])
      return where(width, (index) => flags[index])
    },
  })
  assert.notDeepEqual(callsFor('BSON `Binary`').read(make([0], 8)), B.of(0))
})

test("BSON's Long, which by default is handed over as a number that may have been rounded", async () => {
  await exchange('BSON, an array of `Long`', {
    make: (indices, width) => throughBson(longsOf(Long, indices, width), { useBigInt64: true }),
    members: (written) => bitsIn(throughBson(written, { promoteLongs: false })),
  })
  assert.throws(() => B.fromLongs(throughBson([...B.toLongs(B.of(53))])), /lost bits/)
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
  // The second has no bitmap, as when it comes from pyarrow.
  const bare = new arrow.Vector([arrow.makeData({ type: new arrow.Null(), length: 2 })])
  for (const nulls of [arrow.vectorFromArray([null, null]), bare, bare.slice(1), bare.concat(bare)])
    assert.deepEqual(imports.validRows(nulls), B.empty)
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

test('a W3C status list', async () => {
  const { BitstringStatusList } = await importPeer('@digitalbazaar/vc-bitstring-status-list')
  await exchange('W3C status list, `encodedList`', {
    imports: { gunzipSync, gzipSync },
    widths: [8, 10, 131_072],
    make(indices, length) {
      const list = new BitstringStatusList({ length })
      for (const index of indices) list.setStatus(index, true)
      return list.encode()
    },
    async members(encodedList, width) {
      const list = await BitstringStatusList.decode({ encodedList })
      return where(width, (index) => list.getStatus(index))
    },
  })
})

test('an SSZ bitlist', async () => {
  const { BitArray, BitListType } = await importPeer('@chainsafe/ssz')
  const type = new BitListType(2048)
  const imports = recipes('systems', ['toBitlist', 'fromBitlist'])
  await exchange('SSZ `Bitlist`', {
    imports,
    make(indices, width) {
      const list = BitArray.fromBitLen(width)
      for (const index of indices) list.set(index, true)
      return type.serialize(list)
    },
    members(written, width) {
      const list = type.deserialize(written)
      assert.equal(list.bitLen, width)
      return list.getTrueBitIndexes()
    },
  })
  assert.deepEqual(imports.fromBitlist(imports.toBitlist(B.empty, 0)), B.empty)
  for (const bytes of [Uint8Array.of(), Uint8Array.of(3, 0)]) {
    assert.throws(() => type.deserialize(bytes))
    assert.throws(() => imports.fromBitlist(bytes), /no end marker/)
  }
})

test('the packages bitset and mnemonist iterate flags', () => {
  const [BitSet, Fixed, Growing] = ['bitset', 'mnemonist/bit-set', 'mnemonist/bit-vector'].map(requirePeer)
  for (const make of [() => new BitSet(), () => new Fixed(128), () => new Growing(130)]) {
    function theirs(indices) {
      const set = make()
      for (const index of indices) set.set(index)
      return set
    }
    for (const indices of [[], [1, 5, 40], ...Array.from({ length: 128 }, (_, index) => [index])])
      assert.deepEqual(B.toArray(B.fromBooleans(theirs(indices))), indices)
    assert.deepEqual(B.fromIterable(theirs([1, 5, 40])), B.of(0, 1))
  }
})

test('pairs with both ends included', () => {
  const fromPairs = inlineCall('systems', 'pairs.map', 'pairs')
  for (const text of ['', '0-0', '1-3,4-4,127-128', `5-${B.MAX_INDEX}`]) {
    const pairs = text.match(/[^,]+/g)?.map((item) => item.split('-').map(Number)) ?? []
    assert.deepEqual(fromPairs(pairs), B.fromString(text))
  }
})

test('Roaring, as bytes and as base64', async () => {
  const { RoaringBitmap32 } = requirePeer('roaring')
  const make = (indices) => new RoaringBitmap32(indices).serialize('portable')
  const members = (bytes) => RoaringBitmap32.deserialize(bytes, 'portable').toArray()
  await exchange('Roaring: CRoaring, and the npm packages `roaring` and `roaring-wasm`', { make, members })
  await exchange('Roaring as base64', {
    make: (indices) => make(indices).toString('base64'),
    members: (text) => members(Buffer.from(text, 'base64')),
  })
  // CRoaring's own format is this too, and the hint's reader takes it.
  const own = new RoaringBitmap32(B.toArray(B.range(0, 5000))).serialize('croaring')
  assert.throws(() => B.fromRoaring(own), /readRoaring reads with \{ offset: 1 \}/)
  assert.deepEqual(B.readRoaring(own, { offset: 1 }).bits, B.range(0, 5000))
})
