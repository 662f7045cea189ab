// Runs a module in the engine of a browser, and calls its exports from Node.
import { buildSync } from 'esbuild'
import { startChromium } from './chromium.js'
import { startFirefox } from './firefox.js'
import { startJsc } from './jsc.js'

/** Each takes a script that defines `answer`, and has a `send` that gives it a line of text and returns its line. */
const STARTERS = { chromium: startChromium, firefox: startFirefox, jsc: startJsc }

export const ENGINES = Object.keys(STARTERS)

const ANSWER = `globalThis.answer = (request) => {
  const [name, ...args] = JSON.parse(request)
  try {
    return JSON.stringify({ result: exported[name](...args) })
  } catch (error) {
    return JSON.stringify({ error: error + '\\n' + error?.stack })
  }
}`

/** Bundles `contents`, whose imports start from `resolveDir`. Arguments and results travel as JSON. */
export async function startEngine(engine, contents, resolveDir) {
  const [{ text }] = buildSync({
    stdin: { contents, resolveDir },
    bundle: true,
    globalName: 'exported',
    write: false,
  }).outputFiles
  const { name, send, stop } = await STARTERS[engine](`${text}\n${ANSWER}`)
  async function ask(...call) {
    const { result, error } = JSON.parse(await send(JSON.stringify(call)))
    if (error) throw new Error(`in ${name}: ${error}`)
    return result
  }
  return { name, ask, stop }
}
