import type { AnyNode } from 'acorn';

/** The nodes directly inside one, in the order written. */
export function childrenOf(node: AnyNode): AnyNode[] {
  return (Object.values(node) as unknown[])
    .flat()
    .filter((value): value is AnyNode => typeof (value as Partial<AnyNode> | null)?.type === 'string')
    .sort((a, b) => a.start - b.start);
}

/** The expression statements that a script may end with, looking into a last `if` or block. */
export function finalExpressions(node: AnyNode | null | undefined): AnyNode[] {
  switch (node?.type) {
    case 'ExpressionStatement':
      return [node];
    case 'Program':
    case 'BlockStatement':
      return finalExpressions(node.body.findLast(({ type }) => type !== 'EmptyStatement'));
    case 'IfStatement':
      return [...finalExpressions(node.consequent), ...finalExpressions(node.alternate)];
    default:
      return [];
  }
}

export function isFunctionOrClass({ type }: AnyNode): boolean {
  return type === 'ArrowFunctionExpression' || type === 'FunctionExpression' || type === 'ClassExpression';
}
