// The example page's edits, keys, typed ranges, sizes and history.
import assert from 'node:assert/strict'
import { after, afterEach, before, beforeEach, test } from 'node:test'
import { chromium } from 'playwright-core'
import { launchOptions } from '../support/engines/chromium.js'
import { openExample, serveExample } from './example.js'

let server, browser, page, close

before(async () => {
  server = await serveExample()
  browser = await chromium.launch(launchOptions())
})

after(async () => {
  await browser?.close()
  await server?.close()
})

beforeEach(async () => {
  ;({ page, close } = await openExample(server, browser, { viewport: { width: 900, height: 680 } }))
  await expectCount(0)
})

afterEach(() => close())

const row = (n) => page.getByRole('option', { name: `Row ${n}`, exact: true })
const selectedRows = () => page.getByRole('option', { selected: true }).allTextContents()
const press = (name) => page.getByRole('button', { name, exact: true }).click()
const expectCount = (count) => page.getByText(`${count.toLocaleString('en')} selected`, { exact: true }).waitFor()
const expectAlert = (text) => page.getByRole('alert').filter({ hasText: text }).waitFor()
const sizeAs = (name) =>
  page
    .locator('tr', { has: page.getByText(name, { exact: true }) })
    .locator('td')
    .textContent()

async function type(text) {
  await page.getByLabel('Ranges').fill(text)
  await page.keyboard.press('Enter')
}

async function expectKeys(keys, count) {
  for (const key of keys.split(' ')) await page.keyboard.press(key)
  await expectCount(count)
}

test('clicks, ranges, select all, invert, undo and redo give the right counts', async () => {
  await row(2).click()
  await expectCount(1)
  await row(6).click({ modifiers: ['Shift'] })
  await expectCount(5)
  await row(4).click()
  await expectCount(4)
  assert.deepEqual(await page.getByRole('option', { selected: true }).allTextContents(), [
    'Row 2',
    'Row 3',
    'Row 5',
    'Row 6',
  ])
  for (const [button, count] of [
    ['Invert', 999_996],
    ['Select all', 1_000_000],
    ['Select all', 1_000_000],
    ['Undo', 999_996],
    ['Undo', 4],
    ['Redo', 999_996],
    ['Clear', 0],
  ]) {
    await press(button)
    await expectCount(count)
  }
  assert.ok(await page.getByRole('button', { name: 'Redo' }).isDisabled())
  assert.ok((await page.getByRole('option').count()) < 50)
})

test('the keyboard reaches the last row and every action', async () => {
  await page.getByRole('button', { name: 'Add' }).focus()
  await expectKeys('Tab ArrowDown Space', 1)
  await expectKeys('End Shift+Space', 999_999)
  await expectKeys('Control+z', 1)
  await expectKeys('Control+Shift+z', 999_999)
  await expectKeys('Control+a', 1_000_000)
  await row(999_999).click()
  await expectCount(999_999)
})

/** Presses keys, and lists those that the page kept from the browser. */
async function takenAmong(keys) {
  const events = await page.evaluateHandle(() => {
    const heard = []
    addEventListener('keydown', (event) => heard.push(event), { capture: true })
    return heard
  })
  const taken = []
  for (const key of keys) {
    await page.keyboard.press(key)
    if (await events.evaluate((heard) => heard.splice(0).at(-1).defaultPrevented)) taken.push(key)
  }
  return taken
}

const MOVES = ['ArrowDown', 'PageDown', 'End', 'ArrowUp', 'PageUp', 'Home']
const activeRow = () => page.getByRole('listbox').getAttribute('aria-activedescendant')
const ELSEWHERE = {
  'nothing, after a reload': () => page.reload().then(() => row(0).waitFor()),
  'nothing, after a click on the heading': () => page.getByRole('heading').click(),
  'a button that its click disabled': () => press('Undo').then(() => press('Redo')),
  'a button': () => page.getByRole('button', { name: 'Invert' }).focus(),
}

