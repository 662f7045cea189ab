// The reference's layout and its menu, from a phone's width to a desktop's.
import assert from 'node:assert/strict'
import { after, before, test } from 'node:test'
import { chromium, devices } from 'playwright-core'
import { launchOptions } from '../support/engines/chromium.js'
import { PAGES, openIn } from './site.js'

const MANUAL = ['index.html', ...PAGES.filter((file) => file.startsWith('documents'))]
const PERFORMANCE = 'documents/Performance.html'
const screen = (width) => ({ viewport: { width, height: 800 } })
// TypeDoc listens for touches only under a phone's user agent.
const PHONE = { ...devices['Pixel 7'], ...screen(375) }

let browser
before(async () => (browser = await chromium.launch(launchOptions())))
after(() => browser?.close())

async function newPage(t, options) {
  const page = await browser.newPage(options)
  t.after(() => page.close())
  return page
}

test('no page is wider than a screen of 375, 768 or 1,024 px', async (t) => {
  const [page, tooWide] = [await newPage(t), []]
  assert.ok(PAGES.length > 100)
  for (const file of PAGES) {
    await openIn(page, file)
    for (const width of [375, 768, 1024]) {
      await page.setViewportSize(screen(width).viewport)
      if ((await page.evaluate(() => document.documentElement.scrollWidth)) > width) tooWide.push(`${file} at ${width}`)
    }
  }
  assert.deepEqual(tooWide, [])
})

/** Runs in the page. Gives the names in its tables' code that lie on more than one line. */
function brokenNames() {
  const texts = [...document.querySelectorAll('td code')].flatMap((code) => [...code.childNodes])
  return texts.flatMap((text) =>
    [...text.textContent.matchAll(/\w+/g)].flatMap(({ 0: name, index }) => {
      const range = new Range()
      range.setStart(text, index)
      range.setEnd(text, index + name.length)
      return range.getClientRects().length > 1 ? name : []
    }),
  )
}

for (const width of [375, 1280]) {
  test(`at ${width} px, the names in tables are whole`, async (t) => {
    const page = await newPage(t, screen(width))
    for (const file of MANUAL) {
      await openIn(page, file)
      assert.deepEqual(await page.evaluate(brokenNames), [], file)
    }
  })
}

test('on a phone, the code of the README and the guide keeps its lines, and scrolls to their ends', async (t) => {
  const page = await newPage(t, PHONE)
  for (const file of ['index.html', 'documents/Guide.html']) {
    await openIn(page, file)
    const blocks = await page.locator('pre > code').all()
    assert.ok(blocks.length > 3)
    for (const block of blocks) {
      const { wrapped, hidden } = await block.evaluate((code) => {
        code.scrollLeft = 9999
        const wrapped = [...code.children].filter((token) => token.getClientRects().length > 1).length
        return { wrapped, hidden: code.scrollWidth - code.clientWidth - code.scrollLeft }
      })
      assert.ok(wrapped === 0 && hidden <= 1, await block.innerText())
    }
  }
})

test('on a phone, no text in a table of examples is wrapped', async (t) => {
  const page = await newPage(t, PHONE)
  for (const file of ['Lists_as_text', 'Base64,_hex_and_binary']) {
    await openIn(page, `documents/${file}.html`)
    const texts = page.locator('table:has(th:text-is("Text")) td:first-child code')
    const wrapped = (all) => all.filter((code) => code.getClientRects().length > 1).map((code) => code.textContent)
    assert.ok((await texts.count()) > 30)
    assert.deepEqual(await texts.evaluateAll(wrapped), [])
  }
})

test('on a desktop, each page has its own menu, and no table needs scrolling', async (t) => {
  const [page, scrolling] = [await newPage(t, screen(1280)), []]
  for (const file of MANUAL) {
    await openIn(page, file)
    for (const heading of ['Settings', 'On This Page'])
      assert.ok(await page.locator('.page-menu').getByText(heading).isVisible(), `${file} shows ${heading}`)
    for (const table of await page.locator('table').all())
      if (await table.evaluate((box) => box.scrollWidth > box.clientWidth)) scrolling.push(await table.innerText())
  }
  assert.deepEqual(scrolling, [])
})

