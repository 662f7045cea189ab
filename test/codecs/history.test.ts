import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import { PathReporter } from 'io-ts/lib/PathReporter.js'
import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'
import * as A from '../support/arbitraries.js'
import { expectError, expectSet, formsOf, nodesOf, throughJson } from '../support/checks.js'
import * as M from '../support/model.js'
import { probesBelow, randomSource } from '../support/random.js'
import { shareOfRuns } from '../support/seed.js'

const Undo = C.history(C.BitSetFromRanges)
const report = (codec: t.Decoder<unknown, unknown>, input: unknown) => PathReporter.report(codec.decode(input)).join()

test('it writes the first set and then each change, and reads the versions back within a limit on their nodes', () => {
  fc.assert(
    fc.property(fc.array(fc.oneof(A.runs(), A.runs(5000)), { maxLength: 5 }), A.form, (steps, form) => {
      const models = steps.map((_, n) => steps.slice(0, n + 1).reduce(M.xor))
      expect(Undo.encode(models.map((model) => formsOf(model)[form]))).toEqual(steps)
      const versions = Undo.decode(steps)['right']
      expect(versions).toHaveLength(models.length)
      models.forEach((model, n) => expectSet(versions[n], model))

      const nodes = nodesOf({ ...versions }).size
      // A step between two levels builds up to nine branches that it then drops.
      expect(E.isRight(C.history(C.BitSetFromRanges, { maxNodes: nodes + 9 * steps.length }).decode(steps))).toBe(true)
      if (nodes === 0) return
      expect(report(C.history(C.BitSetFromRanges, { maxNodes: nodes - 1 }), steps)).toContain(
        'history(codec, { maxNodes })',
      )
    }),
    shareOfRuns(0.4),
  )
})

describe('200 one-bit steps from a million-bit set', () => {
  const random = randomSource(1)
  const versions = [B.fromWords(Uint32Array.from({ length: 1_000_000 / 32 }, () => random() * 2 ** 32))]
  while (versions.length <= 200) versions.push(B.flip(versions.at(-1)!, Math.floor(random() * 1_000_000)))

  test.each([
    ['the stored form', C.bitSet],
    ['Roaring in base64', C.BytesFromBase64.pipe(C.BitSetFromRoaring)],
  ])('take under 1.1 times one set as %s, and share their nodes when opened', (_, codec: t.Type<B.BitSet, unknown>) => {
    const saved = C.history(codec).encode(versions)
    expect(JSON.stringify(saved).length).toBeLessThan(1.1 * JSON.stringify(codec.encode(versions[0])).length)
    const opened = C.history(codec).decode(throughJson(saved))['right']
    expect(opened.map((bits, n) => B.equals(bits, versions[n]))).toEqual(versions.map(() => true))
    const nodes = new Set<unknown>()
    const add = (node: unknown) => Array.isArray(node) && !nodes.has(node) && (nodes.add(node), node.forEach(add))
    for (const { root } of opened) add(root)
    expect(nodes.size).toBe(nodesOf(versions[0]).size + 200 * 3)
  })
})

describe('steps that flip scattered ids again and again', () => {
  test.each<[string, (random: () => number) => number[]]>([
    ['the same range', () => [0, 1e15]],
    ['random ranges', (random) => probesBelow(1e15, 2, random).sort((a, b) => a - b)],
    [
      'ranges and ids in turn',
      (random) => (random() < 0.5 ? [0, 1e15] : probesBelow(1e15, 1, random).flatMap((id) => [id, id + 1])),
    ],
  ])('with %s, open in nodes that grow in step with the input', (_, rangeFrom) => {
    for (const size of [70, 700]) {
      const random = randomSource(size)
      const ids = probesBelow(1e15, size, random)
      const flips = Array.from({ length: size }, () => rangeFrom(random))
      const steps = [ids.join(), ...flips.map(([from, to]) => `${from}-${to - 1}`)]
      const versions = C.history(C.BitSetFromString, { maxNodes: 40 * size }).decode(steps)['right']
      const last = flips.reduce((model, flip) => M.xor(model, [flip as never]), M.ofIndices(ids))
      expect(versions).toHaveLength(size + 1)
      expect(C.BitSetFromRanges.encode(versions[size])).toEqual(last)
      expect(B.isBitSet(versions[size])).toBe(true)
    }
  })

  test('give the versions of the model, whatever is edited between the flips', () => {
    const whole = fc.constantFrom(1024, 2 ** 15, 2 ** 20, 2 ** 40, M.END).map((end): M.Runs => [[0, end]])
    const lone = fc.oneof(A.index(3000), A.index()).map((index): M.Runs => [[index, index + 1]])
    fc.assert(
      fc.property(fc.array(fc.oneof(whole, lone, A.runs(5000)), { maxLength: 14, size: 'max' }), (steps) => {
        const versions = Undo.decode(steps)['right']
        steps.forEach((_, n) => expectSet(versions[n], steps.slice(0, n + 1).reduce(M.xor)))
      }),
      shareOfRuns(0.5),
    )
  })

  test('count against maxNodes the first time', () => {
    const scattered = B.toRangeString(B.map(B.range(0, 100), (n) => n * 2 ** 40))
    expect(report(C.history(C.BitSetFromString, { maxNodes: 500 }), [scattered, `0-${B.MAX_INDEX}`])).toMatch(
      /^Invalid history\(BitSetFromString\): needs at least 501 trie nodes/,
    )
  })
})

