import type * as TS from 'typescript';
import type { Decoration, Kind, Member, Signature, Type } from '../types.js';
import { locationIn, type Program } from './program.js';
import { ts } from './ts.js';

const { TypeFlags, SymbolFlags } = ts;
const UNKNOWN =
  TypeFlags.Any |
  TypeFlags.Unknown |
  TypeFlags.Never |
  TypeFlags.Null |
  TypeFlags.Undefined |
  TypeFlags.Void |
  TypeFlags.Instantiable;

export function typeOf(program: Program, type: TS.Type | undefined, isExact = false): CompiledType | null {
  return !type || type.flags & UNKNOWN ? null : new CompiledType(program, type, isExact);
}

function textsOf(nodes: readonly TS.Expression[]): string[] | null {
  const flat = nodes.flatMap((node) => (ts.isArrayLiteralExpression(node) ? node.elements : node));
  return flat.every(ts.isStringLiteralLike) ? flat.map(({ text }) => text) : null;
}

function decorationsOn(symbol: TS.Symbol): Decoration[] {
  const decorators = (symbol.declarations ?? []).flatMap((node) =>
    ts.canHaveDecorators(node) ? (ts.getDecorators(node) ?? []) : [],
  );
  return decorators.map(({ expression }) => {
    const call = ts.isCallExpression(expression) ? expression : null;
    return {
      name: (call?.expression ?? expression).getText().replace(/.*\./, ''),
      member: symbol.name,
      texts: textsOf(call?.arguments ?? []),
      location: locationIn(expression.getSourceFile(), expression.getStart() - 1),
    };
  });
}

function isReadonly({ flags }: TS.Symbol): boolean {
  return Boolean(flags & SymbolFlags.GetAccessor) && !(flags & SymbolFlags.SetAccessor);
}

export class CompiledType implements Type {
  private readonly checker: TS.TypeChecker;
  /** The alternatives of a union, with the members that a primitive has. */
  private readonly parts: TS.Type[];

  constructor(
    private readonly program: Program,
    private readonly type: TS.Type,
    /** Whether the value cannot be of a subclass. */
    private readonly isExact: boolean,
  ) {
    this.checker = program.checker;
    this.parts = (type.isUnion() ? type.types : [type]).map((part) => this.checker.getApparentType(part));
  }

  get name(): string {
    return this.checker.typeToString(this.type).replaceAll(/<any(, any)*>/g, '');
  }

  get kind(): Kind | null {
    const { type } = this;
    const kinds = new Set((type.isUnion() ? type.types : [type]).map((part) => this.kindOf(part)));
    return kinds.size === 1 ? [...kinds][0]! : null;
  }

  get isOpen(): boolean {
    return this.parts.some((part) => {
      const names = part.getProperties().map(({ name }) => name);
      const isMap = ['get', 'has', 'keys'].every((name) => names.includes(name));
      const isDynamic = names.some((name) => name.startsWith('__@EL_PROPERTY'));
      return names.length === 0 || isMap || isDynamic || part.getStringIndexType() !== undefined;
    });
  }

  get isOwnClass(): boolean {
    const symbol = this.type.getSymbol();
    return (
      Boolean(symbol && symbol.flags & SymbolFlags.Class) && this.program.isOwn(symbol?.valueDeclaration)
    );
  }

  member(name: string): Member | null {
    const symbols = this.parts.flatMap((part) => part.getProperty(name) ?? []);
    const [symbol] = symbols;
    if (!symbol) return null;
    const types = new Set(symbols.map((one) => this.checker.getTypeOfSymbol(one)));
    return {
      name,
      type: types.size === 1 ? this.of([...types][0]) : null,
      isMethod: Boolean(symbol.flags & SymbolFlags.Method),
      isReadonly: symbols.every(isReadonly),
      isOptional: symbols.length < this.parts.length || Boolean(symbol.flags & SymbolFlags.Optional),
    };
  }

  memberNames(): string[] {
    const names = this.parts.flatMap((part) => part.getProperties().map(({ name }) => name));
    return [...new Set(names)].filter((name) => !/^(__@|#)/.test(name));
  }

  mayHave(...names: string[]): boolean {
    if (this.isExact || this.kind === 'text' || this.kind === 'number' || this.kind === 'flag') return false;
    const { checker, program } = this;
    const candidates = program.knownInstances().filter((one) => names.some((name) => one.getProperty(name)));
    return candidates.some((one) => checker.isTypeAssignableTo(one, this.type));
  }

  instance(): Type | null {
    if (this.type.getConstructSignatures().length === 0) return null;
    const prototype = this.type.getProperty('prototype');
    return typeOf(this.program, prototype && this.checker.getTypeOfSymbol(prototype), true);
  }

  element(): Type | null {
    if (this.kind !== 'list' || this.isOpen) return null;
    const called = (type: Type | null | undefined, name: string): Type | null | undefined =>
      type?.member(name)?.type?.signature()?.result;
    const indexed = this.type.getNumberIndexType();
    if (indexed) return this.of(indexed);
    const isSet = /^(Readonly)?Set$/.test(this.type.getSymbol()?.name ?? '');
    if (isSet) return this.of(this.checker.getTypeArguments(this.type as TS.TypeReference)[0]);
    // The rows of a model with groups are also heads and feet.
    return this.member('getGroupCount') ? null : (called(this, 'getElementAt') ?? null);
  }

  signature(): Signature | null {
    const [only, other] = this.type.getCallSignatures();
    if (!only || other) return null;
    const declared = only.parameters.map(
      ({ valueDeclaration }) => valueDeclaration as TS.ParameterDeclaration,
    );
    const isRequired = (node?: TS.ParameterDeclaration): boolean =>
      Boolean(node?.type && !node.dotDotDotToken && !this.checker.isOptionalParameter(node));
    return {
      parameters: only.parameters.map((one, index) =>
        declared[index]?.dotDotDotToken ? null : this.of(this.checker.getTypeOfSymbol(one)),
      ),
      required: declared.filter(isRequired).length,
      result: this.of(only.getReturnType()),
    };
  }

  decorations(): Decoration[] {
    return this.type.getProperties().flatMap(decorationsOn);
  }

  overlaps(other: Type): boolean {
    const partsOf = ({ type }: CompiledType): TS.Type[] => (type.isUnion() ? type.types : [type]);
    const fits = (a: TS.Type, b: TS.Type): boolean => this.checker.isTypeAssignableTo(a, b);
    return partsOf(this).some((a) => partsOf(other as CompiledType).some((b) => fits(a, b) || fits(b, a)));
  }

  private of(type: TS.Type | undefined): Type | null {
    return typeOf(this.program, type);
  }

  private kindOf(type: TS.Type): Kind {
    if (type.flags & TypeFlags.StringLike) return 'text';
    if (type.flags & (TypeFlags.NumberLike | TypeFlags.BigIntLike)) return 'number';
    if (type.flags & TypeFlags.BooleanLike) return 'flag';
    if (type.getCallSignatures().length > 0) return 'function';
    const isList = ({ name }: TS.Symbol): boolean =>
      name.startsWith('__@iterator') || name === 'getElementAt';
    return type.getProperties().some(isList) ? 'list' : 'object';
  }
}