for (const [place, moveFocus] of Object.entries({
  ...ELSEWHERE,
  'the list': () => page.getByRole('listbox').focus(),
})) {
  test(`each shortcut acts once, and no other combination does, with the focus on ${place}`, async () => {
    for (const text of ['1', '2', '3']) await type(text)
    await moveFocus()
    const others = ['Control', 'Meta'].flatMap((held) =>
      ['Shift+a', 'Alt+a', 'Alt+z', 'Alt+Shift+z'].map((key) => `${held}+${key}`),
    )
    assert.deepEqual(await takenAmong([...others, 'Control+Meta+a', 'Control+Meta+z', 'a', 'Shift+z']), [])
    for (const held of ['Control', 'Meta']) {
      await expectKeys(`${held}+z ${held}+z`, 1)
      await expectKeys(`${held}+Shift+Z`, 2)
      await expectKeys(`${held}+a`, 1_000_000)
      await expectKeys(`${held}+z`, 2)
      await expectKeys(`${held}+Shift+Z`, 1_000_000)
    }
  })
}

for (const [place, moveFocus] of Object.entries(ELSEWHERE)) {
  test(`the list's keys leave it alone with the focus on ${place}`, async () => {
    await type('1')
    await moveFocus()
    assert.deepEqual(await takenAmong(['Space', ...MOVES.toReversed()]), [])
    await expectCount(place === 'a button' ? 999_999 : 1)
    assert.equal(await activeRow(), 'row-0')
  })
}

test('in the list its keys act, but not with Ctrl, Alt or Meta', async () => {
  await page.getByRole('listbox').focus()
  for (const [n, to] of [1, 21, 999_999, 999_998, 999_978, 0].entries()) {
    assert.deepEqual([await takenAmong([MOVES[n]]), await activeRow()], [[MOVES[n]], `row-${to}`])
  }
  await expectKeys('PageDown ArrowUp Space', 1)
  assert.deepEqual(await selectedRows(), ['Row 19'])
  const others = ['Control', 'Alt', 'Meta'].flatMap((held) =>
    ['Space', 'ArrowDown', 'PageDown'].map((key) => `${held}+${key}`),
  )
  assert.deepEqual(await takenAmong([...others, 'Alt+End', 'Meta+End']), [])
  // Chromium scrolls at Alt+Down, so the active row may have left the page.
  assert.equal(await page.getByRole('button', { name: 'Delete' }).textContent(), 'Delete row 19')
  await expectKeys('Shift+ArrowDown Shift+Space', 2)
})

test('Ctrl+End and Ctrl+Home act as End and Home', async () => {
  await page.getByRole('listbox').focus()
  await expectKeys('Control+End Space', 1)
  assert.deepEqual(await selectedRows(), ['Row 999999'])
  await expectKeys('Control+Home Space', 2)
  assert.deepEqual(await selectedRows(), ['Row 0'])
})

test('a Space too many on Undo or Redo does nothing, and the button keeps the focus', async () => {
  for (const n of [1, 2, 3]) await row(n).click()
  await page.setViewportSize({ width: 900, height: 300 })
  for (const [name, count] of [
    ['Undo', 0],
    ['Redo', 3],
  ]) {
    const button = page.getByRole('button', { name })
    await button.focus()
    const place = () => page.evaluate(() => [scrollY, document.querySelector('[role=listbox]').scrollTop])
    const before = await place()
    for (let n = 0; n < 7; n++) {
      await page.keyboard.press('Space')
      // The browser would take the focus from a disabled button at its next frame.
      await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))))
    }
    await expectCount(count)
    assert.ok(await button.evaluate((element) => element === document.activeElement))
    assert.deepEqual([await button.isDisabled(), await place()], [true, before])
  }
})

for (const key of ['ArrowDown', 'PageDown', 'End', 'Space']) {
  test(`outside the list, ${key} scrolls a small window`, async () => {
    await page.setViewportSize({ width: 900, height: 300 })
    assert.deepEqual(await takenAmong([key]), [])
    await page.waitForFunction(() => scrollY > 0)
  })
}

/** Ctrl with a key of some layout, which Playwright's own keyboard does not have. */
async function pressWithCtrl(key, code, shift = false) {
  const session = await page.context().newCDPSession(page)
  for (const type of ['rawKeyDown', 'keyUp'])
    await session.send('Input.dispatchKeyEvent', { type, key, code, modifiers: shift ? 10 : 2 })
}

