import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

/** Playwright's options for the browser in CHROMIUM, or the first on the PATH. */
export function launchOptions() {
  const candidates = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
  )
  const executablePath = process.env.CHROMIUM ?? candidates.find((path) => existsSync(path))
  if (!executablePath) throw new Error('Chromium is not on the PATH; install it, or set CHROMIUM to its path')
  return {
    executablePath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  }
}

export async function startChromium(script) {
  const browser = await chromium.launch(launchOptions())
  const page = await browser.newPage()
  await page.addScriptTag({ content: script })
  return {
    name: `Chromium ${browser.version().split('.')[0]}`,
    send: (request) => page.evaluate((text) => globalThis.answer(text), request),
    stop: () => browser.close(),
  }
}
