// Installs the package outside the checkout, as its users do.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import {
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join, resolve } from 'node:path'
import { after, before, describe, test } from 'node:test'

const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'))
const [tarball, git] = readFileSync('README.md', 'utf8')
  .match(/(?<=^```sh\n)[^]*?(?=^```)/gm)
  .filter((block) => block.includes('npm install'))
const scratch = mkdtempSync(join(tmpdir(), 'persistent-bitset-'))
const repository = join(scratch, 'repository')

function spawn(command, args, options) {
  const { status, stdout, stderr } = spawnSync(command, args, { encoding: 'utf8', ...options })
  assert.equal(status, 0, `${command} ${args.join(' ')}\n${stdout}\n${stderr}`)
  return { stdout, stderr }
}

const run = (cwd, command, ...args) => spawn(command, args, { cwd }).stdout
const tool = (name) => resolve('node_modules/.bin', name)

before(() => {
  // A repository of the working tree, so that changes are tested before they are committed.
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
})

after(() => rmSync(scratch, { recursive: true, force: true }))

test('publint and Are the Types Wrong find nothing, a used checkout packs only the manual, and the main entry runs alone', () => {
  const packed = run('.', 'npm', 'pack', '--silent', '--ignore-scripts', '--pack-destination', scratch)
  const file = join(scratch, packed.trim().split('\n').at(-1))
  run('.', tool('publint'), 'run', file, '--strict')
  run('.', tool('attw'), file)
  run(scratch, 'tar', '-xf', file)
  checkManual(join(scratch, 'package'))
  assert.deepEqual(
    readFileSync(join(scratch, 'package/dist/scure-base.LICENSE')),
    readFileSync('node_modules/@scure/base/LICENSE'),
  )
  const alone = "console.log(require('./package').toHex(require('./package').of(4)))"
  assert.equal(run(scratch, process.execPath, '--eval', alone), '10\n')
})

const REQUIRE_OTHERS = `const C = require('persistent-bitset/codecs')\nconst R = require('persistent-bitset/redux')`
const USE = `
  const bytes = C.BitSetFromBytes.encode(B.setRange(B.of(3), 8, 11))
  console.log(bytes.join(), B.toString(C.BitSetFromBytes.decode(bytes).right), R.devToolsOptions.stateSanitizer(B.of(1)))`

/** The manual and its images are there, with no link dead, and nothing else of docs/ is. */
function checkManual(folder) {
  const pages = readdirSync('docs').filter((file) => file.endsWith('.md'))
  assert.deepEqual(readdirSync(join(folder, 'docs')).sort(), ['images', ...pages].sort())
  const targets = ['README.md', 'CHANGELOG.md', ...pages.map((page) => `docs/${page}`)].flatMap((page) =>
    Array.from(readFileSync(join(folder, page), 'utf8').matchAll(/\]\((?!https:)([^)#]+)/g), ([, link]) =>
      join(folder, page, '..', link),
    ),
  )
  assert.ok(targets.length > 40)
  assert.deepEqual(
    targets.filter((file) => !existsSync(file)),
    [],
  )
}

function checkUse(project) {
  const write = (file, text) => writeFileSync(join(project, file), text)
  write(
    'use.mjs',
    `import * as B from 'persistent-bitset'\nimport * as C from 'persistent-bitset/codecs'\nimport * as R from 'persistent-bitset/redux'${USE}`,
  )
  write('use.cjs', `const B = require('persistent-bitset')\n${REQUIRE_OTHERS}${USE}`)
  // The two builds are two copies of the package, and take each other's sets.
  write('both.cjs', `${REQUIRE_OTHERS}\nimport('persistent-bitset').then((B) => {${USE}})`)
  for (const file of ['use.mjs', 'use.cjs', 'both.cjs'])
    assert.equal(run(project, process.execPath, file), '8,7 {3, 8, 9, 10} BitSet(1) {1}\n')

  write(
    'use.test.js',
    `${REQUIRE_OTHERS}\ntest('base64', () => expect(C.BitSetFromBase64.encode(C.BitSetFromBase64.decode('CAc').right)).toBe('CAc='))`,
  )
  run(project, tool('jest'))

  for (const file of ['usage.mts', 'usage.cts', 'usage.ts']) copyFileSync('test/types/usage.ts', join(project, file))
  const strict = ['--strict', '--declaration', '--outDir', 'out', '--target', 'es2022']
  run(project, tool('tsc'), ...strict, '--module', 'node16', 'usage.mts', 'usage.cts')
  run(project, tool('tsc'), ...strict, '--module', 'esnext', '--moduleResolution', 'bundler', 'usage.ts')
}

for (const [release, warning] of [
  [11, /not yet covered by allowScripts:\n.* persistent-bitset@\S+ \(prepare:/],
  [12, /blocked .*\n.* persistent-bitset@\S+ \(prepare:/],
]) {
  describe(`with npm ${release}`, () => {
    const prefix = join(scratch, `npm-${release}`)
    // A user's shell has none of this checkout's tools.
    const path = process.env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'))
    const env = {
      ...process.env,
      PATH: [join(prefix, 'node_modules/.bin'), ...path].join(delimiter),
      npm_config_loglevel: 'warn',
      npm_config_prefer_offline: 'true',
    }
    before(() => run(scratch, 'npm', 'install', '--prefix', prefix, `npm@${release}`))

    for (const [route, block] of Object.entries({ tarball, git })) {
      test(`the README's ${route} route brings the manual, and works from .mjs, .cjs, Jest and strict TypeScript, after a later npm ci`, () => {
        const [clone, project] = ['clone', 'project'].map((name) => join(scratch, `${name}-${route}-${release}`))
        const shell = (script) => spawn('sh', ['-ec', script], { cwd: project, env })
        run(scratch, 'git', 'clone', '--quiet', repository, clone)
        mkdirSync(project)
        const dependencies = Object.fromEntries(
          ['@reduxjs/toolkit', 'expect-type'].map((name) => [name, devDependencies[name]]),
        )
        writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true, dependencies }))
        // Its last line has no line break, as many editors leave it.
        writeFileSync(join(project, '.npmrc'), 'save-exact=true')

        assert.match(shell('npm --version').stdout, RegExp(`^${release}\\.`))
        assert.match(shell(block.replaceAll('/path/to/persistent-bitset', clone)).stderr, warning)
        shell('rm -r node_modules && npm ci')
        checkUse(project)
        checkManual(join(project, 'node_modules/persistent-bitset'))
      })
    }
  })
}