for (const [layout, [z, codeOfZ, shiftedZ = z.toUpperCase()], a, others] of [
  ['Russian', ['я', 'KeyZ'], ['ф', 'KeyA'], [['ч', 'KeyX']]],
  ['Greek', ['ζ', 'KeyZ'], ['α', 'KeyA'], [[';', 'KeyQ']]],
  ['Hindi', ['\u0946', 'KeyZ'], ['\u094b', 'KeyA'], []],
  ['Arabic', ['ئ', 'KeyZ', '~'], ['ش', 'KeyA'], [['ء', 'KeyX']]],
  ['Thai', ['ผ', 'KeyZ', '('], ['ฟ', 'KeyA'], [['ป', 'KeyX']]],
  ['Lao', ['ຜ', 'KeyZ', '₭'], ['\u0eb1', 'KeyA'], [['(', 'KeyX']]],
  ['German', ['z', 'KeyY'], ['a', 'KeyA'], [['y', 'KeyZ']]],
  [
    'French',
    ['z', 'KeyW'],
    ['a', 'KeyQ'],
    [
      ['w', 'KeyZ'],
      ['q', 'KeyA'],
    ],
  ],
  ['Dvorak', ['z', 'Slash'], ['a', 'KeyA'], [[';', 'KeyZ']]],
  ['BÉPO', ['z', 'BracketLeft'], ['a', 'KeyA'], [['à', 'KeyZ']]],
]) {
  test(`the shortcuts work on the ${layout} layout, and its other keys do nothing`, async () => {
    for (const n of [1, 2, 3]) await row(n).click()
    for (const other of others) await pressWithCtrl(...other)
    await pressWithCtrl(z, codeOfZ).then(() => expectCount(2))
    await pressWithCtrl(shiftedZ, codeOfZ, true).then(() => expectCount(3))
    await pressWithCtrl(...a).then(() => expectCount(1_000_000))
  })
}

test('with Shift, a sign of a Latin layout does not redo', async () => {
  for (const n of [1, 2, 3]) await row(n).click()
  await expectKeys('Control+z Control+z', 1)
  await pressWithCtrl(':', 'KeyZ', true) // Dvorak
  await pressWithCtrl('~', 'Backquote', true)
  await pressWithCtrl('(', 'Digit9', true)
  assert.deepEqual(await selectedRows(), ['Row 1'])
})

test('a Space that is held makes one edit, and scrolls nothing', async () => {
  await row(3).click()
  await page.keyboard.press('ArrowDown')
  for (let n = 0; n < 6; n++) await page.keyboard.down('Space')
  await page.keyboard.up('Space')
  assert.deepEqual(await selectedRows(), ['Row 3', 'Row 4'])
  await expectKeys('Control+z Control+z', 0)
  assert.equal(await page.getByRole('listbox').evaluate((box) => box.scrollTop), 0)
})

test('the help states how far undo goes', async () => {
  const [limit] = /\d+(?= edits)/.exec(await page.locator('.help').textContent())
  await page.getByRole('listbox').focus()
  await expectKeys(Array(205).fill('Space ArrowDown').join(' '), 205)
  await expectKeys(Array(205).fill('Control+z').join(' '), 205 - limit)
  assert.ok(await page.getByRole('button', { name: 'Undo' }).isDisabled())
})

for (const [name, withShift] of Object.entries({
  click: () => row(20).click({ modifiers: ['Shift'] }),
  Space: () =>
    page
      .getByRole('listbox')
      .press('PageDown')
      .then(() => page.keyboard.press('Shift+Space')),
})) {
  test(`with no anchor, Shift and a ${name} select one row, which becomes the anchor`, async () => {
    await row(10).click()
    await page.reload()
    await withShift()
    assert.deepEqual(await selectedRows(), ['Row 10', 'Row 20'])
    await row(18).click({ modifiers: ['Shift'] })
    assert.deepEqual(await selectedRows(), ['Row 10', 'Row 18', 'Row 19', 'Row 20'])
  })
}

for (const buttons of [['Insert', 'Insert'], ['Delete'], ['Insert', 'Delete'], ['Undo', 'Undo']]) {
  test(`the anchor is dropped when rows move: ${buttons.join(', ')}`, async () => {
    await press('Insert a row before row 0')
    await row(10).click()
    for (const name of buttons) await page.getByRole('button', { name }).click()
    const before = await selectedRows()
    await row(15).click({ modifiers: ['Shift'] })
    assert.deepEqual(await selectedRows(), [...before, 'Row 15'])
    await row(17).click({ modifiers: ['Shift'] })
    assert.deepEqual(await selectedRows(), [...before, 'Row 15', 'Row 16', 'Row 17'])
  })
}

