import { readFileSync } from 'node:fs';
import { findSourceMap } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Source, type SourceLocation } from '../../core/errors.js';

// Places in the application's files.

const FRAME = /^ +at (?:async )?(?:.*? \()?(.+):(\d+):(\d+)\)?$/gm;

/** The innermost frame of a stack that is in one of the wanted files. */
export function placeInStack(stack: string, isWanted: (path: string) => boolean): SourceLocation | null {
  for (const [, name = '', line, column] of stack.matchAll(FRAME)) {
    const isUrl = name.startsWith('file:');
    if (!isWanted(isUrl ? fileURLToPath(name) : name)) continue;
    if (!isUrl) return placeIn(pathToFileURL(name).href, Number(line), Number(column));
    // A test runner that formats stacks itself does not know the source maps that Node holds.
    const entry = findSourceMap(name)?.findEntry(Number(line) - 1, Number(column) - 1);
    return entry && 'originalLine' in entry
      ? placeIn(name, entry.originalLine + 1, entry.originalColumn + 1)
      : placeIn(name, Number(line), Number(column));
  }
  return null;
}

export function placeIn(url: string, line: number, column: number): SourceLocation {
  const source = sourceOf(url);
  const lineStart = source.text.split('\n', line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  return source.at(Math.min(source.text.length, lineStart + column - 1));
}

export function sourceOf(url: string): Source {
  const file = fileURLToPath(url);
  try {
    return Source.of(file, readFileSync(file, 'utf8'));
  } catch {
    // The file went away meanwhile; its name is still worth showing.
    return new Source(file, '');
  }
}