async function expectMenuInView(page) {
  const menu = page.locator('.col-sidebar')
  await menu.waitFor()
  await menu.evaluate((element) => Promise.allSettled(element.getAnimations().map(({ finished }) => finished)))
  const { x, width } = await menu.boundingBox()
  assert.ok(x >= 0 && Math.round(x + width) <= page.viewportSize().width, `the menu is from ${x} to ${x + width}`)
}

const menuCloses = (page) => page.locator('.col-sidebar').waitFor({ state: 'hidden' })

test('on a phone, a tap opens the menu in view, and a tap beside it closes it', async (t) => {
  const page = await newPage(t, PHONE)
  for (const file of ['index.html', PERFORMANCE, 'modules/persistent-bitset.html']) {
    await openIn(page, file)
    await page.getByRole('link', { name: 'Menu', exact: true }).tap()
    await expectMenuInView(page)
    await page.touchscreen.tap(10, 400)
    await menuCloses(page)
  }
})

for (const [device, options] of Object.entries({ 'a phone': PHONE, 'a narrow window': screen(375) })) {
  test(`in ${device}, the keyboard opens the menu in view, and Escape, a link or a click closes it`, async (t) => {
    const page = await newPage(t, options)
    await openIn(page, PERFORMANCE)
    for (let stops = 0; stops < 3; stops++) await page.keyboard.press('Tab')
    async function open() {
      await page.keyboard.press('Enter')
      await expectMenuInView(page)
      assert.equal(await page.locator('.col-sidebar :focus').count(), 1)
    }

    await open()
    await page.keyboard.press('Escape')
    await menuCloses(page)

    await open()
    await page.mouse.click(10, 400)
    await menuCloses(page)

    await page.getByRole('link', { name: 'Menu', exact: true }).focus()
    await open()
    await page.locator('.page-menu').getByRole('link', { name: 'Method' }).press('Enter')
    await menuCloses(page)
    assert.match(page.url(), /#method$/)
  })
}

for (const [device, options, press] of [
  ['a phone', PHONE, 'tap'],
  ['a narrow window', screen(375), 'click'],
]) {
  test(`in ${device}, a menu that the pointer opened and Escape closed opens again`, async (t) => {
    const page = await newPage(t, options)
    await openIn(page, PERFORMANCE)
    for (let round = 0; round < 2; round++) {
      await page.getByRole('link', { name: 'Menu', exact: true })[press]()
      await expectMenuInView(page)
      await page.keyboard.press('Escape')
      await menuCloses(page)
    }
  })
}

test('on a phone, each figure keeps its size, and scrolls to its end in a box', async (t) => {
  const page = await newPage(t, PHONE)
  let figures = 0
  for (const file of MANUAL) {
    await openIn(page, file)
    for (const figure of await page.locator('.col-content img').all()) {
      const fullWidth = await figure.evaluate((image) => ((image.parentElement.scrollLeft = 9999), image.naturalWidth))
      const { x, width } = await figure.boundingBox()
      assert.ok(width === fullWidth && x + width <= 375, `${file}: ${width} px wide, from ${x}`)
      figures++
    }
  }
  assert.equal(figures, 4)
})

test('on a phone, each number of "By engine" can be seen beside its work and its peer', async (t) => {
  const page = await newPage(t, PHONE)
  await openIn(page, PERFORMANCE)
  const rows = page.locator('#by-engine ~ table').first().locator('tbody tr')
  for (const label of await rows.locator('td:first-child').allInnerTexts())
    assert.match(label, /^\w.+: (our time|immutable|typedfastbitset|roaring)$/)
  const [label, ...numbers] = await rows.nth(1).locator('td').all()
  assert.equal(numbers.length, 5)
  for (const number of numbers) {
    await number.evaluate((cell) => cell.scrollIntoView({ inline: 'end', behavior: 'instant' }))
    const [left, right] = [await label.boundingBox(), await number.boundingBox()]
    assert.ok(
      left.x >= 0 && left.x + left.width <= right.x + 1 && right.x + right.width <= 375,
      JSON.stringify([left, right]),
    )
  }
})