for (const [how, deselect] of Object.entries({
  Clear: () => press('Clear'),
  Undo: () => press('Undo'),
  'a second click': () => row(2).click(),
})) {
  test(`no range starts from a row that ${how} has deselected`, async () => {
    await row(2).click()
    await deselect()
    await row(15).click({ modifiers: ['Shift'] })
    assert.deepEqual(await selectedRows(), ['Row 15'])
  })
}

test('Shift never deselects', async () => {
  await type('15')
  for (let n = 0; n < 2; n++) {
    await row(15).click({ modifiers: ['Shift'] })
    assert.deepEqual(await selectedRows(), ['Row 15'])
  }
})

test('the text box keeps its own keys', async () => {
  await row(2).click()
  const box = page.getByLabel('Ranges')
  await box.click()
  for (const [keys, text] of [
    ['7 Home 5 Space', '5 7'],
    ['Control+a Delete', ''],
    ['Control+z', '5 7'],
    ['Control+Shift+z', ''],
  ]) {
    await expectKeys(keys, 1)
    assert.equal(await box.inputValue(), text)
  }
})

test('typed ranges are added, and mistakes are shown as text', async () => {
  await type('0-9; 100 – 199')
  await expectCount(110)
  for (const [text, message] of [
    ['5, 9-3', /^At line 1, column 4, the range 9-3 runs backward; write the lower end first/],
    ['-5', /^A range needs its start, as in 0-5, and indices are not negative\.$/],
    ['-5, x', /^At line 1, column 5, expected an index, but got "x"$/],
    ['999990-1000000', 'column 8, an index must be from 0 to 999999'],
    ['<b>x</b>', '"<b>x</b>"'],
  ]) {
    await type(text)
    await expectAlert(message)
    await expectCount(110)
  }
  await type('500, 999990-')
  await expectCount(121)
  assert.equal(await page.getByRole('alert').count(), 0)
})

test('the page says how it read the text, until that changes', async () => {
  const summary = page.locator('form').getByRole('status')
  for (const [text, expected] of [
    ['0-499,999', 'Read as 501 rows: rows 0 to 499 and row 999.'],
    ['7', 'Read as 1 row: row 7.'],
    [' ', 'Read as 0 rows.'],
    ['1 3 5 7 9 11 13 15 5000-', /^Read as 995,008 rows: row 1, row 3, .* row 15, and more\.$/],
  ]) {
    await type(text)
    await summary.getByText(expected, { exact: true }).waitFor()
  }
  await page.getByLabel('Ranges').fill('8')
  assert.equal(await summary.textContent(), '')
})

test('that line goes when its edit is undone', async () => {
  const summary = page.locator('form').getByRole('status')
  await type('3-5')
  await summary.getByText('Read as 3 rows').waitFor()
  await press('Undo')
  await expectCount(0)
  assert.equal(await summary.textContent(), '')
})

test('an error about typed text goes when the text changes', async () => {
  const box = page.getByLabel('Ranges')
  for (const text of ['9-30', '']) {
    await type('9-3')
    await expectAlert('backward')
    await box.fill(text)
    assert.deepEqual([await page.getByRole('alert').count(), await box.getAttribute('aria-invalid')], [0, 'false'])
  }
})

test('the sizes are those of the encodings', async () => {
  assert.equal(await sizeAs('Indices (JSON)'), '2')
  await type('8-10, 999999')
  await expectCount(4)
  assert.equal(await sizeAs('Indices (JSON)'), String('[8,9,10,999999]'.length))
  assert.equal(await sizeAs('Range text'), String('8-10,999999'.length))
  assert.equal(await sizeAs('Bytes'), '125,000')
})

const expectRows = (count) => page.getByText(`${count.toLocaleString('en')} rows`, { exact: true }).waitFor()

test('the selection follows its rows when one is inserted or deleted, and that can be undone', async () => {
  await type('1, 8, 999999')
  await row(4).click()
  await press('Insert a row before row 4')
  await expectRows(1_000_001)
  assert.deepEqual(await selectedRows(), ['Row 1', 'Row 5', 'Row 9'])
  assert.equal(await sizeAs('Indices (JSON)'), String('[1,5,9,1000000]'.length))
  await press('Delete row 4')
  await press('Delete row 4')
  await expectRows(999_999)
  await expectCount(3)
  assert.deepEqual(await selectedRows(), ['Row 1', 'Row 7'])
  await press('Select all')
  await expectCount(999_999)
  await press('Undo')
  await press('Undo')
  await expectRows(1_000_000)
  assert.deepEqual(await selectedRows(), ['Row 1', 'Row 4', 'Row 8'])
})