test('is stops at the first hole of a vast array', () => {
  const read: PropertyKey[] = []
  const vast = new Proxy(new Array(2 ** 32 - 1), { get: (array, key) => (read.push(key), array[key]) })
  expect(C.history(C.bitSet).is(vast)).toBe(false)
  expect(read.filter((key) => /\d/.test(String(key)))).toEqual(['0'])
})

test('an error has the path and the step, and decode never throws', () => {
  const Saved = t.type({ undo: C.history(C.BitSetFromString) })
  expect(report(Saved, { undo: ['1', '2', 'x'] })).toMatch(/^Invalid BitSetFromString at undo\.2: at line 1, column 1/)
  expect(report(Saved, { undo: '1' })).toBe(
    'Invalid history(BitSetFromString) at undo: the input must be an array, but got "1"',
  )
  expect(report(C.history(t.number as never), [1])).toContain('step 0 must be a BitSet')
  const revoked = Proxy.revocable([], {})
  revoked.revoke()
  expect(E.isLeft(Undo.decode(revoked.proxy))).toBe(true)
  expect([[], [B.empty], [B.empty, 1], new Array(1), B.empty, revoked.proxy].map((value) => Undo.is(value))).toEqual([
    true,
    true,
    false,
    false,
    false,
    false,
  ])
})

describe.each<[string, t.Type<B.BitSet>]>([
  ['a refinement of unknown', t.refinement(t.unknown, B.isBitSet) as never],
  ['a brand of unknown', t.brand(t.unknown, B.isBitSet as never, 'Rows') as never],
  ['a codec that checks only in its guard', new t.Type('Guarded', B.isBitSet, t.success as never, t.identity)],
  ['a codec that checks nothing', t.unknown as never],
])('%s, whose steps nothing else checks', (_, codec) => {
  const sound = () => throughJson(B.of(1, 40, 2000, 5000))

  test.each<[string, (bits) => unknown]>([
    ['a count in the root', (bits) => (bits.root[1] += 5)],
    ['a count in a leaf', (bits) => bits.root[2][1]++],
    ['a word', (bits) => (bits.root[2][2] = 7)],
    ['an index outside its slot', (bits) => (bits.root[3] = 9)],
    ['the level', (bits) => bits.level++],
  ])('refuses a step with damage to %s, and names it', (_, damage) => {
    const step = sound()
    damage(step)
    expect(report(C.bitSet, step)).toMatch(/^Invalid BitSet: root.* must be/)
    // The last two would cancel, and leave a sound version.
    for (const [n, steps] of [[step], [sound(), step], [sound(), B.empty, step, step]].entries()) {
      expect(report(t.type({ undo: C.history(codec) }), { undo: steps })).toContain(`at undo: step ${n} is damaged`)
    }
  })

  test('reads sound steps, and leaves behind a field that a store added to one', () => {
    const versions = C.history(codec).decode([{ ...sound(), _id: 'a' }, B.of(40)])
    expect(versions).toEqual(E.right([sound(), B.of(1, 2000, 5000)]))
  })
})

test('bad arguments throw at once', () => {
  for (const codec of [undefined, {}, { validate() {} }, { validate() {}, encode() {} }])
    expectError(() => C.history(codec as never), TypeError, 'history: the codec must be')
  expectError(() => C.history(C.bitSet, { maxNodes: -1 }), RangeError, 'history: maxNodes')
  expectError(() => C.history(C.bitSet, { nodes: 1 } as never), TypeError, 'an option must be maxNodes')
  expectError(() => Undo.encode(B.empty as never), TypeError, 'an array of sets')
  expectError(() => Undo.encode([B.empty, 1 as never]), TypeError, 'history: element 1 must be a BitSet')
})

