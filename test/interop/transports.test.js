// What real merges and transports do to a set.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { runInNewContext } from 'node:vm'
import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'
import { requirePeer } from '../peers/require.js'
import { sampleSets } from './samples.js'

const deepmerge = requirePeer('deepmerge')
const lodash = requirePeer('lodash')
const { encode, decode } = requirePeer('@msgpack/msgpack')
const { pack, unpack } = requirePeer('msgpackr')

const DAMAGED = { name: 'TypeError', message: /is damaged, and deep merging is a usual cause/ }
const READERS = [
  (bits) => [...B.ranges(bits)],
  (bits) => B.toArray(bits),
  (bits) => B.toRangeString(bits),
  (bits) => B.select(bits, Math.max(0, B.cardinality(bits) - 1)),
  (bits) => B.nextClearBit(bits, 50),
  (bits) => B.union(bits, B.range(5, 3000)),
  (bits) => B.shift(bits, 7),
  (bits) => B.toRoaring64(bits),
]

/** Fails where a loop would otherwise hang the test. */
const bounded = (action) => runInNewContext('action()', { action }, { timeout: 60_000 })

test('deepmerge joins two roots, and every function says so', () => {
  for (const [a, b] of [
    [B.of(1, 2), B.of(7, 8)],
    [B.range(40, 2099), B.range(41, 81)],
  ]) {
    const merged = deepmerge(a, b)
    for (const read of [...READERS, B.cardinality, B.has(1)]) assert.throws(() => bounded(() => read(merged)), DAMAGED)
  }
})

test('after lodash.merge, equals is right about the members, or says that the set is damaged', () => {
  const sets = [...sampleSets(20, 3000), ...sampleSets(20, 100_000)]
  let refusals = 0
  for (const b of sets) {
    for (const merged of sets.map((a) => lodash.merge({}, a, b))) {
      // A merge leaves all of `b`, and may add slots that no mask names.
      if (B.isBitSet(merged)) assert.ok(B.equals(merged, b))
      else {
        assert.throws(() => B.equals(merged, b), DAMAGED)
        refusals++
      }
    }
  }
  assert.ok(refusals > 100)
})

for (const [name, merge] of Object.entries({
  deepmerge,
  'lodash.merge': (a, b) => lodash.merge({}, a, b),
  'lodash.defaultsDeep': (a, b) => lodash.defaultsDeep({}, a, b),
})) {
  test(`after ${name}, each function ends with an answer or says that the set is damaged`, () => {
    const sets = [...sampleSets(20, 3000), ...sampleSets(12, 100_000), B.of(5), B.range(0, 1024)]
    const merged = sets.flatMap((a) => sets.map((b) => merge(a, b)))
    const damaged = merged.filter((bits) => !B.isBitSet(bits))
    assert.ok(damaged.length > 100)
    for (const bits of damaged) {
      assert.equal(C.bitSet.decode(bits)._tag, 'Left')
      for (const read of READERS) {
        try {
          bounded(() => read(bits))
        } catch (error) {
          assert.match(error.message, DAMAGED.message)
        }
      }
    }
  })
}

test('a set that MessagePack gave bigints is refused, and the codec recovers it', () => {
  for (const bits of [B.of(2 ** 40), B.of(1, 2 ** 40), B.range(5, 2 ** 45), B.full]) {
    const arrived = unpack(encode(bits))
    assert.equal(B.isBitSet(arrived), false)
    assert.throws(() => B.toRangeString(arrived), DAMAGED)
    assert.deepEqual(C.bitSet.decode(arrived).right, bits)
  }
  assert.throws(() => B.cardinality(unpack(encode(B.of(2 ** 40)))), DAMAGED)
  assert.throws(() => B.cardinality(unpack(encode(B.full))), DAMAGED)
})

test('the codec opens a set whichever MessagePack package wrote and read it', () => {
  for (const bits of [...sampleSets(30, 100_000), ...sampleSets(30, 2 ** 50)]) {
    for (const write of [encode, pack]) {
      for (const read of [decode, unpack]) assert.deepEqual(C.bitSet.decode(read(write(bits))).right, bits)
    }
  }
})
