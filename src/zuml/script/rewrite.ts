import type * as Ast from 'acorn';
import { UiException } from '../../core/errors.js';
import { analyseNames, type Names } from './names.js';
import type { ScriptText } from './parse.js';
import { type ImportedName, RUNTIME } from './runtime.js';
import type { ScriptKind } from './scope.js';
import { childrenOf, finalExpressions, isFunctionOrClass } from './syntax.js';

export interface Rewritten {
  /** The body of a function of `RUNTIME`, line for line with the script. */
  body: string;
  awaits: boolean;
  freeNames: ReadonlySet<string>;
  declaredNames: readonly string[];
  /** A zscript's top-level functions and classes: each as an expression, and its offset in the script. */
  definitions: ReadonlyMap<string, { code: string; offset: number }>;
}

const AT = `${RUNTIME}At`;
const CATCH = `}catch(${RUNTIME}Error){throw ${RUNTIME}.leaving(${AT},${RUNTIME}Error)}`;

/**
 * Sends a script's free names through its scope, and makes each statement note its offset before it runs.
 * A stack trace could not place a rejection, a thrown string or an error from deep inside a library.
 */
export function rewrite(text: ScriptText, kind: ScriptKind): Rewritten {
  const { program, arrowEnds } = text.parse();
  const returned = new Set(kind === 'handler' ? finalExpressions(program) : []);
  return new Rewriter(text, analyseNames(program, kind, text), arrowEnds, returned).program(program);
}

/** Copies the script from left to right, writing its changes on the way. */
class Rewriter {
  private output = '';
  private copied = 0;
  private functionDepth = 0;
  private awaits = false;
  private imports = '';
  private hoistedFunctions = '';
  private readonly definitions = new Map<string, { code: string; offset: number }>();

  constructor(
    private readonly text: ScriptText,
    private readonly names: Names,
    private readonly arrowEnds: number[],
    private readonly returned: Set<Ast.AnyNode>,
  ) {}

  program(program: Ast.Program): Rewritten {
    this.statements(program.body);
    const variables = [...this.names.hoisted].map(([name, startsEmpty]) => {
      const condition = startsEmpty ? '' : `if(!${RUNTIME}.scope.has("${name}"))`;
      return `${condition}${RUNTIME}.scope.declare("${name}",undefined);`;
    });
    this.insert(program.end, '');
    const body = variables.join('') + this.hoistedFunctions + this.imports + this.output;
    const declaredNames = [...this.names.declaredBy.values()].flat();
    return {
      body,
      awaits: this.awaits,
      freeNames: this.names.free,
      declaredNames,
      definitions: this.definitions,
    };
  }

  private insert(offset: number, code: string): void {
    this.output += this.text.javascript.slice(this.copied, offset) + code;
    this.copied = Math.max(this.copied, offset);
  }

  private replace({ start, end }: { start: number; end: number }, code: string): void {
    this.insert(start, code + this.text.javascript.slice(start, end).replaceAll(/[^\n]/g, ''));
    this.copied = end;
  }

  private get marker(): string {
    return this.functionDepth > 0 ? AT : `${RUNTIME}.at`;
  }

  private statements(nodes: Ast.AnyNode[]): void {
    for (const node of nodes) {
      this.insert(node.start, `;${this.marker}=${node.start};${this.returned.has(node) ? 'return ' : ''}`);
      this.visit(node);
    }
  }

  /** A statement that is part of another, in braces so that there is room for more. */
  private branch(node: Ast.AnyNode, before = '', after = ''): void {
    this.insert(node.start, `{${before}`);
    this.statements([node]);
    this.insert(node.end, `;${after}}`);
  }

  private children(node: Ast.AnyNode): void {
    for (const child of childrenOf(node)) this.visit(child, node);
  }

