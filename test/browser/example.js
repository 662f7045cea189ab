// Runs docs/examples/selection on Vite's development server, where React and Redux Toolkit warn the most.
import assert from 'node:assert/strict'
import { mkdtempSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'

const root = join(import.meta.dirname, '../../docs/examples/selection')

export async function serveExample() {
  const vite = await import(pathToFileURL(createRequire(join(root, 'package.json')).resolve('vite')))
  // Test files run side by side, so each server has a cache of its own.
  const cacheDir = mkdtempSync(join(tmpdir(), 'vite-'))
  const server = await vite.createServer({ root, cacheDir, logLevel: 'error', server: { host: '127.0.0.1', port: 0 } })
  await server.listen()
  return {
    url: server.resolvedUrls.local[0],
    close: () => server.close().then(() => rmSync(cacheDir, { recursive: true })),
  }
}

/** `close` fails if the page has logged a warning or an error. */
export async function openExample(server, browser, options) {
  const page = await browser.newPage(options)
  const complaints = []
  page.on('console', (message) => ['warning', 'error'].includes(message.type()) && complaints.push(message.text()))
  page.on('pageerror', (error) => complaints.push(String(error)))
  await page.goto(server.url)
  await page.getByRole('listbox').waitFor()
  return { page, close: () => page.close().then(() => assert.deepEqual(complaints, [])) }
}
