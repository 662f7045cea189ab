// The manual's recipe for fast-check, on the version that the project uses and on the latest.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { buildSync } from 'esbuild'
import { codeOf } from '../support/manual.js'

const RECIPE = codeOf('testing')
const PROPERTY = 'B.applyPatch(a, B.diff(a, b))'

function run(code, version, name) {
  // The peers' folder has the packages that it imports.
  const outfile = `test/peers/node_modules/.cache/${version}-${name}.mjs`
  const contents = code
    .replace("'fast-check'", `'${version}'`)
    .replace("'persistent-bitset'", `'${import.meta.resolve('persistent-bitset')}'`)
  buildSync({ stdin: { contents, loader: 'ts' }, outfile })
  return import(`../../${outfile}`)
}

for (const [version, skip] of [
  ['fast-check', false],
  ['fast-check-5', parseInt(process.versions.node) < 22 && 'it needs Node 22'],
]) {
  test(`on ${version}, the recipe passes, and fails for a false property`, { skip }, async () => {
    await run(RECIPE, version, 'true')
    await assert.rejects(run(RECIPE.replace(PROPERTY, 'B.union(a, b)'), version, 'false'), /Property failed/)
  })
}
