import { closest, distance } from 'fastest-levenshtein';

/** A text that positions point into: a page, a script or a label file. */
export class Source {
  declare private lineStarts?: number[];

  constructor(
    /** The name that errors show, such as `orders/list.zul`. */
    readonly file: string,
    /** The whole text, with `\n` line ends. */
    readonly text: string,
  ) {}

  /** From a file's text as it is, with any line ends and perhaps a byte order mark. */
  static of(file: string, text: string): Source {
    return new Source(file, text.replace(/^\uFEFF/, '').replaceAll(/\r\n?/g, '\n'));
  }

  at(offset: number): SourceLocation {
    return new SourceLocation(this, offset);
  }

  /** The number of the line that holds an offset, and where it starts. */
  lineAt(offset: number): { number: number; start: number } {
    const starts = (this.lineStarts ??= [0, ...[...this.text.matchAll(/\n/g)].map(({ index }) => index + 1)]);
    let [low, high] = [1, starts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (starts[middle]! <= offset) low = middle + 1;
      else high = middle;
    }
    return { number: low, start: starts[low - 1]! };
  }
}

/** A place in a source. Lines and columns count from 1, and are worked out only when asked for. */
export class SourceLocation {
  constructor(
    readonly source: Source,
    readonly offset: number,
  ) {}

  get file(): string {
    return this.source.file;
  }

  get line(): number {
    return this.source.lineAt(this.offset).number;
  }

  get column(): number {
    return this.offset - this.lineStart + 1;
  }

  private get lineStart(): number {
    return this.source.lineAt(this.offset).start;
  }

  /** The place `characters` further on. */
  plus(characters: number): SourceLocation {
    return new SourceLocation(this.source, this.offset + characters);
  }

  /** The line, cut to a readable width, above a caret. */
  excerpt(): string {
    const start = Math.max(this.lineStart, this.offset - 80);
    const [shown = ''] = this.source.text.slice(start, this.offset + 80).split('\n');
    const indent = shown.slice(0, this.offset - start).replaceAll(/[^\t]/g, ' ');
    const number = String(this.line);
    return `  ${number} | ${shown}\n  ${' '.repeat(number.length)} | ${indent}^`;
  }

  toString(): string {
    return `${this.file}:${this.line}:${this.column}`;
  }
}

/** A mistake in a page or in the use of the framework. Its message says where, what and how to mend it. */
export class UiException extends Error {
  /** The message without its place. */
  readonly reason: string;
  location: SourceLocation | null = null;

  constructor(reason: string, options: { location?: SourceLocation | null; cause?: unknown } = {}) {
    super(reason, 'cause' in options ? { cause: options.cause } : undefined);
    this.name = new.target.name;
    this.reason = reason;
    if (options.location) this.locate(options.location);
  }

  /** Names the place, unless a nearer one is known already. */
  locate(location: SourceLocation): this {
    if (this.location) return this;
    // With source maps on, the stack is written when it is first read, with the message of that moment.
    const { message: unplaced, stack } = this;
    // Not enumerable, or test runners and loggers would print the whole source.
    Object.defineProperty(this, 'location', { value: location, enumerable: false });
    this.message = `${location.toString()}: ${this.reason}\n${location.excerpt()}`;
    this.stack = stack?.replace(unplaced, () => this.message);
    return this;
  }
}

/** A mistake inside a property's text of many lines. Where the text stands in a page, the error points into it. */
export class TextException extends UiException {
  constructor(
    readonly problem: string,
    readonly text: string,
    readonly offset: number,
  ) {
    super(`line ${text.slice(0, offset).split('\n').length}: ${problem}`);
  }
}

export class ComponentNotFoundException extends UiException {}
export class DefinitionNotFoundException extends UiException {}
export class ConcurrentModificationException extends UiException {}

/** An event that the user could not have caused, or that a change on the server has overtaken. It is dropped. */
export class RefusedEventException extends UiException {}

/** Something that is named but not there: a class, a function, a macro. Lenient mode skips these. */
export class MissingPartException extends UiException {}

/** Input that is past one of the configured limits. */
export class LimitException extends UiException {
  constructor(
    what: string,
    readonly setting: string,
    limit: number,
  ) {
    super(`${what}: the limit is ${limit} (the setting limits.${setting}).`);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

const thrownAt = new WeakMap<object, SourceLocation>();

/** Notes for `located` where an error was first thrown, leaving it unchanged for code that catches it. */
export function noteThrownAt(error: unknown, location: SourceLocation): void {
  if (typeof error === 'object' && error !== null && !thrownAt.has(error)) thrownAt.set(error, location);
}

/** Gives any thrown value a place, unless a nearer one is known. A foreign error becomes the cause of one of ours. */
export function located(error: unknown, place: SourceLocation): UiException {
  const location = thrownAt.get(error as object) ?? place;
  if (error instanceof UiException) return error.locate(location);
  const kind = error instanceof Error && error.name !== 'Error' ? `${error.name}: ` : '';
  return new UiException(kind + messageOf(error), { location, cause: error });
}

/** ` Did you mean "label"?` when one of the known names is near, and nothing otherwise. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const byLowerCase = new Map([...known].map((candidate) => [candidate.toLowerCase(), candidate]));
  if (byLowerCase.size === 0 || name.length > 100) return '';
  const wanted = name.toLowerCase();
  const nearest = closest(wanted, [...byLowerCase.keys()]);
  const near = distance(wanted, nearest) <= Math.min(wanted.length - 1, Math.max(2, wanted.length / 3));
  return near ? ` Did you mean "${byLowerCase.get(nearest)}"?` : '';
}

/** A short rendering of any value, for an error message. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === 'function') return `the function ${value.name}`;
  if (typeof value !== 'object' || value === null) return String(value);
  const name = (value as { constructor?: { name?: string } }).constructor?.name;
  return name && name !== 'Object' ? `an instance of ${name}` : 'an object';
}
