// Installs the package outside the checkout, as its users do.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { copyFileSync, cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { after, before, test } from 'node:test'
import { pathToFileURL } from 'node:url'

const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'))
const scratch = mkdtempSync(join(tmpdir(), 'persistent-bitset-'))
const sources = {}

function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8' })
  assert.equal(status, 0, `${command} ${args.join(' ')}\n${stdout}\n${stderr}`)
  return stdout
}

const tool = (name) => resolve('node_modules/.bin', name)

before(() => {
  const packed = run('.', 'npm', 'pack', '--silent', '--ignore-scripts', '--pack-destination', scratch)
  sources.tarball = join(scratch, packed.trim().split('\n').at(-1))

  // A repository of the working tree, so that changes are tested before they are committed.
  const repository = join(scratch, 'repository')
  const files = run('.', 'git', 'ls-files', '--cached', '--others', '--exclude-standard').trim().split('\n')
  for (const file of files.filter((file) => existsSync(file))) cpSync(file, join(repository, file))
  run(repository, 'git', 'init', '--quiet')
  run(repository, 'git', 'add', '.')
  run(
    repository,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '--quiet',
    '-m',
    'Test',
  )
  sources.git = `git+${pathToFileURL(repository)}`
})

after(() => rmSync(scratch, { recursive: true, force: true }))

test('publint and Are the Types Wrong find nothing', () => {
  run('.', tool('publint'), 'run', sources.tarball, '--strict')
  run('.', tool('attw'), sources.tarball)
})

const REQUIRE_OTHERS = `const C = require('persistent-bitset/codecs')\nconst R = require('persistent-bitset/redux')`
const USE = `
  const bytes = C.BitSetFromBytes.encode(B.setRange(B.of(3), 8, 11))
  console.log(bytes.join(), B.toString(C.BitSetFromBytes.decode(bytes).right), R.devToolsOptions.stateSanitizer(B.of(1)))`

for (const source of ['tarball', 'git']) {
  test(`installed from ${source}, it works from .mjs, .cjs and strict TypeScript`, () => {
    const project = join(scratch, `from-${source}`)
    const write = (file, text) => writeFileSync(join(project, file), text)
    mkdirSync(project)
    write('package.json', '{ "private": true }')
    const others = ['@reduxjs/toolkit', 'expect-type'].map((name) => `${name}@${devDependencies[name]}`)
    run(project, 'npm', 'install', '--prefer-offline', sources[source], ...others)

    write(
      'use.mjs',
      `import * as B from 'persistent-bitset'\nimport * as C from 'persistent-bitset/codecs'\nimport * as R from 'persistent-bitset/redux'${USE}`,
    )
    write('use.cjs', `const B = require('persistent-bitset')\n${REQUIRE_OTHERS}${USE}`)
    // The two builds are two copies of the package, and take each other's sets.
    write('both.cjs', `${REQUIRE_OTHERS}\nimport('persistent-bitset').then((B) => {${USE}})`)
    for (const file of ['use.mjs', 'use.cjs', 'both.cjs'])
      assert.equal(run(project, process.execPath, file), '8,7 {3, 8, 9, 10} BitSet(1) {1}\n')

    for (const file of ['usage.mts', 'usage.cts', 'usage.ts']) copyFileSync('test/types/usage.ts', join(project, file))
    const strict = ['--strict', '--declaration', '--outDir', 'out', '--target', 'es2022']
    run(project, tool('tsc'), ...strict, '--module', 'node16', 'usage.mts', 'usage.cts')
    run(project, tool('tsc'), ...strict, '--module', 'esnext', '--moduleResolution', 'bundler', 'usage.ts')
  })
}
