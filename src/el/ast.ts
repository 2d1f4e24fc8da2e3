export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%';
export type ComparisonOperator = '==' | '!=' | '<' | '>' | '<=' | '>=';
/** Operators that are words (`eq`, `div`, `and`) appear as their symbols. */
export type BinaryOperator = ArithmeticOperator | ComparisonOperator | '+=' | '&&' | '||' | ';';
export type UnaryOperator = '-' | '!' | 'empty';

/** Offsets into the expression's text. */
interface Span {
  readonly start: number;
  readonly end: number;
  /** Where an error points: the operator, or the name of the last step. */
  readonly at: number;
}

type Node<Type extends string, Fields> = Span & { readonly type: Type } & Readonly<Fields>;

export type LiteralNode = Node<'literal', { value: string | number | bigint | boolean | null }>;
export type NameNode = Node<'name', { name: string }>;
/** `base.key` and `base[key]`. After a dot, the key is a string literal. */
export type PropertyNode = Node<'property', { base: ElNode; key: ElNode }>;
export type MethodNode = Node<'method', { base: ElNode; key: ElNode; args: readonly ElNode[] }>;
/** `prefix:name(…)`, or `name(…)` with an empty prefix. */
export type FunctionNode = Node<'function', { prefix: string; name: string; args: readonly ElNode[] }>;
/** A call of what another expression gives, such as `(x -> x + 1)(2)`. */
export type CallNode = Node<'call', { callee: ElNode; args: readonly ElNode[] }>;
export type UnaryNode = Node<'unary', { operator: UnaryOperator; operand: ElNode }>;
export type BinaryNode = Node<'binary', { operator: BinaryOperator; left: ElNode; right: ElNode }>;
export type ConditionalNode = Node<'conditional', { test: ElNode; whenTrue: ElNode; whenFalse: ElNode }>;
export type AssignmentNode = Node<'assignment', { target: NameNode | PropertyNode; value: ElNode }>;
export type LambdaNode = Node<'lambda', { parameters: readonly string[]; body: ElNode }>;
export type CollectionNode = Node<'list' | 'set', { items: readonly ElNode[] }>;
export type MapNode = Node<'map', { entries: readonly (readonly [key: ElNode, value: ElNode])[] }>;

export type ElNode =
  | LiteralNode
  | NameNode
  | PropertyNode
  | MethodNode
  | FunctionNode
  | CallNode
  | UnaryNode
  | BinaryNode
  | ConditionalNode
  | AssignmentNode
  | LambdaNode
  | CollectionNode
  | MapNode;

/** The nodes directly inside a node, in the order of the text. */
export function childrenOf(node: ElNode): readonly ElNode[] {
  switch (node.type) {
    case 'literal':
    case 'name':
      return [];
    case 'property':
      return [node.base, node.key];
    case 'method':
      return [node.base, node.key, ...node.args];
    case 'function':
      return node.args;
    case 'call':
      return [node.callee, ...node.args];
    case 'unary':
      return [node.operand];
    case 'binary':
      return [node.left, node.right];
    case 'conditional':
      return [node.test, node.whenTrue, node.whenFalse];
    case 'assignment':
      return [node.target, node.value];
    case 'lambda':
      return [node.body];
    case 'list':
    case 'set':
      return node.items;
    case 'map':
      return node.entries.flat();
  }
}
