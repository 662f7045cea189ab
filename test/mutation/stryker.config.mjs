import { execFileSync } from 'node:child_process'
import { readFileSync, readdirSync } from 'node:fs'
import { randomSource } from '../support/random.js'

const FILES = readdirSync('src', { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => `src/${file}`)

/** The numbers of a file's lines: all, or those that are new or changed since a commit. */
function linesOf(file, since) {
  const all = readFileSync(file, 'utf8')
    .split('\n')
    .map((_, n) => n + 1)
  if (since === undefined) return all
  const blame = execFileSync('git', ['blame', '-s', '-w', '-C', `${since}..`, '--', file], { encoding: 'utf8' }).split(
    '\n',
  )
  return all.filter((line) => blame[line - 1] && !blame[line - 1].startsWith('^'))
}

/** A random share of the lines. Mutants that span lines, such as an emptied function, are left out. */
function sample(share, since) {
  const random = randomSource(Number(process.env.SAMPLE_SEED ?? 1))
  return FILES.flatMap((file) => linesOf(file, since).map((line) => `${file}:${line}-${line}`)).filter(
    () => random() < share,
  )
}

const { SAMPLE, SINCE } = process.env

export default {
  mutate: SAMPLE || SINCE ? sample(Number(SAMPLE ?? 1), SINCE) : FILES,
  testRunner: 'jest',
  plugins: ['./test/mutation/node_modules/@stryker-mutator/jest-runner/dist/src/index.js'],
  jest: {
    configFile: 'jest.config.ts',
    enableFindRelatedTests: false,
    // Slow suites that find little. Leaving them out can only lower the score.
    config: { testPathIgnorePatterns: ['/test/(types|interop)/', '/formats/fuzz'] },
  },
  ignorePatterns: ['build', 'dist', 'docs', 'test/bench', 'test/peers', 'test/mutation'],
  tempDirName: 'build/stryker',
  coverageAnalysis: 'perTest',
  concurrency: 2,
  reporters: ['clear-text', 'progress-append-only', 'json'],
  clearTextReporter: { logTests: false, reportTests: false, allowColor: false },
  jsonReporter: { fileName: 'build/mutation.json' },
}
