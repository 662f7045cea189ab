// The same rows in Chromium, whose small integers have 31 bits where Node's have 32.
import { buildSync } from 'esbuild'
import { chromium } from 'playwright-core'
import { compare } from './measure.js'
import { launchOptions } from '../support/chromium.js'

/** The browser rounds its clock to 0.1 ms. */
const SHORTEST_SAMPLE_MS = 5

async function openContestant(browser, library, dataSets) {
  const contents = `
    import library from './libraries/${library}.js'
    import { contestant } from './measure.js'
    globalThis.start = (json) => void (globalThis.methods = contestant(library, JSON.parse(json), ${SHORTEST_SAMPLE_MS}))`
  const [script] = buildSync({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    write: false,
  }).outputFiles
  const page = await browser.newPage()
  await page.addScriptTag({ content: script.text })
  await page.evaluate((json) => globalThis.start(json), JSON.stringify(dataSets))
  return (...call) => page.evaluate(([method, argument]) => globalThis.methods[method](argument), call)
}

export async function compareInChromium(libraries, dataSets, rowNames, progress) {
  const browser = await chromium.launch(launchOptions())
  try {
    const askers = {}
    for (const library of libraries) askers[library] = await openContestant(browser, library, dataSets)
    const results = await compare(
      askers,
      dataSets.map(({ name }) => name),
      rowNames,
      progress,
    )
    return { results, version: browser.version().split('.')[0] }
  } finally {
    await browser.close()
  }
}
