import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import tseslint from 'typescript-eslint'

/** For each layer of src/, the others that it may import from. */
const LAYERS = {
  codecs: ['operations', 'formats', 'calls', 'trie'],
  redux: ['operations', 'calls', 'trie'],
  operations: ['calls', 'trie'],
  formats: ['calls', 'trie', 'bits'],
  calls: ['trie'],
  trie: ['bits'],
  bits: [],
}

const noEntry = { regex: '^(\\.\\./)+index\\.js$|^persistent-bitset', message: 'Import the module, not the entry.' }
const noPackages = {
  regex: '^(?!\\.|@scure/base$)',
  allowTypeImports: true,
  message: 'Only the codecs have a run-time dependency, and the build copies in only @scure/base: import only types.',
}
const noNodes = {
  regex: '/trie/(make|node|building/spine)\\.js$',
  message: 'Only src/trie knows the layout of a node: use a walk or a builder.',
}
function onlyLayers(allowed) {
  const others = Object.keys(LAYERS).filter((layer) => !allowed.includes(layer))
  return { regex: `^(\\.\\.?/)+(${others.join('|')})/`, message: `This layer imports only from ${allowed.join(', ')}.` }
}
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
    rules: {
      '@typescript-eslint/explicit-function-return-type': 'error',
      eqeqeq: 'error',
      // A surplus argument is checked through `arguments`, so that it stays out of the public types.
      'prefer-rest-params': 'off',
      // Our enums name plain numbers, which tsc then writes out.
      '@typescript-eslint/no-duplicate-enum-values': 'off',
      '@typescript-eslint/no-unsafe-enum-comparison': 'off',
    },
  },
  {
    files: ['src/{bits,trie,calls}/**', 'src/formats/{characters,list-reader}.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: ':matches(Program, ExportNamedDeclaration) > FunctionDeclaration',
          message: 'Make it a constant: at each call of a declared function, V8 checks that it was not replaced.',
        },
      ],
    },
  },
  restrict('src/index.ts', [noPackages, onlyLayers(['operations', 'formats', 'calls', 'trie'])]),
  Object.entries(LAYERS).map(([layer, below]) =>
    restrict(`src/${layer}/**`, [
      noEntry,
      noNodes,
      onlyLayers([layer, ...below]),
      ...(layer === 'codecs' ? [] : [noPackages]),
    ]),
  ),
  { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
)
