// The example page's list on dense, small and high-contrast screens.
import assert from 'node:assert/strict'
import { after, afterEach, before, describe, test } from 'node:test'
import { chromium } from 'playwright-core'
import { launchOptions } from '../support/engines/chromium.js'
import { openExample, serveExample } from './example.js'

const LAST = 999_999
/** One notch of a wheel in Chromium on Linux, in pixels. On Windows it is 100. */
const NOTCH = 120
let server, page, close

before(async () => (server = await serveExample()))
after(() => server?.close())

/** Gives the tests around it a browser, with its scroll bars shown, and returns what opens the page there. */
function withBrowser(...flags) {
  const { args, ...options } = launchOptions()
  let browser
  before(async () => {
    browser = await chromium.launch({ ...options, args: [...args, ...flags], ignoreDefaultArgs: ['--hide-scrollbars'] })
  })
  afterEach(() => close())
  after(() => browser?.close())
  return async (options) => void ({ page, close } = await openExample(server, browser, options))
}

const list = () => page.getByRole('listbox')
const row = (n) => page.locator(`#row-${n}`)

/** The rows that a click near their top and near their bottom would hit, once scrolling has stopped. */
const rowsInView = () =>
  list().evaluate(async (box) => {
    for (let still = 0, top; still < 5; top = box.scrollTop) {
      await new Promise(requestAnimationFrame)
      still = top === box.scrollTop ? still + 1 : 0
    }
    const isInView = (option) => {
      const { left, top, bottom } = option.getBoundingClientRect()
      // Past 2^24 device pixels, Chromium's positions are off by up to two, and its hit test by one more.
      return [top + 4, bottom - 4].every((y) => document.elementFromPoint(left + 20, y) === option)
    }
    return [...box.querySelectorAll('[role=option]')].filter(isInView).map(({ id }) => Number(id.slice('row-'.length)))
  })

async function expectInView(n) {
  const rows = await rowsInView()
  assert.ok(rows.includes(n), `row ${n} is not among ${rows}`)
}

async function wheel(pixels) {
  await list().hover()
  const scrolled = await list().evaluateHandle((box) => ({
    done: new Promise((resolve, reject) => {
      box.addEventListener('scroll', resolve, { once: true })
      setTimeout(reject, 30_000, new Error('The wheel did not scroll the list.'))
    }),
  }))
  await page.mouse.wheel(0, pixels)
  await scrolled.evaluate(({ done }) => done.then(() => {}))
  return rowsInView()
}

function blockSaving() {
  Storage.prototype.setItem = () => {
    throw new DOMException('The quota has been exceeded.', 'QuotaExceededError')
  }
}

async function expectKeysToReachBothEnds() {
  await list().focus()
  for (const [keys, active] of [
    ['End', LAST],
    ['PageUp PageUp', LAST - 40],
    ['ArrowUp', LAST - 41],
    ['PageDown PageDown ArrowDown', LAST],
    ['Home', 0],
    ['PageDown PageDown', 40],
    ['ArrowDown', 41],
  ]) {
    for (const key of keys.split(' ')) await page.keyboard.press(key)
    assert.equal(await list().getAttribute('aria-activedescendant'), `row-${active}`)
    await expectInView(active)
  }
}

// Playwright's `deviceScaleFactor` only emulates a scale, and hides the cap on an element's height.
for (const scale of [1, 1.25, 2.2, 3, 4]) {
  describe(`at a scale of ${scale}`, { timeout: 120_000 }, () => {
    const open = withBrowser(`--force-device-scale-factor=${scale}`, '--window-size=900,900')

    test('the keys reach both ends, and the active row stays in view', async () => {
      await open({ viewport: null })
      assert.equal((await page.evaluate(() => devicePixelRatio)).toFixed(2), scale.toFixed(2))
      await expectKeysToReachBothEnds()
    })

    test('the wheel reaches both ends, and a notch skips no row', async () => {
      await open({ viewport: null })
      for (const [jump, notch] of [
        [0, NOTCH],
        [4e6, NOTCH],
        [1e8, -NOTCH],
      ]) {
        let rows = await (jump ? wheel(jump) : rowsInView())
        if (notch < 0) assert.equal(rows.at(-1), LAST)
        for (let n = 0; n < 3; n++) {
          const next = await wheel(notch)
          const moved = Math.sign(notch) * (next[0] - rows[0])
          assert.ok(moved > 0 && moved <= rows.length, `from ${rows} to ${next}`)
          rows = next
        }
      }
      await wheel(1e8)
      await row(LAST).click()
      assert.deepEqual(await page.getByRole('option', { selected: true }).allTextContents(), [`Row ${LAST}`])
      assert.equal((await wheel(-1e8))[0], 0)
    })

    test('inserting rows at the end leaves the view in place, and the wheel reaches them', async () => {
      await open({ viewport: null })
      await list().press('End')
      const before = await rowsInView()
      await page.getByRole('button', { name: 'Insert' }).click({ clickCount: 5 })
      assert.deepEqual(await rowsInView(), before)
      assert.equal((await wheel(NOTCH)).at(-1), LAST + 5)
    })
  })
}

