// The example page in two tabs that share their storage.
import assert from 'node:assert/strict'
import { after, afterEach, before, beforeEach, test } from 'node:test'
import { chromium } from 'playwright-core'
import { launchOptions } from '../support/engines/chromium.js'
import { openExample, serveExample } from './example.js'

let server, browser, tabs, a, b

before(async () => (browser = await chromium.launch(launchOptions())))
before(async () => (server = await serveExample()))
after(() => Promise.all([browser?.close(), server?.close()]))

beforeEach(async () => {
  const context = await browser.newContext()
  await context.addInitScript(() => {
    const { setItem } = Storage.prototype
    window.saves = window.heard = 0
    Storage.prototype.setItem = function (...args) {
      if (window.isFull) throw new DOMException('There is no room.', 'QuotaExceededError')
      window.saves++
      setItem.apply(this, args)
    }
    window.held = []
    addEventListener('storage', (event) => {
      if (!window.isDeaf) return window.heard++
      event.stopImmediatePropagation()
      window.held.push(event)
    })
  })
  tabs = [await openExample(server, context), await openExample(server, context)]
  ;[a, b] = tabs.map(({ page }) => page)
})

afterEach(() => Promise.all(tabs.map(({ close }) => close())))

const click = (tab, row, options) => tab.locator(`#row-${row}`).click(options)
const untilHeard = (tab, count) => tab.waitForFunction((count) => window.heard >= count, count)
const savesOf = (tab) => tab.evaluate(() => window.saves)

async function expectSelected(tab, rows) {
  await tab.getByText(`${rows.length} selected`, { exact: true }).waitFor()
  assert.deepEqual(
    await tab.getByRole('option', { selected: true }).allTextContents(),
    rows.map((row) => `Row ${row}`),
  )
}

test('the tabs follow each other, and share their history', async () => {
  for (const row of [1, 2, 3]) await click(a, row)
  await untilHeard(b, 3)
  await click(b, 9)
  await expectSelected(a, [1, 2, 3, 9])
  await a.reload()
  await expectSelected(a, [1, 2, 3, 9])
  for (let n = 0; n < 2; n++) await a.keyboard.press('Control+z')
  await expectSelected(b, [1, 2])
  await b.keyboard.press('Control+Shift+z')
  await expectSelected(a, [1, 2, 3])
})

test('a tab saves neither what it took from another, nor after an action that changed nothing', async () => {
  for (const key of ['Control+z', 'Control+Shift+z']) await b.keyboard.press(key)
  await b.getByRole('button', { name: 'Clear' }).click()
  assert.equal(await savesOf(b), 0)
  await click(a, 1)
  await expectSelected(b, [1])
  await b.keyboard.press('Control+Shift+z')
  assert.deepEqual([await savesOf(a), await savesOf(b)], [1, 0])
})

async function expectUndoToReach(tab, ...selections) {
  for (const rows of selections) {
    await tab.keyboard.press('Control+z')
    await expectSelected(tab, rows)
  }
}

for (const failsAgain of [false, true]) {
  test(`a tab with edits that were not saved follows no other, and keeps them if saving ${failsAgain ? 'fails once more' : 'works again'}`, async () => {
    await a.evaluate(() => (window.isFull = true))
    for (const row of [1, 2]) await click(a, row)
    await click(b, 9)
    await untilHeard(a, 1)
    await expectSelected(a, [1, 2])
    await a.getByRole('alert').waitFor()
    await a.evaluate((isFull) => (window.isFull = isFull), failsAgain)
    await click(a, 3)
    await a.evaluate(() => (window.isFull = false))
    await click(a, 4)
    await expectSelected(b, [1, 2, 3, 4])
    assert.equal(await a.getByRole('alert').count(), 0)
    await expectUndoToReach(b, [1, 2, 3], [1, 2], [1], [9], [])
    await expectSelected(a, [])
  })
}

test('such an edit is kept even if Undo is what saves it', async () => {
  await a.evaluate(() => (window.isFull = true))
  await click(a, 1)
  await click(b, 9)
  await untilHeard(a, 1)
  await a.evaluate(() => (window.isFull = false))
  await expectUndoToReach(a, [], [1], [9])
})

const storedIn = (tab) => tab.evaluate(() => localStorage.getItem('selection'))

/** Opens the second tab anew, and holds its events back, as a browser does in the background, until `edit` has ended. */
async function expectIdleTabToWriteNothing(edit, count) {
  await b.reload()
  await b.getByRole('listbox').waitFor()
  await b.evaluate(() => (window.isDeaf = true))
  const before = await savesOf(a)
  await edit()
  const written = await storedIn(a)
  await b.waitForFunction((count) => window.held.length === count, (await savesOf(a)) - before)
  await b.evaluate(() => {
    window.isDeaf = false
    for (const event of window.held) dispatchEvent(new StorageEvent('storage', event))
  })
  await b.getByText(`${count} selected`, { exact: true }).waitFor()
  assert.deepEqual([await savesOf(b), await storedIn(b)], [0, written])
}

