// Every link of the reference site that stays within it.
import assert from 'node:assert/strict'
import { existsSync, readFileSync } from 'node:fs'
import { test } from 'node:test'
import { inflateSync } from 'node:zlib'
import { PAGES, SITE } from './site.js'

const read = (path) => readFileSync(new URL(path, SITE), 'utf8')
const captures = (text, pattern) => [...text.matchAll(pattern)].map(([, capture]) => capture)

function isDead(url) {
  if (url.protocol !== 'file:') return false
  if (!url.href.startsWith(SITE.href) || !existsSync(url)) return true
  return url.hash !== '' && !read(url).includes(` id="${decodeURIComponent(url.hash.slice(1))}"`)
}

function deadAmong(links, page = '') {
  assert.ok(links.length > 0)
  return [...new Set(links)].filter((link) => isDead(new URL(link, SITE + page))).map((link) => `${page} ${link}`)
}

test('each link, anchor and image of each page leads somewhere', () => {
  assert.ok(PAGES.length > 100)
  assert.deepEqual(
    PAGES.flatMap((page) => deadAmong(captures(read(page), / (?:href|src)="([^"]*)"/g), page)),
    [],
  )
})

for (const script of ['navigation', 'search', 'hierarchy']) {
  test(`so does each link that a script adds for the ${script}`, () => {
    const [packed] = captures(read(`assets/${script}.js`), /"(.*)"/g)
    const json = inflateSync(Buffer.from(packed, 'base64')).toString()
    assert.deepEqual(deadAmong(captures(json, /"(?:path|url)":"([^"]*)"/g)), [])
  })
}
