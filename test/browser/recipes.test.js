// The manual's advice for grids, Solid and forms, in the real packages.
import assert from 'node:assert/strict'
import { after, before, test } from 'node:test'
import { chromium } from 'playwright-core'
import { launchOptions } from '../support/engines/chromium.js'
import { recipeSource } from '../support/manual.js'
import { scriptOf } from './pages.js'

let browser
before(async () => (browser = await chromium.launch(launchOptions())))
after(() => browser?.close())

async function open(content) {
  const page = await browser.newPage({ viewport: { width: 1400, height: 800 } })
  await page.addScriptTag({ content })
  return page
}

const NAMES = ['fromModel', 'toModel', 'selectedIds', 'toRowSelection', 'updated']
const grids = scriptOf(
  'grids.jsx',
  `import { functionalUpdate } from '@tanstack/react-table'
   import * as B from 'persistent-bitset'
   ${recipeSource('tables', NAMES)}
   export { ${NAMES} }`,
)

const box = (grid, id) => grid.locator(`[data-id="${id}"] input`)
const STEPS = {
  click: (grid, id) => box(grid, id).click(),
  shift: (grid, id) => box(grid, id).click({ modifiers: ['Shift'] }),
  all: (grid) => grid.getByRole('checkbox', { name: /select all rows/i }).click(),
  sort: (grid) => grid.getByText('rank', { exact: true }).click(),
  filter: (grid, parity) => grid.evaluate(({ id }, value) => window.grids[id].filter(value), parity),
}

/** What a person sees, and what the program is told, once the page has drawn. */
const stateOf = (grid) =>
  grid.evaluate(async (element) => {
    for (let frames = 0; frames < 3; frames++) await new Promise(requestAnimationFrame)
    return {
      rows: [...element.querySelectorAll('div[data-id]:has(input)')].map((row) => [
        row.dataset.id,
        row.querySelector('input').checked,
      ]),
      footer: /\d+ rows? selected/.exec(element.innerText)?.[0],
      selected: window.grids[element.id].selected().sort(),
    }
  })

const SIX = [0, 1, 2, 3, 4, 5].map((n) => `click ${100 + n}`).join(', ')

// Each ends with the last digits of the ids that MUI's grid and TanStack Table then have selected.
for (const [script, ...expected] of [
  [`${SIX}, filter odd`, '135', '012345'],
  ['click 101, shift 108, filter even, click 100, filter, click 104', '0268', '01235678'],
  ['all, click 103, filter odd, click 105, filter, sort', '01246789', '01246789'],
  ['filter odd, all, click 107, filter, click 100', '01359', '01359'],
  ['sort, click 103, shift 102, all, all, click 109', '9', '9'],
  ['sort, click 103, shift 102', '2369', '2369'],
]) {
  for (const [n, kind] of ['mui', 'tanstack'].entries()) {
    test(`${kind}, with the recipe and on its own: ${script}`, async () => {
      const page = await open(grids)
      const [ours, alone] = ['ours', 'alone'].map((copy) => page.locator(`#${kind}-${copy}`))
      for (const step of script.split(', ')) {
        const [action, argument] = step.split(' ')
        for (const grid of [ours, alone]) await STEPS[action](grid, argument)
        assert.deepEqual(await stateOf(ours), await stateOf(alone), `after ${step}`)
      }
      assert.equal((await stateOf(ours)).selected.map((id) => id % 10).join(''), expected[n])
      await page.close()
    })
  }
}

test("Solid's signal, set({ rows }) and produce keep the old version, and a path and reconcile do not", async () => {
  const page = await open(scriptOf('state.js'))
  const { signal, object, produce, path, reconcile } = await page.evaluate(() => window.solid())
  const versions = ['1,7,5000-5001', '1,5000-5001']
  assert.deepEqual([signal, object, produce], [versions, versions, versions])
  for (const [old] of [path, reconcile]) assert.notEqual(old, versions[0])
})

test('react-hook-form keeps an edited set through a reset with useController, and not without', async () => {
  const page = await open(scriptOf('state.js'))
  assert.deepEqual(await page.evaluate(() => window.form(true)), ['1-3', 'new'])
  assert.deepEqual(await page.evaluate(() => window.form(false)), ['33-35', 'new'])
})