test('an idle tab does not bring back an edit that was undone', async () => {
  for (const row of [1, 2]) await click(a, row)
  await expectIdleTabToWriteNothing(() => a.keyboard.press('Control+z').then(() => click(a, 5)), 2)
  await expectSelected(b, [1, 5])
  await expectUndoToReach(a, [1], [])
})

test('an idle tab does not bring back versions that have grown too old', async () => {
  async function selectRows(count) {
    await a.getByRole('listbox').focus()
    for (let n = 0; n < count; n++) for (const key of ['Space', 'ArrowDown']) await a.keyboard.press(key)
  }
  await selectRows(100)
  await a.getByRole('button', { name: 'Clear' }).click()
  // The oldest version then has an equal among those that stay, and the next has none.
  await a.getByRole('listbox').press('Home')
  await selectRows(1)
  await a.keyboard.press('PageDown')
  await selectRows(98)
  await expectIdleTabToWriteNothing(() => selectRows(5), 104)
  for (let count = 103; count > 95; count--) {
    await a.keyboard.press('Control+z')
    await a.getByText(`${count} selected`, { exact: true }).waitFor()
  }
})

test('a tab that edits before it hears of another keeps that edit for Undo', async () => {
  await b.evaluate(() => (window.isDeaf = true))
  await click(a, 1)
  await b.waitForFunction(() => localStorage.getItem('selection'))
  await click(b, 9)
  await expectSelected(a, [9])
  await expectUndoToReach(a, [1], [])
})

test('a tab that undoes before it hears of another puts that selection on top', async () => {
  await click(a, 1)
  await untilHeard(b, 1)
  await b.evaluate(() => (window.isDeaf = true))
  await click(a, 2)
  await b.waitForFunction(() => window.held.length > 0)
  await b.keyboard.press('Control+z')
  await expectSelected(a, [])
  await expectUndoToReach(a, [1, 2], [1])
})

test('an edit that was undone, and versions that have grown too old, do not come back', async () => {
  await a.getByRole('listbox').focus()
  for (let n = 0; n < 202; n++) for (const key of ['Space', 'ArrowDown']) await a.keyboard.press(key)
  await a.keyboard.press('Control+z')
  await untilHeard(b, 203)
  await b.getByRole('button', { name: 'Invert' }).click()
  await a.getByText('999,799 selected').waitFor()
  await a.keyboard.press('Control+z')
  await b.getByText('201 selected', { exact: true }).waitFor()
  assert.deepEqual([await savesOf(a), await savesOf(b)], [204, 1])
})

test('rows that another tab moves drop the anchor', async () => {
  await click(a, 10)
  await expectSelected(b, [10])
  await b.getByRole('button', { name: 'Insert' }).click()
  await expectSelected(a.getByRole('main').filter({ hasText: '1,000,001 rows' }), [11])
  await click(a, 15, { modifiers: ['Shift'] })
  await expectSelected(a, [11, 15])
})

for (const [change, alerts] of [
  ["setItem('selection', '{')", 1],
  ["setItem('another', '{')", 0],
  ["removeItem('selection')", 0],
  ['clear()', 0],
]) {
  test(`a tab keeps its work after ${change} in another`, async () => {
    await click(a, 1)
    await untilHeard(b, 1)
    await b.evaluate(`localStorage.${change}`)
    await untilHeard(a, 1)
    await expectSelected(a, [1])
    assert.equal(await a.getByRole('alert').count(), alerts)
    await click(a, 2)
    await expectSelected(b, [1, 2])
  })
}

test('a page that comes back from the history takes what it missed', async () => {
  await click(a, 1)
  // A stand-in for Firefox's cache of pages: a tab hears nothing of its own write.
  await a.evaluate(() => localStorage.setItem('selection', '{"bitset":1,"level":0,"root":[1,3,14]}'))
  await a.evaluate(() => dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true })))
  await expectSelected(a, [1, 2, 3])
})

test('a history that version 1.2.5 saved opens in both', async () => {
  const saved =
    '{"selections":["OjAAAAAAAAA=","OjAAAAEAAAAAAAEAEAAAAAEAAgA=","OjAAAAEAAAAAAAEAEAAAAAEAAwA=","OjAAAAEAAAAAAAAAEAAAAAkA"],"rowCounts":[1000000,1000000,1000001,1000001],"position":2}'
  await a.evaluate((text) => localStorage.setItem('selection', text), saved)
  await a.reload()
  for (const tab of [a, b]) await expectSelected(tab, [2, 3])
  await b.keyboard.press('Control+Shift+z')
  for (const tab of [a, b]) await expectSelected(tab, [2, 3, 9])
})
