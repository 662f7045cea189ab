import { readFileSync, readdirSync } from 'node:fs'
import { randomSource } from '../support/random.js'

const filesIn = (folder) => readdirSync(folder).map((file) => `${folder}/${file}`)
const FILES = [...filesIn('src/bits'), ...filesIn('src/trie'), 'src/formats/roaring/read.ts']

/** A random share of the lines. Mutants that span lines, such as an emptied function, are left out. */
function sample(share) {
  const random = randomSource(Number(process.env.SAMPLE_SEED ?? 1))
  const linesOf = (file) =>
    readFileSync(file, 'utf8')
      .split('\n')
      .map((_, n) => `${file}:${n + 1}-${n + 1}`)
  return FILES.flatMap(linesOf).filter(() => random() < share)
}

export default {
  mutate: process.env.SAMPLE ? sample(Number(process.env.SAMPLE)) : FILES,
  testRunner: 'jest',
  plugins: ['./test/mutation/node_modules/@stryker-mutator/jest-runner/dist/src/index.js'],
  jest: {
    configFile: 'jest.config.ts',
    enableFindRelatedTests: false,
    // Slow suites that are about other layers. Leaving them out can only lower the score.
    config: { testPathIgnorePatterns: ['/test/(types|interop|codecs)/', '/formats/(limits|fuzz|lists)', 'instances'] },
  },
  ignorePatterns: ['build', 'dist', 'docs', 'test/bench', 'test/mutation'],
  tempDirName: 'build/stryker',
  coverageAnalysis: 'perTest',
  concurrency: 2,
  reporters: ['clear-text', 'progress-append-only', 'json'],
  clearTextReporter: { logTests: false, reportTests: false, allowColor: false },
  jsonReporter: { fileName: 'build/mutation.json' },
}
