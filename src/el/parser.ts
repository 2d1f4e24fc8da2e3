import { type SourceLocation, UiException } from '../core/errors.js';
import type { BinaryOperator, ElNode, LiteralNode, UnaryOperator } from './ast.js';
import { type Token, tokenize } from './tokens.js';

/** How deep brackets, operators and steps may lie inside one another. */
export const MAX_DEPTH = 250;
export const TOO_DEEP = `This expression is nested more than ${MAX_DEPTH} deep. Move the logic into code.`;

const WORDS = new Map(
  Object.entries({
    ...{ or: '||', and: '&&', not: '!', empty: 'empty', div: '/', mod: '%' },
    ...{ eq: '==', ne: '!=', lt: '<', gt: '>', le: '<=', ge: '>=', instanceof: 'instanceof' },
  }),
);
const CONSTANTS = new Map(Object.entries({ true: true, false: false, null: null }));
// From the loosest to the tightest.
const LEVELS = [['||'], ['&&'], ['==', '!='], ['<', '>', '<=', '>='], ['+='], ['+', '-'], ['*', '/', '%']];
const PRECEDENCE = new Map(LEVELS.flatMap((level, rank) => level.map((symbol) => [symbol, rank] as const)));
const HINTS = new Map([
  ['===', ' Write == or eq.'],
  ['!==', ' Write != or ne.'],
  ['instanceof', ' Use the core function isInstance.'],
]);

export function parse(text: string, location: SourceLocation): ElNode {
  return new Parser(text, location).parseAll();
}

class Parser {
  private readonly tokens: Token[];
  private position = 0;
  private depth = 0;
  /** How many `?` inside the current brackets still wait for their `:`. */
  private awaitedColons = 0;
  private inBraces = false;

  constructor(
    private readonly text: string,
    private readonly location: SourceLocation,
  ) {
    this.tokens = tokenize(text, location);
  }

  parseAll(): ElNode {
    if (this.peek().kind === 'end') this.fail('The expression is empty.', 0);
    const node = this.sequence();
    if (this.peek().kind !== 'end') this.unexpected('an operator or the end of the expression');
    return node;
  }

  private sequence(): ElNode {
    const { start } = this.peek();
    let left = this.assignment();
    while (this.sees(';')) {
      const at = this.next().start;
      left = { type: 'binary', operator: ';', left, right: this.assignment(), ...this.span(start, at) };
    }
    return left;
  }

  private assignment(): ElNode {
    const { start } = this.peek();
    if (this.seesLambda()) return this.lambda();
    const target = this.conditional();
    if (!this.sees('=')) return target;
    const at = this.next().start;
    if (this.sees('>') && this.peek().start === at + 1) this.fail('A lambda is written with ->, not =>.', at);
    if (target.type !== 'name' && target.type !== 'property') {
      this.fail('Only a variable or a property can be assigned to. To compare, write == or eq.', at);
    }
    const value = this.nested(() => this.assignment());
    return { type: 'assignment', target, value, ...this.span(start, at) };
  }

  private seesLambda(): boolean {
    if (this.isName()) return this.sees('->', 1);
    if (!this.sees('(')) return false;
    let ahead = 1;
    while (this.isName(ahead) || this.sees(',', ahead)) ahead++;
    return this.sees(')', ahead) && this.sees('->', ahead + 1);
  }

  private lambda(): ElNode {
    const { start } = this.peek();
    const parameter = (): string => (this.isName() ? this.next().text : this.unexpected('a name'));
    const parameters = this.take('(') ? this.items(')', parameter) : [parameter()];
    const at = this.expect('->').start;
    const body = this.nested(() => (this.seesLambda() ? this.lambda() : this.conditional()));
    return { type: 'lambda', parameters, body, ...this.span(start, at) };
  }

