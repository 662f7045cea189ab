import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import tseslint from 'typescript-eslint'

/** Each layer of src/ may import only from those after it. */
const LAYERS = ['codecs', 'formats', 'operations', 'trie', 'bits']

const noEntry = { regex: '^(\\.\\./)+index\\.js$|^persistent-bitset', message: 'Import the module, not the entry.' }
const noPackages = {
  regex: '^[^.]',
  allowTypeImports: true,
  message: 'The main entry has no run-time dependency: import only types.',
}
const noNodes = {
  regex: '/trie/(make|node|spine)\\.js$',
  message: 'Only src/trie knows the layout of a node: use a walk or a builder.',
}
const noLayers = (layers) => ({
  regex: `(^|/)(${layers.join('|')})/`,
  message: `Imports point down: ${LAYERS.join(' > ')}.`,
})
const restrict = (files, patterns) => ({
  files: [files],
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
})

export default defineConfig(
  globalIgnores(['**/dist', 'build', 'docs/reference', 'test/package/declarations']),
  js.configs.recommended,
  tseslint.configs.recommended,
  { ignores: ['src/**'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-function-return-type': 'error', eqeqeq: 'error' },
  },
  restrict('src/index.ts', [noPackages, noLayers(['codecs'])]),
  restrict('src/codecs/**', [noEntry, noNodes]),
  LAYERS.slice(1).map((layer, above) =>
    restrict(`src/${layer}/**`, [noEntry, noPackages, noNodes, noLayers(LAYERS.slice(0, above + 1))]),
  ),
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
)