test('a step that only shares nodes, or makes none, costs nothing', () => {
  const steps = ['1-2,5000-5001', '', '1-2,5000-5001', '7', '1024-2047', '0-6,8-1023']
  expect(E.isRight(C.history(C.BitSetFromString, { maxNodes: 5 }).decode(steps))).toBe(true)
  expect(E.isRight(C.history(C.BitSetFromString, { maxNodes: 4 }).decode(steps))).toBe(false)
})

describe('a wrapped codec', () => {
  interface SmallBrand {
    readonly Small: unique symbol
  }
  const isSmall = (bits: B.BitSet): bits is t.Branded<B.BitSet, SmallBrand> => B.cardinality(bits) <= 2
  const Small = t.refinement(C.BitSetFromString, isSmall, 'Small')

  test.each([
    ['a refinement', Small],
    ['a brand', t.brand(C.BitSetFromString, isSmall, 'Small')],
    ['two refinements', t.refinement(Small, (bits) => !B.isEmpty(bits), 'Small')],
  ])('%s judges the versions, and not the steps', (_, codec) => {
    const history = C.history(codec)
    const versions = [B.of(1, 2), B.of(3, 4), B.of(3, 4)]
    expect(history.encode(versions)).toEqual(['1-2', '1-4', ''])
    expect(history.decode(history.encode(versions))).toEqual(E.right(versions))
    expect(report(t.type({ undo: history }), { undo: ['1-2', '3-4', '5-6'] })).toBe(
      'Invalid history(Small) at undo.1: version 1 is not a Small',
    )
    expect([versions, [B.range(0, 3)]].map(history.is)).toEqual([true, false])
  })

  test.each([
    ['a pipe', t.string.pipe(Small)],
    ['a union', t.union([Small, Small])],
    ['readonly', t.readonly(Small)],
  ])('%s around a refinement sees the steps, and still lets no bad version through', (_, codec) => {
    const history = C.history(codec)
    expect(history.decode(['1', '2'])).toEqual(E.right([B.of(1), B.of(1, 2)]))
    expect(report(history, ['1-2', '3-4'])).toContain('version 1 is not')
    expect(E.isLeft(history.decode(['1-2', '1-4']))).toBe(true)
  })

  const either = (codec: t.Type<B.BitSet>) => t.union([codec, C.BitSetFromIndices])

  test.each<[string, (codec: t.Type<B.BitSet>) => t.Type<B.BitSet, unknown>]>([
    ['a union', either],
    ['a pipe into a union', (codec) => t.unknown.pipe(either(codec))],
    ['a recursion', (codec) => t.recursion('Rows', () => t.readonly(either(codec)))],
    ['a refinement in a union', (codec) => either(t.refinement(codec, (bits) => !B.isEmpty(bits)))],
    [
      'a guard of its own',
      (codec) => new t.Type('Own', (u): u is B.BitSet => B.isBitSet(u), codec.validate, codec.encode),
    ],
  ])('under %s, a step reads no node that it leaves alone', (_, wrap) => {
    const Unchecked = new t.Type<B.BitSet>('Unchecked', B.isBitSet, (u) => t.success(u as B.BitSet), t.identity)
    function readsFor(steps: number) {
      let reads = 0
      const first = throughJson(B.of(1, 2, 5000, 5001))
      first['root'][2] = new Proxy(first['root'][2], { get: (leaf, key) => (reads++, leaf[key]) })
      const versions = C.history(wrap(Unchecked)).decode([first, ...Array(steps).fill(B.of(5002))])['right']
      expect(versions.map(B.cardinality).slice(-2)).toEqual([5, 4])
      return reads
    }
    expect(readsFor(50)).toBe(readsFor(2))
  })

  test('a guard still judges every other value, and a version once it has ended or thrown', () => {
    let version
    const Throwing = t.refinement(C.BitSetFromString, (bits) => {
      version = bits
      throw new Error(`others are ${[undefined, { ...bits, level: 1 }].map(B.isBitSet)}`)
    })
    expect(report(C.history(Throwing), ['1-2'])).toContain('others are false,false')
    expect(B.isBitSet(Object.assign(version, { level: 1 }))).toBe(false)
  })
})
