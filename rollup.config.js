// Bundles what tsc emitted. Within one file V8 folds constants and inlines calls that it will not across modules.
import { rmSync } from 'node:fs'
import { dts } from 'rollup-plugin-dts'

rmSync('dist', { recursive: true, force: true })

const external = /^(fp-ts|io-ts)/
const entries = (extension) => ({
  index: `build/tsc/index.${extension}`,
  codecs: `build/tsc/codecs/index.${extension}`,
  redux: `build/tsc/redux/index.${extension}`,
})
const output = (format, extension) => ({
  dir: 'dist',
  format,
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `core.${extension}`,
  minifyInternalExports: false,
  generatedCode: 'es2015',
})

// Without this, code that only the main entry uses would be cut off from the trie.
const manualChunks = (id) => (/tsc[\\/](bits|trie|calls|operations|formats)[\\/]/.test(id) ? 'core' : undefined)

export default [
  {
    input: entries('js'),
    external,
    output: [
      { ...output('es', 'js'), manualChunks },
      { ...output('cjs', 'cjs'), manualChunks },
    ],
  },
  { input: entries('d.ts'), external, plugins: [dts()], output: [output('es', 'd.ts'), output('es', 'd.cts')] },
]
