import { readFileSync } from 'node:fs';
import { findSourceMap } from 'node:module';
import { fileURLToPath } from 'node:url';
import {
  located,
  MissingPartException,
  Source,
  type SourceLocation,
  UiException,
} from '../../core/errors.js';

/** What the hooks add to the errors that they throw; an error's class does not survive the way between threads. */
export interface HookFailure {
  /** A file that does not parse. Lines and columns count from 1. */
  syntax?: { url: string; line: number; column: number };
  /** An import that names nothing. Without an `importer` it is the very module that was asked for. */
  missing?: { specifier: string; importer?: string };
}

/** Places the failure of an import in the application file at fault. `urls` are the files that it reached. */
export function explainImportFailure(error: unknown, urls: string[]): unknown {
  if (!(error instanceof Error)) return error;
  const { syntax, missing } = error as HookFailure;
  if (syntax) {
    const location = placeIn(syntax.url, syntax.line, syntax.column);
    return new UiException(`Syntax error: ${error.message}.`, { location });
  }
  if (missing) {
    if (!missing.importer) return new MissingPartException(error.message);
    const source = sourceOf(missing.importer);
    return new UiException(error.message, {
      location: source.at(Math.max(0, source.text.indexOf(missing.specifier))),
    });
  }
  const location = placeOfMissingExport(error, urls) ?? placeInStack(error.stack ?? '', urls);
  return location ? located(error, location) : error;
}

/** Node heads the stack with the importer, but with a line of its compiled text. */
function placeOfMissingExport({ message, stack = '' }: Error, urls: string[]): SourceLocation | null {
  const [, specifier] = /requested module '(.*?)'/.exec(message) ?? [];
  const importer = urls.find(
    (url) => stack.startsWith(`${url}:`) || stack.startsWith(`${fileURLToPath(url)}:`),
  );
  if (!specifier || !importer) return null;
  const source = sourceOf(importer);
  return source.at(Math.max(0, source.text.indexOf(specifier)));
}

function placeInStack(stack: string, urls: string[]): SourceLocation | null {
  for (const [, frame = '', line, column] of stack.matchAll(/^ +at (.*):(\d+):(\d+)\)?$/gm)) {
    const url = urls.find(
      (candidate) => frame.endsWith(fileURLToPath(candidate)) && !frame.includes('file:'),
    );
    if (url) return placeIn(url, Number(line), Number(column));
    const compiled = urls.find((candidate) => frame.endsWith(candidate));
    if (!compiled) continue;
    // A test runner that formats stacks itself does not know the source maps that Node holds.
    const entry = findSourceMap(compiled)?.findEntry(Number(line) - 1, Number(column) - 1);
    return entry && 'originalLine' in entry
      ? placeIn(compiled, entry.originalLine + 1, entry.originalColumn + 1)
      : placeIn(compiled, Number(line), Number(column));
  }
  return null;
}

function placeIn(url: string, line: number, column: number): SourceLocation {
  const source = sourceOf(url);
  const lineStart = source.text.split('\n', line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  return source.at(Math.min(source.text.length, lineStart + column - 1));
}

function sourceOf(url: string): Source {
  const file = fileURLToPath(url);
  try {
    return new Source(
      file,
      readFileSync(file, 'utf8')
        .replace(/^\uFEFF/, '')
        .replaceAll(/\r\n?/g, '\n'),
    );
  } catch {
    // The file went away meanwhile; its name is still worth showing.
    return new Source(file, '');
  }
}
