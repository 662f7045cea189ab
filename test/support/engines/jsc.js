import { spawn } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'

/** The shell of JavaScriptCore, which is Safari's engine. It has none of the web's APIs. */
export function startJsc(script) {
  const folder = mkdtempSync(join(tmpdir(), 'jsc-'))
  const file = join(folder, 'script.js')
  writeFileSync(file, `${script}\nfor (let line; (line = readline()); ) print(answer(line))`)
  const shell = spawn('jsc', [file], { stdio: ['pipe', 'pipe', 'inherit'] })
  const lines = createInterface(shell.stdout)[Symbol.asyncIterator]()
  return {
    name: 'JavaScriptCore',
    async send(request) {
      // The shell reads a byte as a character.
      const escaped = request.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
      shell.stdin.write(`${escaped}\n`)
      const { value } = await lines.next()
      if (!value?.startsWith('{')) throw new Error(`jsc stopped: ${value}`)
      return value
    },
    stop() {
      shell.kill()
      rmSync(folder, { recursive: true })
    },
  }
}