test('undo and redo go on after a reload', async () => {
  await type('2-3')
  await press('Delete row 0')
  await press('Invert')
  await press('Undo')
  await page.reload()
  await expectRows(999_999)
  assert.deepEqual(await selectedRows(), ['Row 1', 'Row 2'])
  await press('Redo')
  await expectCount(999_997)
  for (let n = 0; n < 2; n++) await press('Undo')
  await expectRows(1_000_000)
  assert.deepEqual(await selectedRows(), ['Row 2', 'Row 3'])
  await press('Undo')
  await expectCount(0)
  assert.ok(await page.getByRole('button', { name: 'Undo' }).isDisabled())
})

test('the store has the options of the Redux entry, so DevTools is given members', async () => {
  // A stand-in for the extension, which shows what its sanitizers return.
  await page.addInitScript(() => {
    window.__REDUX_DEVTOOLS_EXTENSION_COMPOSE__ = (options) => (enhancer) => (createStore) => (reducer, state) =>
      enhancer(createStore)((before, action) => {
        const after = reducer(before, action)
        window.shown = [options.actionSanitizer(action).payload, options.stateSanitizer(after).versions.at(-1).selected]
        return after
      }, state)
  })
  await page.reload()
  await row(9).click()
  await type('1-3')
  await expectCount(4)
  assert.deepEqual(await page.evaluate(() => window.shown), ['BitSet(3) {1-3}', 'BitSet(4) {1-3,9}'])
})

test('a selection that was saved without its history opens', async () => {
  await page.evaluate(() => localStorage.setItem('selection', '{"bitset":1,"level":0,"root":[1,3,14]}'))
  await page.reload()
  await expectCount(3)
})

test('the selection is restored after a reload', async () => {
  await type('2-5, 9, 14-17, 250000-749999')
  await row(11).click()
  await expectCount(500_010)
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT })
  await page.reload()
  await expectCount(500_010)
  await row(11).click()
  await expectCount(500_009)
})

test('a save that cannot be read is reported, and an edit keeps it under a key of its own', async () => {
  const kept = {}
  for (const [saved, message] of [
    ['{"bitset":1,"lev', /restored\. Unterminated string in JSON/],
    ['{"bitset":1,"level":0,"root":[1,9,3]}', 'the number of set bits'],
    ['{"bitset":2}', 'newer'],
    ['{"selections":["AQ=="],"rowCounts":[5],"position":0}', /restored\. At byte 0, /],
    ['{"selections":[],"rowCounts":5}', 'restored. A value has the wrong type.'],
    ['{"selections":[],"rowCounts":[],"position":0}', 'incomplete'],
    ['{"selections":["OjAAAAAAAAA="],"rowCounts":[0],"position":0}', 'impossible'],
    ['{"bitset":1,"level":3,"root":2000000}', 'rows that do not exist'],
  ]) {
    await page.evaluate((text) => localStorage.setItem('selection', text), saved)
    await page.reload()
    await expectAlert(message)
    for (const n of [0, 1]) await row(n).click()
    await expectCount(2)
    const [, key] = /kept in localStorage, as "(.*)"/.exec(await page.getByRole('alert').textContent())
    kept[key] = saved
  }
  const { selection, ...others } = await page.evaluate(() => ({ ...localStorage }))
  assert.deepEqual([others, Object.keys(kept).length, JSON.parse(selection).position], [kept, 8, 2])
})

test('where there is no room to keep such a save, it is not overwritten', async () => {
  // Chromium gives a site 5 Mi characters.
  await page.evaluate(() => localStorage.setItem('selection', 'x'.repeat(3e6)))
  await page.reload()
  await row(0).click()
  await expectAlert(/could not be saved\. An unreadable old save is in the way.* Remove "selection" from localStorage/)
  assert.equal(await page.evaluate(() => localStorage.getItem('selection').length), 3e6)
  await page.evaluate(() => localStorage.removeItem('selection'))
  await row(1).click()
  await page.getByRole('alert').waitFor({ state: 'detached' })
  await page.reload()
  await expectCount(2)
})
