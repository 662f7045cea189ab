// The manual's advice for grids, Solid, trackers of reads and forms, in the real packages.
import assert from 'node:assert/strict'
import { after, before, describe, test } from 'node:test'
import { chromium } from 'playwright-core'
import { launchOptions } from '../support/engines/chromium.js'
import { inlineCode, recipeSource } from '../support/manual.js'
import { scriptOf } from './pages.js'

let browser
before(async () => (browser = await chromium.launch(launchOptions())))
after(() => browser?.close())

async function open(content) {
  const page = await browser.newPage({ viewport: { width: 1400, height: 800 } })
  await page.addScriptTag({ content })
  return page
}

/** The result of a function that a script puts on `window`, in a page of its own. */
async function callIn(script, name, ...args) {
  const page = await open(script)
  return page.evaluate(([name, args]) => window[name](...args), [name, args]).finally(() => page.close())
}

const NAMES = [
  'fromModel',
  'toModel',
  'selectedIds',
  'toRowSelection',
  'updated',
  'enableRowSelection',
  'checkboxOf',
  'useGridSelection',
  'useTableSelection',
]
const RECIPES = `import { functionalUpdate } from '@tanstack/react-table'
  import * as B from 'persistent-bitset'
  import { useMemo, useState } from 'react'
  ${recipeSource('grids', NAMES)}
  export { ${NAMES} }`
const grids = scriptOf('grids.jsx', RECIPES)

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

describe('a grouped TanStack table', () => {
  const groups = scriptOf('groups.jsx', RECIPES)

  async function show(props) {
    const page = await open(groups)
    await page.evaluate((props) => window.show(props), props)
    return page
  }

  // Groups a, b and c have the rows 0-3, 4-6 and 7-9. A step is the box to click, with ^ for shift, and then the ids in the
  // set, and the boxes of the header and of the groups that are ticked.
  for (const [name, props, steps] of [
    ['a group', {}, ['g:a 0123 g:a', '1 023', 'g:a 0123 g:a', 'g:b 0123456 g:a g:b', 'g:a 456 g:b', 'g:b']],
    ['the rows of a group', {}, ['4 4', '5 45', '6 456 g:b', 'g:b']],
    [
      'the header',
      {},
      ['all 0123456789 all page g:a g:b g:c', 'g:b 0123789 g:a g:c', 'page 0123456789 all page g:a g:b g:c', 'all'],
    ],
    [
      'a page of collapsed groups',
      { expanded: {}, pageSize: 2 },
      ['page 0123456 page g:a g:b', 'g:a 456 g:b', 'g:a 0123456 page g:a g:b', 'page'],
    ],
    [
      'groups in groups',
      { grouping: ['g', 'h'] },
      ['g:a>h:odd 13 g:a>h:odd', 'g:a 0123 g:a g:a>h:even g:a>h:odd', '0 123 g:a>h:odd', 'g:a>h:odd 2'],
    ],
    [
      'a filter',
      { parity: 'odd' },
      ['g:a 13 g:a', 'page 13579 all page g:a g:b g:c', 'g:c 135 g:a g:b', 'all 13579 all page g:a g:b g:c', 'page'],
    ],
    ['a range', {}, ['2 2', '^7 234567 g:b']],
    ['a range that leaves out a collapsed group', { expanded: { 'g:a': true, 'g:c': true } }, ['2 2', '^7 237']],
    ['a range to a group, which takes only that group', {}, ['2 2', '^g:c 2789 g:c']],
    ['no grouping', { grouping: [] }, ['0 0', 'page 0123456789 all page', 'all']],
    ['the usual handler, which does nothing for a group', { without: 'checkboxOf' }, ['g:a', '0 0']],
  ]) {
    test(name, async () => {
      const page = await show(props)
      for (const step of steps) {
        const [box, ids = '', ...ticked] = step.split(' ')
        await page.click(`[name="${box.replace('^', '')}"]`, { modifiers: box[0] === '^' ? ['Shift'] : [] })
        const boxes = await page.locator(':checked').evaluateAll((all) => all.map(({ name }) => name).filter(isNaN))
        assert.deepEqual([await page.textContent('output'), boxes], [ids, ticked], step)
      }
      await page.close()
    })
  }

  test("without enableRowSelection, a group's id is refused", async () => {
    const page = await show({ without: 'enableRowSelection' })
    const [error] = await Promise.all([page.waitForEvent('pageerror'), page.click('[name="g:a"]')])
    assert.match(error.message, /g:a/)
    await page.close()
  })
})

