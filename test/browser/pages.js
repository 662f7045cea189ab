import { mkdirSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { buildSync } from 'esbuild'

/** Bundles a file of test/peers/pages with the built package. `recipes` is the source of the module of that name. */
export function scriptOf(file, recipes = '') {
  const recipesFile = resolve(`build/pages/${file}.recipes.js`)
  mkdirSync('build/pages', { recursive: true })
  writeFileSync(recipesFile, recipes)
  return buildSync({
    entryPoints: [`test/peers/pages/${file}`],
    bundle: true,
    write: false,
    jsx: 'automatic',
    nodePaths: ['test/peers/node_modules'],
    alias: {
      recipes: recipesFile,
      'persistent-bitset': resolve('dist/index.js'),
      'persistent-bitset/redux': resolve('dist/redux.js'),
    },
  }).outputFiles[0].text
}
