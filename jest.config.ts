/** @jest-config-loader esbuild-register */
import type { Config } from 'jest'

const config: Config = {
  roots: ['<rootDir>/src', '<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  modulePathIgnorePatterns: ['<rootDir>/test/bench', '<rootDir>/test/peers'],
  // `npm run typecheck` checks the types of the source, so tests are only transpiled.
  transform: {
    '(src|test)/.*\\.[jt]s$': [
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
  moduleNameMapper: {
    '^persistent-bitset$': '<rootDir>/src/index.ts',
    '^persistent-bitset/codecs$': '<rootDir>/src/codecs/index.ts',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  setupFiles: ['<rootDir>/test/support/seed.ts'],
  // Jest's sandbox makes every use of a global slow, and these are in the inner loops.
  sandboxInjectedGlobals: ['Math', 'Number', 'Array'],
  testTimeout: 120_000,
  collectCoverageFrom: ['src/**/*.ts'],
  coverageDirectory: 'build/coverage',
  coverageReporters: ['text', 'html'],
  coverageThreshold: { global: { lines: 95, branches: 95 } },
}

export default config
