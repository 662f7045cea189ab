// The built package in the engines of Safari (jsc), Firefox (js102) and Chromium.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { after, before, test } from 'node:test'
import { buildSync } from 'esbuild'
import { chromium } from 'playwright-core'
import { FILES } from '../golden/cases.js'
import { launchOptions } from '../support/chromium.js'
import * as inNode from './checks.js'

const [{ text: bundle }] = buildSync({
  entryPoints: [`${import.meta.dirname}/checks.js`],
  bundle: true,
  globalName: 'checks',
  write: false,
}).outputFiles

const callOf = (name, argument) => `JSON.stringify(checks.${name}(${JSON.stringify(argument) ?? ''}))`

const inShell = (command) => (name, argument) => {
  const file = `build/engines/${command}.js`
  mkdirSync('build/engines', { recursive: true })
  writeFileSync(file, `${bundle}\nprint(${callOf(name, argument)})`)
  return JSON.parse(execFileSync(command, [file], { encoding: 'utf8' }))
}

let browser, page
before(async () => {
  browser = await chromium.launch(launchOptions())
  page = await browser.newPage()
  await page.addScriptTag({ content: bundle })
})
after(() => browser?.close())

const inChromium = async (name, argument) => JSON.parse(await page.evaluate(callOf(name, argument)))
const SHELLS = { JavaScriptCore: inShell('jsc'), SpiderMonkey: inShell('js102') }
const files = FILES.map((file) => JSON.parse(readFileSync(`test/golden/${file}`, 'utf8')))

for (const [engine, run] of Object.entries({ ...SHELLS, Chromium: inChromium })) {
  test(`${engine} reads and writes the golden cases`, async () => {
    const { count, failures } = await run('golden', files)
    assert.deepEqual(failures, [])
    assert.ok(count > 100)
  })

  test(`${engine} gives the results and errors of Node for base64 and hex`, async () => {
    assert.deepEqual(await run('texts'), inNode.texts())
  })
}

for (const [engine, run] of Object.entries(SHELLS)) {
  test(`in ${engine}, toBigInt gives our RangeError past the engine's limit`, () => {
    const ours = /^RangeError: toBigInt: needs at least \d+ bits, but this engine's limit is lower; use ranges/
    const [below, far, ...near] = run('bigInts', [2 ** 18, 2 ** 30, 2 ** 20, 2 ** 20 + 1, 2 ** 21])
    assert.equal(below, true)
    assert.match(far, ours)
    for (const outcome of near) assert.ok(outcome === true || ours.test(outcome), outcome)
  })
}

test('Chromium has base64 of its own, so that path is the one tested there', async () => {
  assert.equal(await inChromium('hasNativeBase64'), true)
})

test("Chromium's Set methods take a view, and a view's own give what they give", async () => {
  const { expected, asArgument, asReceiver, withFull } = await inChromium('setMethods')
  assert.deepEqual(asArgument, expected)
  assert.deepEqual(asReceiver, expected)
  assert.deepEqual(withFull, [[1], true, [2, 3]])
})