describe('a component that compares two sets', () => {
  const trackers = scriptOf(
    'trackers.jsx',
    `import { trackMemo } from 'proxy-compare'
    import { getUntrackedObject } from 'react-tracked'
    export ${recipeSource('state', ['wholeSet'])}`,
  )
  const screens = (...args) => callIn(trackers, 'screens', ...args)

  for (const store of ['Valtio alone', 'react-tracked alone'])
    test(`is left stale by ${store}`, async () => assert.deepEqual(await screens(store, '1-2', ['rows 1,3']), [null]))

  test('puts proxies in the state if it edits a tracked set', () =>
    assert.rejects(screens('react-tracked alone', '1-2,5000-5001', ['flip 3']), /could not be cloned/))

  test('is left stale by Valtio if restored sets are not given to ref', async () =>
    assert.deepEqual(await screens('Valtio with ref, except on restoring', '1-2', ['restore 4-5', 'rows 4,6']), [
      'saved',
      null,
    ]))

  for (const store of ['Valtio with ref', 'react-tracked with wholeSet', 'react-tracked with useSelector']) {
    test(`is rendered by ${store} when a set changes, and only then`, async () => {
      const steps = [
        ['rows 1,3', 'edited'],
        ['set 3', null],
        ['other', null],
        ['save', 'saved'],
        ['flip 5000', 'edited'],
        ['flip 5000', 'saved'],
        ['rows 1-2,5000-5001', 'edited'],
        ['save', 'saved'],
        ['rows 1,3,5000-5001', 'edited'],
        ['empty', 'edited'],
        ['save', 'saved'],
        ['flip 127', 'edited'],
        ['rows null', 'none'],
        ['empty', 'saved'],
        ['restore 4-5', 'saved'],
        ['rows 4,6', 'edited'],
        ['restore 4-5', 'saved'],
        ['remount', 'saved'],
        ['rows 4,6', 'edited'],
      ]
      const [edits, expected] = [0, 1].map((n) => steps.map((step) => step[n]))
      assert.deepEqual(await screens(store, '1-2', edits), expected)
    })
  }
})

test("Solid's signal, set({ rows }) and produce keep the old version, and a path and reconcile do not", async () => {
  const { signal, object, produce, path, reconcile } = await callIn(scriptOf('solid.js'), 'solid')
  const versions = ['1,7,5000-5001', '1,5000-5001']
  assert.deepEqual([signal, object, produce], [versions, versions, versions])
  for (const [old] of [path, reconcile]) assert.notEqual(old, versions[0])
})

const AS_TEXT = `import * as B from 'persistent-bitset'
  export const write = (field, next) => ${inlineCode('state', 'field.onChange')}
  export const read = (field) => ${inlineCode('state', 'field.value')}`

test('redux-form loses a click on index 0, unless the field holds text', async () => {
  const form = scriptOf('redux-form.jsx', AS_TEXT)
  assert.deepEqual(await callIn(form, 'clicks', 'set', [0]), [''])
  assert.deepEqual(await callIn(form, 'clicks', 'text', [0, 0, 1, 0, 1]), ['0', '', '1', '0-1', '0'])
})

describe('react-hook-form, with the field on a tab', () => {
  const form = scriptOf('form.jsx', AS_TEXT)

  /** Each sequence has a reset, which must also give the form's other field its new value. */
  async function seen(way, steps) {
    const { rows, title } = await callIn(form, 'form', way, steps)
    assert.equal(title, 'new')
    return rows
  }

  test('keeps text whole while the field mounts late, unmounts and mounts again', async () => {
    // Each step is followed by what the form would submit, and by what the field shows.
    const steps = [
      ['keepDefault 7-8', '7-8', ''],
      ['keepDirty 40-41', '7-8', ''],
      ['open', '7-8', '7-8'],
      ['edit 1-3', '1-3', '1-3'],
      ['close', '1-3', ''],
      ['keepDirty 33-34', '1-3', ''],
      ['reset 5000', '5000', ''],
      ['keepDirty 0,9007199254740990', '0,9007199254740990', ''],
      ['open', '0,9007199254740990', '0,9007199254740990'],
      ['edit', '', ''],
      ['close', '', ''],
      ['keepDirty 9', '', ''],
      ['open', '', ''],
    ]
    assert.deepEqual(
      await seen(
        'text',
        steps.map(([step]) => step),
      ),
      steps.map(([, ...values]) => values),
    )
  })

  for (const [name, steps, mixed] of [
    ['has not been opened', 'keepDefault 7-8, keepDirty 40-41', '39-40'],
    ['is written by setValue alone', 'setValue 1-3, keepDirty 33-34', '33-35'],
    ['was opened and closed', 'open, close, reset 1-2, keepDefault 7-8, keepDirty 40-41', '39-40'],
  ]) {
    test(`mixes two sets into a well-formed one if the field ${name}`, async () =>
      assert.deepEqual((await seen('set', steps.split(', '))).at(-1), [mixed, '']))
  }

  test('keeps a set whole if its field is always mounted', async () =>
    assert.deepEqual((await seen('set', ['open', 'edit 1-3', 'keepDirty 33-34'])).at(-1), ['1-3', '1-3']))
})