  private conditional(): ElNode {
    const { start } = this.peek();
    const test = this.binary(0);
    if (!this.sees('?')) return test;
    const at = this.next().start;
    if (this.sees('.')) this.fail('There is no ?. operator: a path through null is null already.', at);
    this.awaitedColons++;
    const whenTrue = this.nested(() => this.conditional());
    this.awaitedColons--;
    this.expect(':');
    const whenFalse = this.nested(() => this.conditional());
    return { type: 'conditional', test, whenTrue, whenFalse, ...this.span(start, at) };
  }

  private binary(loosest: number): ElNode {
    const { start } = this.peek();
    let left = this.unary();
    for (let length = 0; ; length++) {
      const operator = this.symbol() as BinaryOperator;
      const rank = PRECEDENCE.get(operator) ?? -1;
      if (rank < loosest) return left;
      const at = this.next().start;
      if (length > MAX_DEPTH) this.fail(TOO_DEEP, at);
      const right = this.nested(() => this.binary(rank + 1));
      left = { type: 'binary', operator, left, right, ...this.span(start, at) };
    }
  }

  private unary(): ElNode {
    if (!this.sees('-') && !this.sees('!') && !this.sees('empty')) return this.steps();
    const operator = this.symbol() as UnaryOperator;
    const { start } = this.next();
    return { type: 'unary', operator, operand: this.nested(() => this.unary()), ...this.span(start) };
  }

  private steps(): ElNode {
    const { start } = this.peek();
    let base = this.primary();
    for (;;) {
      if (this.sees('(')) {
        const at = this.peek().start;
        base = { type: 'call', callee: base, args: this.arguments(), ...this.span(start, at) };
        continue;
      }
      const key = this.key();
      if (!key) return base;
      base = this.sees('(')
        ? { type: 'method', base, key, args: this.arguments(), ...this.span(start, key.start) }
        : { type: 'property', base, key, ...this.span(start, key.start) };
    }
  }

  private key(): ElNode | null {
    if (this.take('[')) return this.enclosed(']');
    if (!this.take('.')) return null;
    if (this.peek().kind !== 'name') this.unexpected('the name of a property');
    return this.literal(this.peek().text);
  }

  private primary(): ElNode {
    const { kind, text, start } = this.peek();
    if (kind === 'string') return this.literal(text);
    if (kind === 'number') {
      const isLong = /^\d+$/.test(text) && !Number.isSafeInteger(Number(text));
      return this.literal(isLong ? BigInt(text) : Number(text));
    }
    if (kind === 'name' && CONSTANTS.has(text)) return this.literal(CONSTANTS.get(text) ?? null);
    if (this.isName()) return this.nameOrFunction();
    if (this.take('(')) return this.enclosed(')');
    if (this.take('[')) return { type: 'list', items: this.values(']'), ...this.span(start) };
    if (this.take('{')) return this.setOrMap(start);
    return this.unexpected('a value');
  }

  private literal(value: LiteralNode['value']): ElNode {
    return { type: 'literal', value, ...this.span(this.next().start) };
  }

  private nameOrFunction(): ElNode {
    const { start } = this.peek();
    let prefix = '';
    if (this.seesPrefix()) {
      prefix = this.next().text;
      this.next();
    }
    const name = this.next().text;
    if (name === '$' && this.sees('{'))
      this.fail('This is an expression already: leave out ${ and }.', start);
    if (!this.sees('(')) return { type: 'name', name, ...this.span(start) };
    return { type: 'function', prefix, name, args: this.arguments(), ...this.span(start) };
  }

  /** In `a ? b:c(x)` the colon is the conditional's; in `a ? b:c(x) : d` it is the function's. */
  private seesPrefix(): boolean {
    if (!this.sees(':', 1) || this.peek(2).kind !== 'name' || !this.sees('(', 3)) return false;
    if (this.awaitedColons === 0 && !this.inBraces) return true;
    const unspaced = this.peek().end + 1 === this.peek(2).start;
    return unspaced && (this.awaitedColons === 0 || this.spareColons(3) >= this.awaitedColons);
  }

