import { fileURLToPath } from 'node:url'

// The page uses the build of this repository. In your own project, install the package and drop the aliases.
const built = (file) => fileURLToPath(new URL(`../../../dist/${file}`, import.meta.url))

export default {
  resolve: {
    alias: {
      'persistent-bitset/codecs': built('codecs.js'),
      'persistent-bitset/redux': built('redux.js'),
      'persistent-bitset': built('index.js'),
    },
  },
}
