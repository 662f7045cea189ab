// Ranks the reference's search: an exact name first, and then a name that a summary gives in code, such as Java's `or`.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { IndexEvent, RendererEvent } from 'typedoc'

/**
 * The index gives a common word little weight, which would put `setTo` above `set`. With a mark, a name is no longer the
 * word of the prose. It is still found, because a query matches any part of a word.
 */
const marked = (text) => text.replace(/\w+/g, '_$&')

function codeInSummary(reflection) {
  const summary = (reflection.comment ?? reflection.signatures?.[0].comment)?.getShortSummary(true) ?? []
  return summary.flatMap(({ kind, text }) => (kind === 'code' ? text : [])).join(' ')
}

/** Words that people search for and the text lacks, in both spellings. Part of one is enough, such as `serialize`. */
const KEYWORDS = new Map([
  ['toBytes', 'serialize serialise'],
  ['fromBytes', 'deserialize deserialise'],
  ['toRoaring', 'serialise'],
  ['fromRoaring', 'deserialise'],
  ['extract', 'compact compress delete rows'],
  ['deposit', 'expand insert rows'],
  ['move', 'drag reorder'],
  ['Formats', 'deserialize deserialise serialization serialisation'],
  ['Guide', 'install getting started tutorial'],
  ['Changelog', 'upgrade migrate migration breaking'],
  ['Storing and validating', 'old saves'],
])

/**
 * lunr 2.3 tells the nodes of its word graph apart by joining characters and ids, with no separator. Where words have digits,
 * two nodes can get one key, and a query that reaches them throws. Ids of one width rule that out.
 */
function widenIds({ outputDirectory }) {
  const file = join(outputDirectory, 'assets/main.js')
  const script = readFileSync(file, 'utf8')
  const widened = script.replace('TokenSet._nextId=1,', 'TokenSet._nextId=1e8,')
  if (widened === script) throw new Error("lunr has changed in typedoc's script: see whether widenIds is still needed")
  writeFileSync(file, widened)
}

export function load(app) {
  app.renderer.on(RendererEvent.END, widenIds)
  app.renderer.on(IndexEvent.PREPARE_INDEX, ({ searchResults, searchFields, searchFieldWeights }) => {
    Object.assign(searchFieldWeights, { name: 50, code: 100, keywords: 300 })
    searchResults.forEach((reflection, n) => {
      // A query has no case. `BitSet` and the ready-made codecs go before `bitSet` and the factories of the same names.
      if (reflection.name.startsWith('BitSet')) reflection.relevanceBoost = 1.2
      searchFields[n] = {
        name: marked(reflection.name),
        code: marked(codeInSummary(reflection)),
        keywords: marked(KEYWORDS.get(reflection.name) ?? ''),
      }
    })
  })
}
