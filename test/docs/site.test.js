// The reference site, as Chromium shows it.
import assert from 'node:assert/strict'
import { readdirSync } from 'node:fs'
import { after, before, describe, test } from 'node:test'
import { chromium } from 'playwright-core'
import { launchOptions } from '../support/engines/chromium.js'
import { EXPORTS } from './exports.js'
import { openIn } from './site.js'

let browser, page
before(async () => {
  browser = await chromium.launch(launchOptions())
  page = await browser.newPage({ viewport: { width: 1280, height: 900 } })
})
after(() => browser?.close())

const open = (file) => openIn(page, file)

test('the front page has its title once, and its example fits the first screen without wrapping', async () => {
  await open('index.html')
  assert.equal(await page.locator('h1').count(), 1)
  const { bottom, wrapped, unwrapped } = await page
    .locator('pre')
    .first()
    .evaluate((block) => {
      const { bottom, height: wrapped } = block.getBoundingClientRect()
      block.style.width = '3000px'
      return { bottom, wrapped, unwrapped: block.getBoundingClientRect().height }
    })
  assert.equal(wrapped, unwrapped)
  assert.ok(bottom < 900)
})

test('the sidebar has the guide, the three entries, and then every other page in groups', async () => {
  await open('index.html')
  const groups = page.locator('#tsd-nav-container > li')
  await groups.first().waitFor()
  const titles = await groups.locator('> a, > details > summary').allInnerTexts()
  const entries = ['persistent-bitset', 'persistent-bitset/codecs', 'persistent-bitset/redux']
  assert.deepEqual(titles, ['Guide', ...entries, 'In an app', 'Exchanging and storing', 'About the library'])
  assert.equal(await groups.count(), titles.length)
  const documents = readdirSync('docs/reference/documents')
  assert.ok(documents.includes('Changelog.html'))
  assert.equal(documents.length - 1, readdirSync('docs').filter((file) => file.endsWith('.md')).length)
})

test('the module pages give each export with its summary', async () => {
  const summaries = []
  for (const module of ['', '_codecs', '_redux']) {
    await open(`modules/persistent-bitset${module}.html`)
    summaries.push(...(await page.locator('dd.tsd-member-summary').allTextContents()))
  }
  assert.equal(summaries.filter((text) => text.length > 10).length, new Set(EXPORTS.map(({ name }) => name)).size)
})

