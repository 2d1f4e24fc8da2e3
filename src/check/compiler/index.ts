import { readFileSync } from 'node:fs';
import type * as TS from 'typescript';
import type { SourceLocation } from '../../core/errors.js';
import { Computed, type Compiler, type ScriptProblem, type Type } from '../types.js';
import { typeOf } from './compiled-type.js';
import { locationIn, Program } from './program.js';
import { declaredNames, scriptProblems } from './script-problems.js';
import { ts } from './ts.js';

/** Answers the checker's questions with TypeScript's own API. */
export class TypeScriptCompiler implements Compiler {
  private readonly files = new Map<string, string | undefined>();
  private made: Program | null = null;

  readSettings(file: string): Record<string, unknown> {
    const source = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true);
    this.add(file);
    const exported = source.statements.find(ts.isExportAssignment)?.expression;
    const value = exported && this.valueOf(ts.isCallExpression(exported) ? exported.arguments[0] : exported);
    return value instanceof Computed ? {} : ((value ?? {}) as Record<string, unknown>);
  }

  add(file: string, text?: string): void {
    this.files.set(file.replaceAll('\\', '/'), text);
  }

  exportsOf(file: string): ReadonlyMap<string, () => Type | null> | null {
    const symbols = this.program.exportsOf(file);
    return symbols && new Map(symbols.map((symbol) => [symbol.name, () => this.typeOfSymbol(symbol)]));
  }

  frameworkExport(name: string): Type | null {
    const { program, checker, entry } = this.program;
    const module = checker.getSymbolAtLocation(program.getSourceFile(entry)!)!;
    return this.typeOfSymbol(checker.tryGetMemberInModuleExports(name, module));
  }

  literal(value: string | number | boolean): Type {
    const { checker } = this.program;
    if (typeof value === 'string') return typeOf(this.program, checker.getStringLiteralType(value))!;
    if (typeof value === 'number') return typeOf(this.program, checker.getNumberLiteralType(value))!;
    return typeOf(this.program, value ? checker.getTrueType() : checker.getFalseType())!;
  }

  variable(file: string, name: string): Type | null {
    const source = this.sourceOf(file);
    const [only, other] = source ? declaredNames(source).filter(({ text }) => text === name) : [];
    return only && !other ? this.typeOfSymbol(this.program.checker.getSymbolAtLocation(only)) : null;
  }

  scriptProblems(file: string): ScriptProblem[] {
    return scriptProblems(this.program, this.sourceOf(file)!);
  }

  syntaxErrors(file: string): { location: SourceLocation; message: string }[] {
    const source = this.sourceOf(file);
    return (source ? this.program.program.getSyntacticDiagnostics(source) : []).slice(0, 1).map((one) => ({
      location: locationIn(one.file, one.start),
      message: `Syntax error: ${ts.flattenDiagnosticMessageText(one.messageText, ' ')}`,
    }));
  }

  private get program(): Program {
    return (this.made ??= new Program(this.files));
  }

  private sourceOf(file: string): TS.SourceFile | undefined {
    return this.program.program.getSourceFile(file);
  }

  private typeOfSymbol(symbol: TS.Symbol | undefined): Type | null {
    return symbol ? typeOf(this.program, this.program.checker.getTypeOfSymbol(symbol)) : null;
  }

  private valueOf(node: TS.Expression | undefined): unknown {
    if (!node) return undefined;
    if (ts.isSatisfiesExpression(node) || ts.isAsExpression(node)) return this.valueOf(node.expression);
    if (ts.isStringLiteralLike(node) || ts.isNumericLiteral(node)) return node.text;
    if (node.kind === ts.SyntaxKind.TrueKeyword || node.kind === ts.SyntaxKind.FalseKeyword)
      return node.kind === ts.SyntaxKind.TrueKeyword;
    if (!ts.isObjectLiteralExpression(node)) return new Computed(() => this.typeAt(node));
    const entries = node.properties.flatMap((one) => {
      if (!one.name || ts.isComputedPropertyName(one.name)) return [];
      const value = ts.isPropertyAssignment(one) ? one.initializer : (one.name as TS.Identifier);
      return [[one.name.text, this.valueOf(value)] as const];
    });
    return Object.fromEntries(entries);
  }

  /** The type of a node that was parsed apart from the program. */
  private typeAt(wanted: TS.Node): Type | null {
    const find = (node: TS.Node): TS.Node | undefined =>
      node.kind === wanted.kind && node.pos === wanted.pos && node.end === wanted.end
        ? node
        : node.forEachChild(find);
    const node = find(this.sourceOf(wanted.getSourceFile().fileName)!);
    return node ? typeOf(this.program, this.program.checker.getTypeAtLocation(node)) : null;
  }
}
