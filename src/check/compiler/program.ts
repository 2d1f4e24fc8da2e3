import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type * as TS from 'typescript';
import { Source, UiException, type SourceLocation } from '../../core/errors.js';
import { isInside } from '../../zuml/files.js';
import { ts } from './ts.js';

/** The declarations of the running copy, or in a checkout that has not built them, its source. */
function frameworkEntry(): string {
  const home = dirname(createRequire(import.meta.url).resolve('zelkova/package.json'));
  const declared = join(home, 'dist/types/index.d.ts');
  const source = join(home, 'src/index.ts');
  const found = (import.meta.url.endsWith('.ts') ? [source] : [declared, source]).find(existsSync);
  if (!found) throw new UiException("Zelkova's type declarations are not built. Run: npm run build");
  return found;
}

export function locationIn(file: TS.SourceFile, offset: number): SourceLocation {
  return new Source(file.fileName, file.text).at(offset);
}

/** The application's modules, its pages' scripts and the framework, as one program. */
export class Program {
  readonly entry = frameworkEntry();
  readonly program: TS.Program;
  readonly checker: TS.TypeChecker;
  private instances: TS.Type[] | null = null;

  constructor(private readonly files: ReadonlyMap<string, string | undefined>) {
    const options: TS.CompilerOptions = {
      target: ts.ScriptTarget.ES2023,
      lib: ['lib.esnext.d.ts'],
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      paths: {
        zelkova: [this.entry],
        'zelkova/graphics': [this.entry.replace(/index(?=(\.d)?\.ts$)/, 'graphics/index')],
      },
      types: [],
      // Null passes through every expression, so it is no mistake here.
      strict: false,
      allowJs: true,
      allowImportingTsExtensions: true,
      skipLibCheck: true,
      noEmit: true,
    };
    const host = ts.createCompilerHost(options);
    host.readFile = (file) => files.get(file) ?? ts.sys.readFile(file);
    host.fileExists = (file) => files.has(file) || ts.sys.fileExists(file);
    host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeInfo;
    this.program = ts.createProgram([this.entry, ...files.keys()], options, host);
    this.checker = this.program.getTypeChecker();
  }

  exportsOf(file: string): TS.Symbol[] | null {
    const source = this.program.getSourceFile(file);
    const module = source && this.checker.getSymbolAtLocation(source);
    return module ? this.checker.getExportsOfModule(module) : source ? [] : null;
  }

  /** Whether the application wrote it, and not the framework or a library. */
  isOwn(node: TS.Node | undefined): boolean {
    const name = node?.getSourceFile().fileName;
    if (!name || name.includes('/node_modules/')) return false;
    return this.files.has(name) || name.endsWith('.demo.ts') || !isInside(dirname(this.entry), name);
  }

  /** The instance types of the framework's public classes and of the application's classes and interfaces. */
  knownInstances(): TS.Type[] {
    const { checker } = this;
    const prototypeOf = (symbol: TS.Symbol): TS.Type[] => {
      const prototype = checker.getTypeOfSymbol(symbol).getProperty('prototype');
      return prototype ? [checker.getTypeOfSymbol(prototype)] : [];
    };
    const derivedIn = (file: TS.SourceFile): TS.Type[] =>
      file.statements.flatMap((node) => {
        const isType = ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node);
        return isType && node.heritageClauses ? checker.getTypeAtLocation(node) : [];
      });
    const own = (): TS.SourceFile[] => this.program.getSourceFiles().filter((file) => this.isOwn(file));
    return (this.instances ??= [
      ...this.exportsOf(this.entry)!.flatMap(prototypeOf),
      ...own().flatMap(derivedIn),
    ]);
  }
}
