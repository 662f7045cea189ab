// The built package in Chromium, in Firefox and in the engine of Safari.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { after, before, describe, test } from 'node:test'
import { FILES } from '../golden/cases.js'
import { ENGINES, startEngine } from '../support/engines/index.js'
import * as inNode from './checks.js'

const files = FILES.map((file) => JSON.parse(readFileSync(`test/golden/${file}`, 'utf8')))

for (const name of ENGINES) {
  describe(name, { timeout: 300_000 }, () => {
    let engine
    before(async () => (engine = await startEngine(name, "export * from './checks.js'", import.meta.dirname)))
    after(() => engine?.stop())

    test('reads and writes the golden cases', async () => {
      const { count, failures } = await engine.ask('golden', files)
      assert.deepEqual(failures, [])
      assert.ok(count > 100)
    })

    test('copies nodes in the way that suits it, and gives the results of Node', async () => {
      assert.equal(await engine.ask('copiesByConcat'), name !== 'chromium')
      assert.deepEqual(await engine.ask('operations'), inNode.operations())
    })

    test('its iterator helpers work on values and ranges', async () => {
      assert.deepEqual(await engine.ask('helpers'), [
        [0, 1, 2],
        [1, 5],
      ])
    })

    test('with base64 and hex of its own, gives the results and errors of Node', async () => {
      assert.equal(await engine.ask('hasNativeBase64'), true)
      assert.deepEqual(await engine.ask('texts'), inNode.texts())
    })

    test("toBigInt gives our RangeError past the engine's limit", { skip: name === 'chromium' }, async () => {
      const ours = /^RangeError: toBigInt: needs at least \d+ bits, but this engine's limit is lower; use ranges/
      const [below, far, ...near] = await engine.ask('bigInts', [2 ** 18, 2 ** 30, 2 ** 20, 2 ** 20 + 1, 2 ** 21])
      assert.equal(below, true)
      assert.match(far, ours)
      for (const outcome of near) assert.ok(outcome === true || ours.test(outcome), outcome)
    })

    test("its Set methods take a view, and a view's own give what they give", async () => {
      const { expected, asArgument, asReceiver, withLargest, helped } = await engine.ask('setMethods')
      assert.deepEqual(asArgument, expected)
      assert.deepEqual(asReceiver, expected)
      assert.deepEqual(withLargest, [[1], true])
      assert.deepEqual(helped, [2, 3])
    })

    test("past 2^24 members, a view's method gives our error", async () => {
      const ours =
        /^RangeError: intersection: needs at least 16777217 members, but the limit is 16777216 \(2\^24\); use/
      assert.match(String(await engine.ask('pastSetLimit')), ours)
    })

    test('tells memory that is gone from memory that is empty', async () => {
      const { lost, empty } = await engine.ask('lostMemory')
      for (const outcome of lost) assert.match(outcome, /^TypeError: from\w+: the input cannot be read, as its buffer/)
      assert.deepEqual([lost.length, empty], [9, [[], [], [], []]])
    })

    test("from 2^31 members, the library's functions are right, and so are a view's own beside a small set", async () => {
      const sizes = [2 ** 31, 2 ** 32, 2 ** 40, 2 ** 53 - 1]
      assert.deepEqual(
        await engine.ask('hugePairs'),
        sizes.map((size) => [true, false, true, size, 2 ** 31 - 1, 1, 1]),
      )
      const answers = sizes.map((size) => [size, true, false, false, [5]])
      assert.deepEqual(
        await engine.ask('hugeViews'),
        answers.map((both) => [both, both]),
      )
    })
  })
}
