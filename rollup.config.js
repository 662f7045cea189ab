// Bundles what tsc emitted. Within one file V8 folds constants and inlines calls that it will not across modules.
import { cpSync, rmSync } from 'node:fs'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import { dts } from 'rollup-plugin-dts'

rmSync('dist', { recursive: true, force: true })
// The package is copied in, because it has no CommonJS build, and so that the main entry needs no install.
cpSync(new URL('LICENSE', import.meta.resolve('@scure/base')), 'dist/scure-base.LICENSE')

const external = /^(fp-ts|io-ts)/
const entries = (extension) => ({
  index: `build/tsc/index.${extension}`,
  codecs: `build/tsc/codecs/index.${extension}`,
  redux: `build/tsc/redux/index.${extension}`,
})
const output = (format, extension, chunk) => ({
  dir: 'dist',
  format,
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `${chunk}.${extension}`,
  hoistTransitiveImports: false,
  minifyInternalExports: false,
  generatedCode: 'es2015',
})

function manualChunks(id) {
  // In a file of its own, the package's licence comment reaches only the bundles that use its code.
  if (id.includes('@scure')) return 'scure-base'
  // Without this, code that only the main entry uses would be cut off from the trie.
  if (/tsc[\\/](bits|trie|calls|operations|formats)[\\/]/.test(id)) return 'core'
}

export default [
  {
    input: entries('js'),
    external,
    plugins: [nodeResolve()],
    output: [
      { ...output('es', 'js', '[name]'), manualChunks },
      { ...output('cjs', 'cjs', '[name]'), manualChunks },
    ],
  },
  {
    input: entries('d.ts'),
    external,
    plugins: [dts()],
    output: [output('es', 'd.ts', 'core'), output('es', 'd.cts', 'core')],
  },
]
