// Each case makes an input of size `n`, and runs on it. `most` is the largest `n` that the limit allows.
import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'
import { randomSource } from '../support/random.js'

const MIB = 2 ** 20
const endingAt = (length) => B.of(0, length - 1)
const viewOf = (from, to) => B.asReadonlySet(B.range(from, to))
const stripes = (bytes) => B.fromBytes(new Uint8Array(bytes).fill(0x55))

function decode(codec) {
  return (input) => {
    const result = codec.decode(input)
    if (result._tag === 'Left') throw new RangeError(result.left[0].message)
    return result.right
  }
}

/** How many leaves, each with two bits, make a trie of `nodes` nodes if they are side by side. */
function leavesFor(nodes) {
  const nodesFor = (leaves) => (leaves === 1 ? 1 : leaves + nodesFor(Math.ceil(leaves / 32)))
  let leaves = Math.floor((nodes * 31) / 32) - 10
  while (nodesFor(leaves) < nodes) leaves++
  return leaves
}

function* pairs(nodes) {
  for (let leaf = 0, leaves = leavesFor(nodes); leaf < leaves; leaf++) yield [1024 * leaf, 1024 * leaf + 2]
}

/** The set of `pairs`, made by a way that has no node limit. */
const pairSet = (nodes) =>
  B.fromIterable(
    (function* () {
      for (const [from] of pairs(nodes)) yield* [from, from + 1]
    })(),
  )

/** A set whose range text has `length` characters: every other id, some of 15 digits and some of 16. */
function printingAs(length) {
  const long = (length + 1) % 16
  const short = (length + 1 - 17 * long) / 16
  return B.shift(B.slice(stripes(short), 0, 2 * (short + long)), 1e15 - 2 * short)
}

export const LIMITS = {
  toBytes: { most: 256 * MIB, make: (n) => endingAt(8 * n), run: B.toBytes },
  toWords: { most: 64 * MIB, make: (n) => endingAt(32 * n), run: B.toWords },
  toLongs: { most: 32 * MIB, make: (n) => endingAt(64 * n), run: B.toLongs },
  fromBytes: { most: 256 * MIB, make: (n) => new Uint8Array(n).fill(0x55), run: B.fromBytes },
  fromWords: { most: 64 * MIB, make: (n) => new Int32Array(n).fill(5), run: B.fromWords },
  fromLongs: { most: 32 * MIB, make: (n) => new BigInt64Array(n).fill(5n), run: B.fromLongs },
  'toRoaring64, in full buckets': { most: 289, make: (n) => B.range(0, n * 2 ** 32), run: B.toRoaring64 },
  'toRoaring, in bitsets': {
    most: 32_736,
    make: (n) => B.union(stripes(256 * MIB - 8192 * 32), B.shift(stripes(8192 * (n - 32_736)), 2 ** 31)),
    run: B.toRoaring,
  },
  'fromRoaring, in bitsets': {
    most: 32_736,
    make: (n) => (n > 32_736 ? new Uint8Array(8 + 8200 * n) : B.toRoaring(stripes(8192 * n))),
    run: B.fromRoaring,
  },
  'BitSetFromBase64.encode': { most: 256 * MIB, make: (n) => endingAt(8 * n), run: C.BitSetFromBase64.encode },
  'BitSetFromBase64.decode': {
    most: 256 * MIB,
    make: (n) => Buffer.alloc(n, 1).toString('base64'),
    run: decode(C.BitSetFromBase64),
  },
  'BitSetFromBase64.decode, in indented lines': {
    most: 256 * MIB,
    make: (n) => '  AQEBAQEBAQEBAQEB\n'.repeat(n / 12) + `  ${Buffer.alloc(n % 12, 1).toString('base64')}`,
    run: decode(C.BitSetFromBase64),
  },
  'BitSetFromLongStrings.encode': {
    most: 32 * MIB,
    make: (n) => B.set(stripes(256 * MIB), 64 * n - 1),
    run: C.BitSetFromLongStrings.encode,
    heapMiB: 4096,
  },
  'BytesFromHex.encode': { most: 2 ** 27, make: (n) => new Uint8Array(n), run: C.BytesFromHex.encode },
  'BytesFromHex.decode': { most: 2 ** 28, make: (n) => '5A '.repeat(n / 3).padEnd(n), run: decode(C.BytesFromHex) },
  toBinary: { most: 2 ** 28, make: endingAt, run: B.toBinary },
  toHex: { most: 2 ** 28, make: (n) => endingAt(4 * n), run: B.toHex },
  'toString, in indices of 14 digits': { most: 2 ** 24, make: (n) => B.range(1e13, 1e13 + n), run: B.toString },
  toRangeString: { most: 2 ** 28, make: printingAs, run: B.toRangeString },
  fromHex: { most: 2 ** 28, make: (n) => '5'.repeat(n), run: B.fromHex },
  'fromHex, in groups': { most: 2 ** 28, make: (n) => '5555 '.repeat(n / 5).padEnd(n), run: B.fromHex },
  'fromBinary, in groups': { most: 2 ** 28, make: (n) => '1_'.repeat(n / 2).padEnd(n), run: B.fromBinary },
  'fromString, in full-width digits': {
    most: 2 ** 28,
    make: (n) => '\uff17,'.repeat(n / 2).padEnd(n),
    run: B.fromString,
  },
  fromBinary: { most: 2 ** 28, make: (n) => '1'.repeat(n), run: B.fromBinary },
  fromString: { most: 2 ** 28, make: (n) => '7,3,'.repeat(n / 4).padEnd(n), run: B.fromString },
  'toBigInt and back': { most: 2 ** 30, make: endingAt, run: (bits) => B.fromBigInt(B.toBigInt(bits)) },
  toArray: { most: 2 ** 26, make: (n) => B.range(2 ** 40, 2 ** 40 + n), run: B.toArray },
  "a view's intersection": { most: 2 ** 24, make: (n) => viewOf(0, n), run: (view) => view.intersection(view) },
  "a view's union, which meets members again when it is full": {
    most: 2 ** 24,
    make: (n) => viewOf(1, n),
    run: (view) => view.union(new Set([0, 1])),
  },
  "a view's difference": { most: 2 ** 24, make: (n) => viewOf(0, n), run: (view) => view.difference(new Set([-1])) },
  "a view's symmetricDifference": {
    most: 2 ** 24,
    make: (n) => viewOf(1, n),
    run: (view) => view.symmetricDifference(new Set([0])),
  },
  toBooleans: { most: 2 ** 26, make: endingAt, run: B.toBooleans },
  'BitSetFromByteArray.encode': { most: 2 ** 26, make: (n) => endingAt(8 * n), run: C.BitSetFromByteArray.encode },
  'BitSetFromRanges.encode': {
    most: 2 ** 26,
    make: (n) => B.slice(stripes(2 ** 24 + 1), 0, 2 * n),
    run: C.BitSetFromRanges.encode,
    heapMiB: 6144,
  },
  'fromRanges, in nodes': { most: 2 ** 22, make: pairs, run: B.fromRanges },
  'fromString, in nodes': { most: 2 ** 22, make: (n) => B.toRangeString(pairSet(n)), run: B.fromString },
  'fromRoaring64, in nodes': { most: 2 ** 22, make: (n) => B.toRoaring64(pairSet(n)), run: B.fromRoaring64 },
  'bitSetFromRoaring64, in nodes past the default': {
    most: 2 ** 22 + 1000,
    make: (n) => B.toRoaring64(pairSet(n)),
    run: decode(C.bitSetFromRoaring64({ maxNodes: 2 ** 22 + 1000 })),
  },
  'history, in edits of four nodes': {
    most: 2 ** 20 - 1,
    make: (n) => [`0-${2 ** 25 - 2}`, ...Array.from({ length: n }, (_, step) => `${2 * step}`)],
    run: decode(C.history(C.BitSetFromString)),
  },
}

