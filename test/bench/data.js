// A data set is a name and a list of sets, each an ascending array of indices.
import { readFileSync, readdirSync } from 'node:fs'
import { basename, join } from 'node:path'
import roaring from 'roaring'
import { randomSource, scatteredIds } from '../support/random.js'
import { facetColumn, rowsByValue } from './facets.js'

export const SETS_PER_DATA_SET = 60

function readFolder(folder) {
  const files = readdirSync(folder).filter((file) => file.endsWith('.jsonl'))
  if (files.length === 0) throw new Error(`${folder} has no .jsonl file`)
  return files.sort().map((file) => ({
    name: basename(file, '.jsonl'),
    sets: readFileSync(join(folder, file), 'utf8')
      .trim()
      .split('\n')
      .slice(0, SETS_PER_DATA_SET)
      .map((line) => roaring.RoaringBitmap32.deserialize(Buffer.from(JSON.parse(line).roaring, 'base64'), true))
      .map((bitmap) => Array.from(bitmap.toUint32Array(), (index) => index)),
  }))
}

/** Sets of runs, with gaps whose mean differs from set to set by up to a factor of 30. */
function synthetic(name, seed, { count = SETS_PER_DATA_SET, span, shortestGap, longestRun }) {
  const random = randomSource(seed)
  const sets = Array.from({ length: count }, () => {
    const gap = shortestGap * 30 ** random()
    const indices = []
    for (let at = Math.floor(random() * gap); at < span; at += Math.floor(random() * 2 * gap)) {
      for (let left = Math.ceil(random() * longestRun); left > 0; left--) indices.push(at++)
    }
    return indices
  })
  return { name, sets }
}

function syntheticData() {
  return [
    synthetic('dense', 1, { span: 200_000, shortestGap: 1, longestRun: 1 }),
    synthetic('clustered', 2, { span: 4_000_000, shortestGap: 5000, longestRun: 100 }),
    synthetic('very-sparse', 3, { span: 30_000_000, shortestGap: 100_000, longestRun: 1 }),
    synthetic('short-runs', 4, { span: 1_000_000, shortestGap: 1000, longestRun: 8 }),
  ]
}

/** Shapes that the public data lacks. The peers are not raced on them: two of the three stop at 32 bits. */
function extremeData() {
  const random = randomSource(6)
  const ids = scatteredIds(4000, 5).sort((a, b) => a - b)
  return [
    synthetic('long-runs', 7, { count: 12, span: 600_000, shortestGap: 20_000, longestRun: 250_000 }),
    { name: '53-bit-ids', sets: Array.from({ length: SETS_PER_DATA_SET }, () => ids.filter(() => random() < 0.25)) },
  ].map((data) => ({ ...data, isOursAlone: true }))
}

const FACET_VALUES = 300

/** It has rows of its own, and takes part in no other row or mean. */
function facetData() {
  const sets = rowsByValue(facetColumn(FACET_VALUES), FACET_VALUES).slice(0, SETS_PER_DATA_SET)
  return { name: 'facets', sets, isFacets: true }
}

/** The data sets in a folder, or synthetic ones without it, and those above. `names` chooses among them. */
export function loadData(folder, names) {
  const all = [...(folder === undefined ? syntheticData() : readFolder(folder)), ...extremeData(), facetData()]
  const unknown = names?.find((name) => !all.some((data) => data.name === name))
  if (unknown) throw new Error(`${unknown} is not one of the data sets ${all.map(({ name }) => name).join(', ')}`)
  return all.filter(({ name }) => names?.includes(name) ?? true)
}
