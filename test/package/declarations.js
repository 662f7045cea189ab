// The public declarations, without their comments. Run this file to write the snapshot.
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'

export const SNAPSHOT = join(import.meta.dirname, 'declarations')

export function declarationsIn(folder) {
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed })
  const print = (file) =>
    printer.printFile(ts.createSourceFile(file, readFileSync(join(folder, file), 'utf8'), ts.ScriptTarget.Latest))
  return Object.fromEntries(
    readdirSync(folder)
      .filter((file) => file.endsWith('.d.ts'))
      .map((file) => [file, print(file)]),
  )
}

if (process.argv[1] === import.meta.filename) {
  mkdirSync(SNAPSHOT, { recursive: true })
  for (const [file, text] of Object.entries(declarationsIn('dist'))) writeFileSync(join(SNAPSHOT, file), text)
}