function scattered(count, span) {
  const random = randomSource(count)
  return Array.from({ length: count }, () => Math.floor(random() * span))
}

const noise = (n) => Uint8Array.from(scattered(n, 256))
const spaced = (n, step, from, to) =>
  B.fromRanges(Array.from({ length: n }, (_, k) => [k * step + from, k * step + to]))

/** For each reader, input of about `n` units, and of the shape that makes the most of each byte. */
export const READERS = {
  fromBytes: { make: (n) => noise(20 * n), run: B.fromBytes },
  fromWords: { make: (n) => new Int32Array(noise(20 * n).buffer), run: B.fromWords },
  fromLongs: { make: (n) => new BigInt64Array(noise(24 * n).buffer), run: B.fromLongs },
  fromBigInt: { make: (n) => B.toBigInt(B.fromBytes(noise(10 * n))), bytes: (n) => 10 * n, run: B.fromBigInt },
  fromBooleans: { make: (n) => scattered(20 * n, 2).map(Boolean), run: B.fromBooleans },
  fromHex: { make: (n) => Buffer.from(noise(10 * n)).toString('hex'), run: B.fromHex },
  fromBinary: { make: (n) => scattered(20 * n, 2).join(''), run: B.fromBinary },
  base64: { make: (n) => Buffer.from(noise(10 * n)).toString('base64'), run: decode(C.BitSetFromBase64) },
  'fromIterable, shuffled': { make: (n) => scattered(n, 2 ** 40), run: B.fromIterable },
  'fromIterable, shuffled and close': { make: (n) => scattered(n, 500 * n), run: B.fromIterable },
  'fromRanges, long and unaligned': {
    make: (n) => [...B.ranges(spaced(n / 10, 2 ** 35, 1, 2 ** 35 - 1))],
    run: B.fromRanges,
  },
  'fromString, shuffled': { make: (n) => scattered(n, 1e9).join('\r\n'), run: B.fromString },
  'fromString, long ranges': {
    make: (n) => B.toRangeString(spaced(n / 10, 2 ** 36, 1, 2 ** 35 - 1)),
    run: B.fromString,
  },
  'fromRoaring, short runs': { make: (n) => B.toRoaring(spaced(n, 2048, 1, 2047)), run: B.fromRoaring },
  'fromRoaring64, scattered': { make: (n) => B.toRoaring64(spaced(n / 2, 2 ** 33, 0, 2)), run: B.fromRoaring64 },
  'history, scattered ids and ranges that flip them': {
    make(n) {
      const ids = scattered(n / 25, 1e15)
      return [ids.join(), ...ids.map((id) => `${Math.floor(id / 3)}-${id}`)]
    },
    run: decode(C.history(C.BitSetFromString)),
  },
  'history, edits of a full set': {
    make: (n) => [`0-${B.MAX_INDEX}`, '20', ...scattered(n / 2, 10).map(String)],
    run: decode(C.history(C.BitSetFromString)),
  },
  bitSet: { make: (n) => JSON.parse(JSON.stringify(spaced(n, 2 ** 20, 0, 2))), run: decode(C.bitSet) },
}
