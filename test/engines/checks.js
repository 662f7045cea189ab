// Bundled, and run in each engine. It returns plain data for engines.test.js to judge.
import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'
import { casesIn, codecNamed } from '../golden/cases.js'
import { randomIndices, randomSource } from '../support/random.js'

const asText = (value) =>
  JSON.stringify(value, (_, part) => (ArrayBuffer.isView(part) ? `${part.constructor.name} ${part}` : part))

function attempt(action) {
  try {
    return action()
  } catch (error) {
    return error instanceof Error ? `${error.name}: ${error.message}` : `not an Error: ${error}`
  }
}

export function golden(files) {
  const cases = casesIn(files)
  const failures = cases.filter(({ codec, ranges, versions, stored, isWritten }) => {
    const value = versions?.map((runs) => B.fromRanges(runs)) ?? B.fromRanges(ranges)
    const isRead = asText(codecNamed(codec).decode(stored).right) === asText(value)
    return !isRead || (isWritten && asText(codecNamed(codec).encode(value)) !== asText(stored))
  })
  return { count: cases.length, failures: failures.map(({ name, codec }) => `${name}: ${codec}`) }
}

/** For each length, whether a set of that length goes to a bigint and back, or the error. */
export const bigInts = (lengths) =>
  lengths.map((length) => attempt(() => B.equals(B.fromBigInt(B.toBigInt(B.of(0, length - 1))), B.of(0, length - 1))))

function again(codec, text) {
  const result = codec.decode(text)
  return result.left?.[0].message ?? codec.encode(result.right)
}

/** What base64 and hex make of seeded texts, sound and not. */
export function texts() {
  const random = randomSource(1)
  const textOf = (characters) =>
    Array.from({ length: Math.floor(9 * random()) }, () => characters[Math.floor(random() * characters.length)]).join(
      '',
    )
  return Array.from({ length: 2000 }, () => {
    return [
      again(C.BytesFromBase64, textOf('AAAQgw+/-_= \n*')),
      again(C.BytesFromHex, textOf('0019afAF :x')),
      attempt(() => B.toHex(B.fromHex(textOf('0019afAF_ xg')))),
    ]
  })
}

export const hasNativeBase64 = () => 'toBase64' in Uint8Array.prototype

/** Each built-in `Set` method with a view as its argument and as its receiver, beside the same with two `Set`s. */
export function setMethods() {
  const lists = [[], [1], [1, 2, 3], [2, 3, 4, 2 ** 40], [7, 8]]
  const names = [
    'union',
    'intersection',
    'difference',
    'symmetricDifference',
    'isSubsetOf',
    'isSupersetOf',
    'isDisjointFrom',
  ]
  const view = (list) => B.asReadonlySet(B.fromIterable(list))
  const shown = (result) => (result instanceof Set ? [...result] : result)
  const calls = lists.flatMap((a) => lists.flatMap((b) => names.map((name) => ({ a, b, name }))))
  const largest = B.asReadonlySet(B.range(0, 2 ** 31 - 1))
  return {
    expected: calls.map(({ a, b, name }) => shown(new Set(a)[name](new Set(b)))),
    asArgument: calls.map(({ a, b, name }) => shown(new Set(a)[name](view(b)))),
    asReceiver: calls.map(({ a, b, name }) => shown(view(a)[name](new Set(b)))),
    withLargest: [[...new Set([1, 'a', -1]).intersection(largest)], new Set([5]).isSubsetOf(largest)],
    helped: B.asReadonlySet(B.full).values().drop(2).take(2).toArray(),
  }
}

const hugeSets = () => [B.range(0, 2 ** 31), B.range(0, 2 ** 32), B.range(0, 2 ** 40), B.full]

/** What the manual advises for two sets whose views are too large to walk. */
export const hugePairs = () =>
  hugeSets().map((bits) => {
    const [most, low] = [B.clear(bits, 5), B.range(0, 2 ** 31)]
    const sets = [
      B.union(most, low),
      B.intersection(most, low),
      B.difference(bits, most),
      B.symmetricDifference(bits, most),
    ]
    return [B.isSubset(most, bits), B.isSubset(bits, most), B.intersects(most, low), ...sets.map(B.cardinality)]
  })

/** Views that are too large for the built-in methods, each beside a small set. */
export function hugeViews() {
  const [few, five] = [new Set([5]), B.of(5)]
  return hugeSets().map((bits) => {
    const view = B.asReadonlySet(bits)
    return [
      [view.size, view.isSupersetOf(few), view.isSubsetOf(few), view.isDisjointFrom(few), [...view.intersection(few)]],
      [
        B.cardinality(bits),
        B.isSubset(five, bits),
        B.isSubset(bits, five),
        !B.intersects(bits, five),
        B.toArray(B.intersection(bits, five)),
      ],
    ]
  })
}

/** The size of a view's intersection with itself, one member past the limit, or the error. */
export function pastSetLimit() {
  const view = B.asReadonlySet(B.range(0, 2 ** 24 + 1))
  return attempt(() => view.intersection(view).size)
}

/** What the readers make of memory that was transferred, has shrunk, is behind a Proxy, or is truly empty. */
export function lostMemory() {
  const read = (lose) =>
    [
      [B.fromIterable, Uint32Array],
      [B.fromWords, Uint32Array],
      [B.fromBytes, Uint8Array],
      [B.fromBytes, DataView],
    ].map(([reader, View]) => {
      const view = new View(new ArrayBuffer(8, { maxByteLength: 8 }), 4)
      lose(view.buffer)
      return attempt(() => reader(view))
    })
  const proxied = attempt(() => B.fromBytes(new Proxy(new ArrayBuffer(8), {})))
  return {
    lost: [...read((buffer) => buffer.transfer()), ...read((buffer) => buffer.resize(0)), proxied],
    empty: read((buffer) => buffer.resize(4)).map((bits) => B.toArray(bits)),
  }
}

/** Whether an edit copies its node with `concat`. */
export function copiesByConcat() {
  const bits = B.of(1, 2)
  bits.root.concat = function () {
    bits.wasCalled = true
    return [...this]
  }
  B.set(bits, 3)
  return bits.wasCalled === true
}

/** What edits, algebra and searches give for seeded sets, of which every other is frozen. */
export function operations() {
  const sets = [0.9, 0.5, 0.05, 0.002, 0.5, 1].map((density, n) => {
    const bits = B.shift(B.fromIterable(randomIndices(n, 5000, density).reverse()), n > 3 ? 2 ** 40 : 0)
    return JSON.parse(JSON.stringify(bits), (_, part) => (n % 2 === 0 ? Object.freeze(part) : part))
  })
  const names = ['union', 'intersection', 'difference', 'symmetricDifference', 'equals', 'intersectionCardinality']
  return sets.map((a) => [
    ...sets.flatMap((b) => names.map((name) => B[name](a, b))),
    ...[B.flip(a, 77), B.has(a, 77), B.reverse(a, 2 ** 41 + 3), B.nextClearRun(a, 9, 3), String(B.toRoaring64(a))],
    [...B.ranges(a, { reverse: true })],
    sets.map((mask) => [B.extract(a, mask), B.deposit(a, B.complement(mask)), B.move(a, mask, 77)]),
  ])
}

/** The iterator helpers, which Node 20 lacks. */
export const helpers = () => [
  B.values(B.full).take(3).toArray(),
  B.ranges(B.of(1, 2, 5))
    .map(([from]) => from)
    .toArray(),
]