  /** The colons from here to the end of this operand that no later `?` needs. */
  private spareColons(from: number): number {
    let spare = 0;
    let brackets = 0;
    for (let ahead = from; brackets >= 0 && this.peek(ahead).kind !== 'end'; ahead++) {
      const symbol = this.symbol(ahead);
      if (symbol === '(' || symbol === '[' || symbol === '{') brackets++;
      else if (symbol === ')' || symbol === ']' || symbol === '}') brackets--;
      else if (brackets > 0) continue;
      else if (symbol === ',' || symbol === ';') break;
      else if (symbol === ':') spare++;
      else if (symbol === '?') spare--;
    }
    return spare;
  }

  private setOrMap(start: number): ElNode {
    const items: ElNode[] = [];
    const entries: [ElNode, ElNode][] = [];
    const item = (): void => {
      const key = this.sequence();
      if (items.length > 0 || (entries.length === 0 && !this.sees(':'))) return void items.push(key);
      this.expect(':');
      entries.push([key, this.sequence()]);
    };
    this.bracketed(() => this.items('}', item), true);
    const span = this.span(start);
    return entries.length > 0 ? { type: 'map', entries, ...span } : { type: 'set', items, ...span };
  }

  private arguments(): ElNode[] {
    this.expect('(');
    return this.values(')');
  }

  private values(close: string): ElNode[] {
    return this.bracketed(() => this.items(close, () => this.sequence()));
  }

  private enclosed(close: string): ElNode {
    const node = this.bracketed(() => this.sequence());
    this.expect(close);
    return node;
  }

  private items<T>(close: string, item: () => T): T[] {
    const items: T[] = [];
    if (this.take(close)) return items;
    do items.push(item());
    while (this.take(','));
    if (!this.take(close)) this.unexpected(`"," or "${close}"`);
    return items;
  }

  private bracketed<T>(read: () => T, braces = false): T {
    const { awaitedColons, inBraces } = this;
    this.awaitedColons = 0;
    this.inBraces = braces;
    const result = this.nested(read);
    this.awaitedColons = awaitedColons;
    this.inBraces = inBraces;
    return result;
  }

  private nested<T>(read: () => T): T {
    if (++this.depth > MAX_DEPTH) this.fail(TOO_DEEP, this.peek().start);
    const result = read();
    this.depth--;
    return result;
  }

  private span(start: number, at = start): { start: number; end: number; at: number } {
    return { start, end: this.peek(-1).end, at };
  }

  private peek(ahead = 0): Token {
    return this.tokens[Math.min(this.position + ahead, this.tokens.length - 1)] as Token;
  }

  private next(): Token {
    this.position++;
    return this.peek(-1);
  }

  private symbol(ahead = 0): string | undefined {
    const { kind, text } = this.peek(ahead);
    if (kind === 'symbol') return text;
    return kind === 'name' ? WORDS.get(text) : undefined;
  }

  private isName(ahead = 0): boolean {
    const { kind, text } = this.peek(ahead);
    return kind === 'name' && !WORDS.has(text) && !CONSTANTS.has(text);
  }

  private sees(symbol: string, ahead = 0): boolean {
    return this.symbol(ahead) === symbol;
  }

  private take(symbol: string): boolean {
    if (!this.sees(symbol)) return false;
    this.position++;
    return true;
  }

  private expect(symbol: string): Token {
    return this.sees(symbol) ? this.next() : this.unexpected(`"${symbol}"`);
  }

  private unexpected(wanted: string): never {
    const { kind, start, end } = this.peek();
    if (kind === 'end') this.fail(`The expression ends where ${wanted} should follow.`, start);
    const found = this.text.slice(start, Math.min(end, start + 40));
    this.fail(`Expected ${wanted}, but found "${found}".${HINTS.get(found) ?? ''}`, start);
  }

  private fail(reason: string, offset: number): never {
    throw new UiException(reason, { location: this.location.plus(offset) });
  }
}
