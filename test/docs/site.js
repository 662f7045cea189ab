// The built reference, for the tests that read it or open it in Chromium.
import { readdirSync } from 'node:fs'
import { pathToFileURL } from 'node:url'

export const SITE = pathToFileURL('docs/reference/')
export const PAGES = readdirSync(SITE, { recursive: true }).filter((file) => file.endsWith('.html'))

/** A page is hidden until its script has run, and until then has no size. */
export async function openIn(page, file) {
  await page.goto(new URL(file, SITE).href)
  await page.locator('.col-content').waitFor()
}
