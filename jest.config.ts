/** @jest-config-loader esbuild-register */
import type { Config } from 'jest'

// With BUILT set, the tests run on dist/, but for those that reach inside the source, and with Firefox's way of copying.
const isBuilt = process.env.BUILT !== undefined

const config: Config = {
  testPathIgnorePatterns: isBuilt ? ['/test/(bits|types)/', '/trie/budget'] : [],
  roots: ['<rootDir>/src', '<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  modulePathIgnorePatterns: ['<rootDir>/test/bench', '<rootDir>/test/peers'],
  // `npm run typecheck` checks the types of the source, so tests are only transpiled.
  transform: {
    '(src|test|@scure/base)/.*\\.[jt]s$': [
      'ts-jest',
      {
        tsconfig: {
          target: 'ES2022',
          module: 'CommonJS',
          isolatedModules: true,
          allowJs: true,
          esModuleInterop: true,
          rootDir: '.',
        },
      },
    ],
  },
  transformIgnorePatterns: ['/node_modules/(?!@scure/base/)'],
  moduleNameMapper: {
    '^persistent-bitset$': isBuilt ? '<rootDir>/dist/index.cjs' : '<rootDir>/src/index.ts',
    '^persistent-bitset/(codecs|redux)$': isBuilt ? '<rootDir>/dist/$1.cjs' : '<rootDir>/src/$1/index.ts',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  setupFiles: ['<rootDir>/test/support/seed.ts', ...(isBuilt ? ['<rootDir>/test/support/as-firefox.ts'] : [])],
  // Jest's sandbox makes every use of a global slow, and these are in the inner loops.
  sandboxInjectedGlobals: ['Math', 'Number', 'Array'],
  testTimeout: 120_000,
  // The default leaves a core free, which on two cores is half.
  maxWorkers: '100%',
  collectCoverageFrom: ['src/**/*.ts'],
  coverageDirectory: 'build/coverage',
  coverageReporters: ['text', 'html'],
  coverageThreshold: { global: { lines: 95, branches: 95 } },
}

export default config