test("a function's page starts with its signatures, and has its comment once", async () => {
  for (const [name, signatures] of [
    ['set', [/^set\(bits: BitSet, index: number\)/, /^set\(index: number\)/]],
    ['toBytes', [/^toBytes\(\s*bits: BitSet/]],
  ]) {
    await open(`functions/persistent-bitset.${name}.html`)
    const parts = await page.locator('.col-content section > *').allTextContents()
    signatures.forEach((signature, n) => assert.match(parts[n], signature))
    assert.equal(await page.getByRole('heading', { name: 'Example' }).count(), 1)
  }
})

test('a signature keeps the arguments of the type that it returns', async () => {
  const searches = ['nextSetBit', 'nextClearBit', 'previousSetBit', 'previousClearBit']
  for (const [name, type] of [
    ...searches.map((name) => [name, 'Option<number>']),
    ['partition', 'Separated<BitSet, BitSet>'],
  ]) {
    await open(`functions/persistent-bitset.${name}.html`)
    const signatures = await page.locator('.tsd-signature').allTextContents()
    assert.deepEqual(
      signatures.map((text) => text.slice(-type.length)),
      [type, type],
    )
  }
})

test('"On This Page" has each heading whole', async () => {
  for (const file of readdirSync('docs/reference/documents')) {
    await open(`documents/${file}`)
    const textsOf = async (selector) => (await page.locator(selector).allTextContents()).map((text) => text.trim())
    assert.deepEqual(await textsOf('.tsd-page-navigation a'), await textsOf('.tsd-typography :is(h1, h2, h3)'), file)
  }
})

test('each function that follows rows links to "Rows that move"', async () => {
  for (const name of ['move', 'extract', 'deposit', 'splice', 'reverse']) {
    await open(`functions/persistent-bitset.${name}.html`)
    await page.locator('.col-content').getByRole('link', { name: 'Rows that move' }).click()
    assert.equal(await page.locator(':target').innerText(), 'Rows that move')
  }
})

describe('the search', () => {
  before(async () => {
    await open('index.html')
    await page.click('#tsd-search-trigger')
    // The index loads after the page, and a query before that finds nothing.
    await page.waitForFunction(() => window.searchData && !document.querySelector('#tsd-search-status').textContent)
  })

  /** The titles that it lists, without their entry. */
  async function search(query) {
    const results = page.locator('#tsd-search-results .text')
    await results.evaluateAll((old) => old.forEach((result) => result.remove()))
    await page.fill('#tsd-search-input', query)
    await results.first().waitFor()
    return (await results.allTextContents()).map((text) => text.trim().replace(/^persistent-bitset[^.]*\./, ''))
  }

  test('puts an exact name first, or second to one that differs only in case', async () => {
    const names = [...new Set(EXPORTS.map(({ name }) => name))]
    for (const name of names) {
      const same = names.filter((other) => other.toLowerCase() === name.toLowerCase())
      assert.deepEqual((await search(name)).slice(0, same.length).sort(), same.sort())
    }
  })

  test('answers each letter and digit, which between them reach every word of the index', async () => {
    for (const query of 'abcdefghijklmnopqrstuvwxyz0123456789') assert.ok((await search(query)).length > 0, query)
  })

  test('finds a function by its name elsewhere, and a page by its words', async () => {
    const first = { BitSet: 'BitSet', toggle: 'flip', contains: 'has', andNot: 'difference', popcount: 'cardinality' }
    for (const [query, title] of Object.entries(first)) assert.equal((await search(query))[0], title)
    for (const [query, title] of Object.entries({
      or: 'union',
      and: 'intersection',
      xor: 'symmetricDifference',
      not: 'complement',
      get: 'has',
      add: 'set',
      delete: 'clear',
      size: 'cardinality',
      stream: 'values',
      valueOf: 'fromBytes',
      isSubsetOf: 'isSubset',
      Safari: 'Redux Toolkit',
    })) {
      assert.ok((await search(query)).slice(0, 5).includes(title), query)
    }
  })

  test('finds the pages that a newcomer or an upgrader looks for', async () => {
    for (const [title, queries] of Object.entries({
      Changelog: ['upgrade', 'migrate', 'breaking'],
      'Storing and validating': ['old saves'],
      Guide: ['install', 'getting started'],
    })) {
      for (const query of queries) assert.equal((await search(query))[0], title, query)
    }
  })

  test('finds extract, deposit and move by their names elsewhere, and by their job', async () => {
    for (const query of ['drag', 'reorder', 'arrayMove']) assert.equal((await search(query))[0], 'move', query)
    const first = { compact: 'extract', compress: 'extract', pext: 'extract', expand: 'deposit', pdep: 'deposit' }
    for (const [query, title] of Object.entries(first)) assert.equal((await search(query))[0], title)
    const found = (await search('delete rows')).slice(0, 5)
    for (const title of ['extract', 'deposit', 'splice']) assert.ok(found.includes(title), title)
  })

  test('finds the bytes, Roaring and the page of formats by "serialize" and "deserialize", in either spelling', async () => {
    for (const [prefix, titles] of [
      ['', ['toBytes', 'toRoaring', 'Formats']],
      ['de', ['fromBytes', 'fromRoaring', 'Formats']],
    ]) {
      for (const query of [`${prefix}serialize`, `${prefix}serialise`]) {
        const found = await search(query)
        for (const title of titles) assert.ok(found.includes(title), `${query} finds ${found}`)
      }
    }
  })
})
