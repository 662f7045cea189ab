import { execFileSync } from 'node:child_process'

test('usage.ts type-checks, with each expected error', () => {
  const compile = () =>
    execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), '-p', __dirname], { stdio: 'inherit' })
  expect(compile).not.toThrow()
})