  private visit(node: Ast.AnyNode, parent?: Ast.AnyNode): void {
    switch (node.type) {
      case 'Identifier':
        return this.identifier(node, parent);
      case 'Property':
        if (!node.shorthand) return this.children(node);
        this.insert(node.start, `${(node.key as Ast.Identifier).name}:`);
        return this.visit(node.value);
      case 'BlockStatement':
      case 'StaticBlock':
        return this.statements(node.body);
      case 'SwitchCase':
        if (node.test) this.visit(node.test);
        return this.statements(node.consequent);
      case 'IfStatement':
        this.visit(node.test);
        this.branch(node.consequent);
        return node.alternate ? this.branch(node.alternate) : undefined;
      case 'ForStatement':
      case 'ForInStatement':
      case 'ForOfStatement':
      case 'WhileStatement':
      case 'DoWhileStatement':
        return this.loop(node);
      case 'TryStatement':
        return this.tryStatement(node);
      case 'ThrowStatement':
        this.insert(node.start + 'throw'.length, ` ${RUNTIME}.throwing(${node.start},(`);
        this.visit(node.argument);
        return this.insert(this.text.javascript[node.end - 1] === ';' ? node.end - 1 : node.end, '))');
      case 'VariableDeclaration':
        return node.declarations.forEach((declarator) => this.declarator(declarator, node.kind));
      case 'FunctionDeclaration':
        this.hoistedFunctions += this.declaration(node, node)
          .map((call) => `${call};`)
          .join('');
        return;
      case 'ClassDeclaration':
        return this.insert(
          node.end,
          this.declaration(node, node)
            .map((call) => `${call};`)
            .join(''),
        );
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        return this.contents(node);
      case 'AwaitExpression':
        this.awaits ||= this.functionDepth === 0;
        return this.children(node);
      case 'ImportExpression':
        this.replace({ start: node.start, end: node.start + 'import'.length }, `${RUNTIME}.scope.import`);
        return this.children(node);
      case 'ImportDeclaration':
        return this.importDeclaration(node);
      case 'ExportNamedDeclaration':
      case 'ExportDefaultDeclaration':
      case 'ExportAllDeclaration':
        return this.exportDeclaration(node);
      case 'MetaProperty':
        return node.meta.name === 'import' ? this.refuse(node, 'A script has no import.meta.') : undefined;
      default:
        return this.children(node);
    }
  }

  private identifier(node: Ast.Identifier, parent?: Ast.AnyNode): void {
    if (!this.names.scoped.has(node)) return;
    if (parent?.type === 'CallExpression' && parent.callee === node) {
      this.replace(node, `${RUNTIME}.callee("${node.name}",${parent.optional})`);
    } else if (parent?.type === 'UnaryExpression' && parent.operator === 'typeof') {
      this.replace(node, `${RUNTIME}.peek("${node.name}")`);
    } else {
      this.insert(node.start, `${RUNTIME}.names.`);
    }
  }

  private loop(node: Ast.AnyNode & { body: Ast.Statement }): void {
    this.awaits ||= node.type === 'ForOfStatement' && node.await && this.functionDepth === 0;
    const [variable] =
      'left' in node && node.left.type === 'VariableDeclaration' ? node.left.declarations : [];
    for (const child of childrenOf(node)) {
      if (child === node.body) {
        this.branch(
          child,
          variable ? this.declareCalls(variable).join() : '',
          `${this.marker}=${node.start}`,
        );
      } else if (variable && child.start < variable.end) {
        this.visit(variable.id);
      } else {
        this.visit(child, node);
      }
    }
  }

  /** A `finally` block must not take the blame for the error that passes through it. */
  private tryStatement({ block, handler, finalizer }: Ast.TryStatement): void {
    this.visit(block);
    if (handler) this.visit(handler);
    if (finalizer) this.branch(finalizer, `const ${AT}Before=${this.marker}`, `${this.marker}=${AT}Before`);
  }

