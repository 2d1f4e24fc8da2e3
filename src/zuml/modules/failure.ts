import { fileURLToPath } from 'node:url';
import { located, MissingPartException, type SourceLocation, UiException } from '../../core/errors.js';
import { placeIn, placeInStack, sourceOf } from './places.js';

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
  const paths = urls.map((url) => fileURLToPath(url));
  const location =
    placeOfMissingExport(error, urls) ?? placeInStack(error.stack ?? '', (path) => paths.includes(path));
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
