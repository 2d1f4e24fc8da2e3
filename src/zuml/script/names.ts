import { createRequire } from 'node:module';
import type { AnyNode, Program } from 'acorn';
import type * as EslintScope from 'eslint-scope';
import type * as Estree from 'estree';
import { UiException } from '../../core/errors.js';
import type { ScriptText } from './parse.js';
import type { ScriptKind } from './scope.js';

const require = createRequire(import.meta.url);
const CONSTANTS = new Set(['undefined', 'NaN', 'Infinity']);

/** Which of a script's names belong to its scope. Nodes are those of the syntax tree. */
export interface Names {
  /** The names that the script uses but does not declare. */
  free: Set<string>;
  /** The identifiers that are read and written through the scope. */
  scoped: Set<object>;
  /** The names that each top-level declarator, function, class or import specifier hands to the scope. */
  declaredBy: Map<object, string[]>;
  /** Each top-level `var`, and whether it is first declared without a value. */
  hoisted: Map<string, boolean>;
  /** The top-level names that the script itself refers to. */
  used: Set<string>;
}

export function analyseNames(program: Program, kind: ScriptKind, text: ScriptText): Names {
  const { analyze } = require('eslint-scope') as typeof EslintScope;
  const scopes = analyze(program as Estree.Program, {
    ecmaVersion: 2025,
    sourceType: 'module',
    ignoreEval: true,
  });
  const [globalScope, topLevel] = scopes.scopes;
  const names: Names = {
    free: new Set(),
    scoped: new Set(),
    declaredBy: new Map(),
    hoisted: new Map(),
    used: new Set(),
  };

  for (const { identifier } of globalScope?.through ?? []) {
    if (CONSTANTS.has(identifier.name)) continue;
    names.free.add(identifier.name);
    names.scoped.add(identifier);
  }
  for (const variable of topLevel?.variables ?? []) {
    const declarations = new Set<object>(variable.identifiers);
    const uses = variable.references.filter(({ identifier }) => !declarations.has(identifier));
    if (uses.length > 0) names.used.add(variable.name);
    const write = uses.find((use) => use.isWrite());
    if (write && isConstant(variable)) {
      throw new UiException(`"${variable.name}" is a constant and cannot be assigned. Declare it with let.`, {
        location: text.placeOf((write.identifier as AnyNode).start),
      });
    }
    if (kind === 'zscript') share(variable, uses, names);
  }
  return names;
}

function share({ name, defs }: EslintScope.Variable, uses: EslintScope.Reference[], names: Names): void {
  const nodes = defs.map(({ node }) => node as AnyNode);
  for (const node of nodes) names.declaredBy.set(node, [...(names.declaredBy.get(node) ?? []), name]);
  const [first] = nodes;
  if (first?.type === 'VariableDeclarator' && keywordOf(defs[0]) === 'var')
    names.hoisted.set(name, !first.init);

  for (const { identifier, from } of uses) {
    // In `const { a, b = a } = …` the scope gets `a` only after the whole pattern.
    const { start } = identifier as AnyNode;
    const inOwnPattern = nodes.some(
      (node) => node.type === 'VariableDeclarator' && node.id.start <= start && start < node.id.end,
    );
    if (!inOwnPattern || from.variableScope.type !== 'module') names.scoped.add(identifier);
  }
}

function isConstant({ defs: [definition] }: EslintScope.Variable): boolean {
  return definition?.type === 'ImportBinding' || keywordOf(definition) === 'const';
}

function keywordOf(definition: EslintScope.Definition | undefined): string | null {
  return definition?.type === 'Variable' ? definition.parent.kind : null;
}
