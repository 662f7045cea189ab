import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync } from 'node:fs'
import { join } from 'node:path'

const ROOT = join(import.meta.dirname, '../..')

export const OUR_BUILD = join(ROOT, 'dist')

/** Builds a commit with its own settings and this checkout's tools, and returns the folder of the result. */
export function buildCommit(commit) {
  const git = (...args) => execFileSync('git', args, { cwd: ROOT, maxBuffer: 2 ** 28 })
  const hash = String(git('rev-parse', '--verify', `${commit}^{commit}`)).trim()
  const folder = join(ROOT, 'build/baseline', hash)
  if (!existsSync(join(folder, 'dist/codecs.d.cts'))) {
    mkdirSync(folder, { recursive: true })
    execFileSync('tar', ['-x', '-C', folder], { input: git('archive', hash) })
    execFileSync('npm', ['run', '--silent', 'build'], { cwd: folder, stdio: 'inherit' })
  }
  return join(folder, 'dist')
}
