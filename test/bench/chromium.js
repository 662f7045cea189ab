// The same rows in Chromium, whose small integers have 31 bits where Node's have 32.
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { chromium } from 'playwright-core'
import { launchOptions } from '../support/chromium.js'

function scriptFor({ peer, build, condition }) {
  const entry = (file) => JSON.stringify(join(build, file))
  const library = peer
    ? `import library from './libraries/${peer}.js'`
    : `import * as B from ${entry('index.js')}
       import * as C from ${entry('codecs.js')}
       import { adapt } from './libraries/persistent-bitset.js'
       const library = adapt({ ...B }, { ...C })`
  const contents = `${library}
    import { contestant } from './measure.js'
    globalThis.start = (json) => void (globalThis.methods = contestant(library, JSON.parse(json), '${condition}'))`
  const stdin = { contents, resolveDir: import.meta.dirname }
  return buildSync({ stdin, bundle: true, write: false }).outputFiles[0].text
}

/** Like `startWorker`, in a browser of its own. */
export async function startPage(job, dataSets) {
  const browser = await chromium.launch(launchOptions())
  const page = await browser.newPage()
  await page.addScriptTag({ content: scriptFor(job) })
  await page.evaluate((json) => globalThis.start(json), JSON.stringify(dataSets))
  return {
    ask: (...call) => page.evaluate(([method, argument]) => globalThis.methods[method](argument), call),
    stop: () => browser.close(),
    version: browser.version().split('.')[0],
  }
}
