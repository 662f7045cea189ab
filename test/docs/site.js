// The built reference, for the tests that open it in Chromium.
import { readdirSync } from 'node:fs'
import { pathToFileURL } from 'node:url'

export const PAGES = readdirSync('docs/reference', { recursive: true }).filter((file) => file.endsWith('.html'))

/** A page is hidden until its script has run, and until then has no size. */
export async function openIn(page, file) {
  await page.goto(pathToFileURL(`docs/reference/${file}`).href)
  await page.locator('.col-content').waitFor()
}