  /** The parts of a function or class. A function notes where each error that leaves it was thrown. */
  private contents(node: Ast.AnyNode): void {
    if (!('params' in node)) return this.children(node);
    const { body } = node;
    for (const parameter of node.params) this.visit(parameter);
    const opening = `let ${AT}=${body.start};try{`;
    this.functionDepth++;
    // Arrows are met in the order written, once the parameters' own are past.
    const arrowEnd = node.type === 'ArrowFunctionExpression' ? this.arrowEnds.shift() : undefined;
    if (body.type === 'BlockStatement') {
      this.insert(body.start + 1, opening);
      this.statements(body.body);
      this.insert(body.end - 1, CATCH);
    } else {
      this.insert(arrowEnd ?? body.start, `{${opening}return(`);
      this.visit(body);
      this.insert(node.end, `)${CATCH}}`);
    }
    this.functionDepth--;
  }

  /** The variable stays, so that patterns and function names work as ever, and its value goes to the scope. */
  private declarator(node: Ast.VariableDeclarator, keyword: string): void {
    const { id, init } = node;
    this.visit(id);
    let calls = keyword === 'var' && !init ? [] : this.declareCalls(node);
    if (init && id.type === 'Identifier' && isFunctionOrClass(init)) calls = this.declaration(node, init);
    else if (init) this.visit(init);
    if (calls.length > 0) this.insert(node.end, `,${RUNTIME}${node.start}=(${calls.join()})`);
  }

  /** Rewrites the function or class that `node` declares, and gives the calls that hand it to the scope. */
  private declaration(node: Ast.AnyNode, value: Ast.AnyNode): string[] {
    const [name] = this.names.declaredBy.get(node) ?? [];
    this.insert(value.start, '');
    const before = this.output;
    this.output = '';
    this.contents(value);
    this.insert(value.end, '');
    if (name) this.definitions.set(name, { code: this.output, offset: value.start });
    this.output = before + this.output;
    return name ? [`${RUNTIME}.made("${name}",${name})`, ...this.declareCalls(node)] : [];
  }

  private declareCalls(node: Ast.AnyNode): string[] {
    return (this.names.declaredBy.get(node) ?? []).map(
      (name) => `${RUNTIME}.scope.declare("${name}",${name})`,
    );
  }

  private importDeclaration(node: Ast.ImportDeclaration): void {
    const locals = node.specifiers.map(({ local }) => local.name);
    const wanted = node.specifiers.map((part): ImportedName => [
      exportNamedBy(part),
      this.names.used.has(part.local.name),
    ]);
    const request = `${JSON.stringify(node.source.value)},${JSON.stringify(wanted)}`;
    this.imports += `${RUNTIME}.at=${node.start};const[${locals.join()}]=await ${RUNTIME}.importNames(${request});`;
    for (const part of node.specifiers) {
      const { name } = part.local;
      const condition = this.names.used.has(name) ? '' : `if(${name}!==undefined)`;
      for (const call of this.declareCalls(part)) this.imports += `${condition}${call};`;
    }
    this.awaits = true;
    this.replace(node, '');
  }

  /** A file that is both a module and a zscript's `src` may export what it declares. */
  private exportDeclaration(node: Ast.AnyNode): void {
    if (node.type !== 'ExportNamedDeclaration' || node.source) {
      this.refuse(
        node,
        "A script cannot export this. A zscript's top-level declarations are seen by the page as they are.",
      );
    }
    this.replace({ start: node.start, end: node.declaration?.start ?? node.end }, '');
    if (node.declaration) this.visit(node.declaration);
  }

  private refuse(node: Ast.AnyNode, reason: string): never {
    throw new UiException(reason, { location: this.text.placeOf(node.start) });
  }
}

function exportNamedBy(part: Ast.ImportDeclaration['specifiers'][number]): string {
  if (part.type !== 'ImportSpecifier') return part.type === 'ImportDefaultSpecifier' ? 'default' : '*';
  return part.imported.type === 'Identifier' ? part.imported.name : String(part.imported.value);
}