describe('at the usual scale', { timeout: 120_000 }, () => {
  const open = withBrowser()

  test('Space brings the active row into view', async () => {
    await open()
    await row(15).click()
    assert.ok((await wheel(50_000))[0] > 1000)
    await page.keyboard.press('Space')
    await expectInView(15)
    assert.equal(await row(15).getAttribute('aria-selected'), 'false')
  })

  test('the list names its active row only while that row is in the page', async () => {
    await open()
    await row(3).click()
    await wheel(NOTCH)
    assert.deepEqual([await row(3).count(), await list().getAttribute('aria-activedescendant')], [0, null])
    await wheel(-NOTCH)
    assert.deepEqual([await row(3).count(), await list().getAttribute('aria-activedescendant')], [1, 'row-3'])
  })

  for (const [width, problem] of [[320], [420], [520], [660], [760], [520, 'restored'], [520, 'saved']]) {
    test(`at ${width} pixels, moving and selecting leave the list in place${problem ? `, if nothing can be ${problem}` : ''}`, async () => {
      await open({ viewport: { width, height: 900 } })
      if (problem === 'saved') await page.evaluate(blockSaving)
      if (problem === 'restored')
        await page.evaluate(() => localStorage.setItem('selection', '{')).then(() => page.reload())
      const layout = async () => [await list().boundingBox(), await page.locator('body').boundingBox()]
      const before = await layout()
      const { x, y } = await row(18).boundingBox()
      await row(12).click()
      await page.keyboard.down('Shift')
      await page.mouse.click(x + 20, y + 8)
      await page.keyboard.up('Shift')
      assert.equal(await page.getByRole('option', { selected: true }).count(), 7)
      for (const key of ['PageDown', 'End', 'Shift+Space', 'Control+a', 'Home', 'Control+z', 'Control+z']) {
        await page.keyboard.press(key)
        assert.deepEqual(await layout(), before, key)
      }
    })
  }

  for (const width of [320, 520, 900]) {
    test(`at ${width} pixels, a click leaves the list in place whatever the box last said`, async () => {
      await open({ viewport: { width, height: 1000 } })
      const [box, status] = [page.getByLabel('Ranges'), page.locator('form').getByRole('status')]
      // A short summary, the same again, one that wraps, and an error.
      for (const text of ['0-20', '0-20', '0-20 31 33 35 37 39 41 43 5000-', '9-3']) {
        await box.fill(text)
        await box.press('Enter')
        await page
          .locator('form')
          .getByText(/^Read as|backward/)
          .waitFor()
        const [before, { x, y }] = [await list().boundingBox(), await row(10).boundingBox()]
        for (const cleared of [['Row 10'], []]) {
          await page.mouse.click(x + 20, y + 8)
          const unselected = await page.getByRole('option', { selected: false, name: /^Row 1?\d$/ }).allTextContents()
          assert.deepEqual([unselected, await list().boundingBox()], [cleared, before], text)
          assert.equal(await status.ariaSnapshot(), '- status')
        }
      }
    })
  }

  test('a stale summary shows nothing, and gives up its room when the user types', async () => {
    await open()
    const [box, status] = [page.getByLabel('Ranges'), page.locator('form').getByRole('status')]
    const before = await list().boundingBox()
    await box.fill('0-20')
    await box.press('Enter')
    await row(10).click()
    const stale = await status.screenshot()
    assert.deepEqual(stale, await status.screenshot({ style: '[role=status] { opacity: 0 }' }))
    await box.fill('7')
    assert.deepEqual(await list().boundingBox(), before)
  })

  test('a problem with storage is in view, and does not hide the active row', async () => {
    await open({ viewport: { width: 320, height: 500 } })
    await page.evaluate(blockSaving)
    await row(0).click()
    await expectKeysToReachBothEnds()
    const { y, height } = await page.getByRole('alert').boundingBox()
    assert.ok(y > 0 && y + height <= 500)
  })

  test('in a window that is shorter than the list, the active row stays in view', async () => {
    await open({ viewport: { width: 480, height: 270 } })
    await expectKeysToReachBothEnds()
  })

  test('at 320 pixels wide, a row is one whole line', async () => {
    await open({ viewport: { width: 320, height: 680 } })
    // Large sizes widen the table.
    await list().press('Control+a')
    await list().press('End')
    const measured = await row(999_978).evaluate((option) => ({
      height: option.offsetHeight,
      overflows: [option, document.documentElement].map((box) => box.scrollWidth > box.clientWidth),
    }))
    assert.deepEqual(measured, { height: 16, overflows: [false, false] })
  })

  test('a list of few rows shows them all, and one that shrinks keeps its end in view', async () => {
    await open()
    for (const count of [3, 23]) {
      const saved = { selections: ['OjAAAAAAAAA='], rowCounts: [count], position: 0 }
      await page.evaluate((text) => localStorage.setItem('selection', text), JSON.stringify(saved))
      await page.reload()
      await list().press('End')
      await expectInView(count - 1)
      await page.getByRole('button', { name: 'Delete' }).click()
      assert.deepEqual(await rowsInView(), [...Array(count - 1).keys()])
    }
  })

  for (const colorScheme of ['light', 'dark']) {
    test(`with ${colorScheme} forced colours, a selected row stands out`, async () => {
      await open({ forcedColors: 'active', colorScheme })
      await row(3).click()
      await row(8).click({ modifiers: ['Shift'] })
      /** A picture of a part of the row that has no text. */
      async function groundOf(n) {
        const { x, y } = await row(n).boundingBox()
        return (await page.screenshot({ clip: { x: x + 200, y: y + 4, width: 8, height: 8 } })).toString('base64')
      }
      assert.equal(await groundOf(3), await groundOf(7))
      assert.notEqual(await groundOf(7), await groundOf(9))
    })
  }
})
