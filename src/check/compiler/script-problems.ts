import type * as TS from 'typescript';
import { didYouMean } from '../../core/errors.js';
import type { ScriptProblem } from '../types.js';
import { typeOf } from './compiled-type.js';
import type { Program } from './program.js';
import { ts } from './ts.js';

// Scripts need no casts, and properties convert what they are given. So of the compiler's complaints, only those
// are passed on that no value at run time could put right.

const UNKNOWN_NAME = [2304, 2552];
const UNKNOWN_MEMBER = [2339, 2551];
const UNKNOWN_MODULE = 2307;
const UNKNOWN_EXPORT = [1192, 2305, 2459, 2613, 2614, 2724];
const READ_ONLY = 2540;
const WRONG_ASSIGNMENT = [2322, 2820];
const WRONG_ARGUMENT = [2345, 2561];
const ARGUMENT_COUNT = [2554, 2555];
const NOT_CALLABLE = [2348, 2349, 6234];

function nodeAt(node: TS.Node, offset: number): TS.Node {
  const inner = node.forEachChild((child) =>
    child.getStart() <= offset && offset < child.end ? child : undefined,
  );
  return inner ? nodeAt(inner, offset) : node;
}

/** The names that a module's top level declares, once for each declaration. */
export function declaredNames(file: TS.SourceFile): TS.Identifier[] {
  return file.statements.flatMap((node) => {
    const declarations = ts.isVariableStatement(node) ? node.declarationList.declarations : [node];
    return declarations.flatMap((one) => {
      const { name } = one as { name?: TS.Node };
      return name && ts.isIdentifier(name) ? name : [];
    });
  });
}

function missingMember(program: Program, name: TS.Node): string | null {
  if (!ts.isPropertyAccessExpression(name.parent)) return null;
  const { checker } = program;
  const { expression } = name.parent;
  const declaration = checker.getSymbolAtLocation(expression)?.valueDeclaration;
  const isFellow = declaration && ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Ambient;
  const isExact = ts.isIdentifier(expression) && (expression.text === 'self' || Boolean(isFellow));
  const type = typeOf(program, checker.getTypeAtLocation(expression), isExact);
  const wanted = name.getText();
  if (!type || type.memberNames().length === 0 || type.member(wanted) || type.mayHave(wanted)) return null;
  return `${type.name} has no member "${wanted}".${didYouMean(wanted, type.memberNames())}`;
}

function isCertain(program: Program, code: number, node: TS.Node): boolean {
  const { checker } = program;
  if (code === UNKNOWN_MODULE) return /^['"]\./.test(node.getText());
  if (WRONG_ASSIGNMENT.includes(code)) {
    const target = ts.findAncestor(node, ts.isBinaryExpression)?.left ?? node;
    const declaration = checker.getSymbolAtLocation(target)?.valueDeclaration;
    const isAnnotated = declaration && (declaration as { type?: TS.Node }).type;
    const isField = declaration && ts.isPropertyDeclaration(declaration);
    const isGiven = declaration && ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Ambient;
    return program.isOwn(declaration) && !isGiven && Boolean(isAnnotated ?? isField);
  }
  if (WRONG_ARGUMENT.includes(code)) {
    const call = ts.findAncestor(node, ts.isCallOrNewExpression);
    const argument = call?.arguments?.find((one) => one.getStart() <= node.getStart() && node.end <= one.end);
    if (!call || !argument) return false;
    const isLiteral = ts.isLiteralExpression(argument) || ts.isObjectLiteralExpression(argument);
    return isLiteral && program.isOwn(checker.getResolvedSignature(call)?.declaration);
  }
  return [READ_ONLY, ...UNKNOWN_EXPORT, ...ARGUMENT_COUNT, ...NOT_CALLABLE].includes(code);
}

export function scriptProblems(program: Program, file: TS.SourceFile): ScriptProblem[] {
  // Scripts of different ID spaces may use one name for two things, and here they share a module.
  const declared = declaredNames(file).map(({ text }) => text);
  const isAmbiguous = (node: TS.Node): boolean => {
    const text = ts.findAncestor(node, ts.isStatement)?.getText() ?? '';
    return (text.match(/[\w$]+/g) ?? []).some(
      (word) => declared.indexOf(word) !== declared.lastIndexOf(word),
    );
  };
  return program.program.getSemanticDiagnostics(file).flatMap(({ code, start: offset = 0, messageText }) => {
    const node = nodeAt(file, offset);
    const message = typeof messageText === 'string' ? messageText : messageText.messageText;
    if (UNKNOWN_NAME.includes(code)) return { offset, message, unknownName: node.getText() };
    if (isAmbiguous(node)) return [];
    const problem = UNKNOWN_MEMBER.includes(code)
      ? missingMember(program, node)
      : isCertain(program, code, node) && message;
    return problem ? { offset, message: problem } : [];
  });
}
