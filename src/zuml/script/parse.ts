import { createRequire, SourceMap, type SourceMapPayload } from 'node:module';
import type * as Acorn from 'acorn';
import type * as Sucrase from 'sucrase';
import { messageOf, type SourceLocation, UiException } from '../../core/errors.js';
import { locationWithin } from '../xml/positions.js';
import { findJava, JavaSyntaxException } from './java.js';

// The parsers load on first use, since many pages have no script.
const require = createRequire(import.meta.url);

const STRING_OR_COMMENT =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|`(?:\\[^]|[^`\\])*`?/g;
// Those that are fair ids in Java.
const RESERVED = /^(in|with|export|debugger)$/;
const NAMESPACE = /(?<!declare\s+)\bnamespace[ \t]+[\w.]+\s*\{/;

/** A script as written and with its types stripped. Both have the same lines. */
export class ScriptText {
  readonly javascript: string;
  private places?: Map<number, SourceLocation>;
  private sourceMap?: SourceMap;

  constructor(
    private readonly code: string,
    readonly location: SourceLocation,
  ) {
    try {
      this.javascript = stripTypes(code).code;
    } catch (error) {
      throw this.syntaxError(error, positionOf(error));
    }
  }

  /** The syntax tree of `javascript`, and the end of each `=>` in it, which the tree does not tell. */
  parse(): { program: Acorn.Program; arrowEnds: number[] } {
    const acorn = require('acorn') as typeof Acorn;
    const arrowEnds: number[] = [];
    // Stripping types drops a namespace with all that is in it.
    const namespace = this.code.includes('namespace') ? withoutText(this.code).search(NAMESPACE) : -1;
    if (namespace >= 0) {
      throw new UiException('A script cannot hold a namespace. Use an object, or a module of its own.', {
        location: locationWithin(this.location, this.code, namespace),
      });
    }
    try {
      const program = acorn.parse(this.javascript, {
        ecmaVersion: 2025,
        sourceType: 'module',
        allowReturnOutsideFunction: true,
        ranges: true,
        onToken: ({ type, end }) => type === acorn.tokTypes.arrow && arrowEnds.push(end),
      });
      return { program, arrowEnds };
    } catch (error) {
      throw this.syntaxError(error, this.indexInCode(positionOf(error)));
    }
  }

  /** The place in the page of an offset into `javascript`. */
  placeOf(offset: number): SourceLocation {
    this.places ??= new Map();
    const place =
      this.places.get(offset) ?? locationWithin(this.location, this.code, this.indexInCode(offset));
    this.places.set(offset, place);
    return place;
  }

  private indexInCode(offset: number): number {
    if (this.javascript === this.code) return offset;
    const { sourceMap } = this.sourceMap ? {} : stripTypes(this.code, { compiledFilename: 'script.js' });
    this.sourceMap ??= new SourceMap(sourceMap as unknown as SourceMapPayload);
    const linesBefore = this.javascript.slice(0, offset).split('\n');
    const column = linesBefore.pop()?.length ?? 0;
    const entry = this.sourceMap.findEntry(linesBefore.length, column);
    const shift = 'originalColumn' in entry ? entry.originalColumn - entry.generatedColumn : 0;
    const lineStart = this.code
      .split('\n', linesBefore.length)
      .reduce((sum, line) => sum + line.length + 1, 0);
    return Math.min(this.code.length, lineStart + column + shift);
  }

  private syntaxError(cause: unknown, index: number): UiException {
    const { code, location } = this;
    const java = findJava(withoutText(code));
    if (java)
      return new JavaSyntaxException(java.reason, { location: locationWithin(location, code, java.index) });
    const complaint = messageOf(cause).replace(/\.? \(\d+:\d+\)$/, '');
    return new UiException(`Syntax error in the script: ${complaint}.${adviceAt(code, index)}`, {
      location: locationWithin(location, code, index),
    });
  }
}

function stripTypes(code: string, sourceMapOptions?: Sucrase.SourceMapOptions): Sucrase.TransformResult {
  return (require('sucrase') as typeof Sucrase).transform(code, {
    transforms: ['typescript'],
    disableESTransforms: true,
    keepUnusedImports: true,
    ...(sourceMapOptions && { sourceMapOptions, filePath: 'script.ts' }),
  });
}

function positionOf(error: unknown): number {
  return (error as { pos?: number }).pos ?? 0;
}

/** Blanks strings and comments, keeping every offset. */
function withoutText(code: string): string {
  return code.replaceAll(STRING_OR_COMMENT, (text) => (text.startsWith('/') ? ' ' : '"').padEnd(text.length));
}

function adviceAt(code: string, index: number): string {
  if (code[index] === '@') return ' A class with decorators belongs in a .ts file of its own.';
  const [, reserved] = /^([a-z]+)\./.exec(code.slice(index)) ?? [];
  if (reserved && RESERVED.test(reserved)) {
    return ` "${reserved}" is a reserved word: change that id, or write self.getFellow('${reserved}').`;
  }
  if (/^\$?\{/.test(code.slice(index)) && code.slice(Math.max(0, index - 1), index + 2).includes('${')) {
    return ' A script is not an expression: write the name without ${ }.';
  }
  return code.slice(index).trim() === '' ? ' The script ends too soon: look for an unclosed bracket.' : '';
}
