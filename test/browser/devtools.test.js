// The real Redux DevTools extension, from a package that carries its file.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { dirname, join, resolve } from 'node:path'
import { after, afterEach, before, test } from 'node:test'
import { chromium } from 'playwright-core'
import { requirePeer } from '../peers/require.js'
import { launchOptions } from '../support/engines/chromium.js'
import { scriptOf } from './pages.js'

const ID = 'lmhkpmbekcpmknklioeibfkpmmfibljd'
const folder = resolve('build/pages/extension')
let server, context

before(async () => {
  const crx = readFileSync(`test/peers/node_modules/@tomjs/electron-devtools-files/extensions/${ID}.crx`)
  // A zip archive, after a header whose length is at byte 8.
  for (const [name, content] of Object.entries(
    requirePeer('fflate').unzipSync(crx.subarray(12 + crx.readUInt32LE(8))),
  )) {
    if (name.endsWith('/') || name.startsWith('_metadata')) continue
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  const script = scriptOf('devtools.js')
  server = createServer(({ url }, response) =>
    response.end(url === '/script' ? script : '<!doctype html><script src="/script"></script>'),
  )
  await once(server.listen(0, '127.0.0.1'), 'listening')
})
afterEach(() => context?.close())
after(() => server?.close())

/** The app with two actions done, and the extension's monitor. */
async function open(options) {
  const { executablePath, args } = launchOptions()
  context = await chromium.launchPersistentContext('', {
    executablePath,
    args: [...args, `--load-extension=${folder}`],
    ignoreDefaultArgs: ['--disable-extensions'],
  })
  const monitor = await context.newPage()
  if (context.serviceWorkers().length === 0) await context.waitForEvent('serviceworker')
  await monitor.goto(`chrome-extension://${ID}/devpanel.html`)
  const app = await context.newPage()
  await app.goto(`http://127.0.0.1:${server.address().port}/?${options}`)
  await app.evaluate(() => ['7-8', '20'].forEach((text) => window.add(text)))
  await monitor.bringToFront()
  await monitor.getByText('add', { exact: true }).nth(1).waitFor()
  return { app, monitor }
}

const expectRows = (app, text) => app.waitForFunction((expected) => window.rows() === expected, text, { polling: 50 })
const buttonsIn = (monitor) =>
  monitor.locator('button').evaluateAll((all) => all.map((one) => one.ariaLabel ?? one.innerText))
const PERSIST = 'Persist state history'

test('the monitor shows members, and has all that it has without our options but Persist and the Test tab', async () => {
  const tabsIn = (monitor) => monitor.getByText('Trace', { exact: true }).locator('../*').allInnerTexts()
  const alone = (await open('alone')).monitor
  const usual = await buttonsIn(alone)
  assert.deepEqual(await tabsIn(alone), ['Action', 'State', 'Diff', 'Trace', 'Test'])
  await context.close()
  const { monitor } = await open('ours')
  await monitor.getByText('BitSet(3) {7-8,20}').first().waitFor()
  assert.deepEqual(await tabsIn(monitor), ['Action', 'State', 'Diff', 'Trace'])
  assert.ok(usual.includes(PERSIST), String(usual))
  assert.deepEqual(
    await buttonsIn(monitor),
    usual.filter((label) => label !== PERSIST),
  )
})

test('time travel, export and import keep the sets', async () => {
  const { app, monitor } = await open('ours')
  const download = monitor.waitForEvent('download')
  await monitor.getByLabel('Export to a file').click()
  const file = await (await download).path()
  await monitor.getByLabel('Go back').click()
  await expectRows(app, '7-8')
  await app.reload()
  await expectRows(app, '')
  await monitor.getByText('add', { exact: true }).first().waitFor({ state: 'detached' })
  await monitor.getByText('@@INIT', { exact: true }).waitFor()
  await monitor.locator('input[type=file]').setInputFiles(file)
  await expectRows(app, '7-8,20')
})

test('Persist would lose the sets with our sanitizers, and keeps them without', async () => {
  async function afterReload(options) {
    const { app, monitor } = await open(options)
    await monitor.getByLabel(PERSIST).click()
    await app.reload()
    await app.waitForFunction(() => window.replayed.includes('add'), null, { polling: 50 })
    return app.evaluate(() => window.rows()).finally(() => context.close())
  }
  assert.equal(await afterReload('alone'), '7-8,20')
  assert.notEqual(await afterReload('persist'), '7-8,20')
})
