import { createRequire } from 'node:module';
import { Script } from 'node:vm';
import type valueParser from 'postcss-value-parser';
import { didYouMean, messageOf, UiException } from '../../core/errors.js';
import { NAMES } from '../scene/attributes.js';
import type { Term } from '../scene/rules.js';
import { camelCase, numberOf, PAIRS, UNITS } from '../scene/values.js';

type Node = valueParser.Node;

/** The parsers load when the first rule is read. */
export const require = createRequire(import.meta.url);
const values = (): typeof valueParser => require('postcss-value-parser') as typeof valueParser;

const SYNONYMS = new Map(
  Object.entries({
    cx: 'x',
    cy: 'y',
    r: 'radius',
    rx: 'radiusX',
    ry: 'radiusY',
    d: 'data',
    visibility: 'visible',
    strokeLinecap: 'lineCap',
    strokeLinejoin: 'lineJoin',
    strokeDasharray: 'dashArray',
    strokeDashoffset: 'dashOffset',
  }),
);
const NOT_FOR_RULES = new Set(['id', 'sclass', 'src', 'content', 'fadesIn', 'draggable']);
const KNOWN = new Set([...NAMES.filter((name) => !NOT_FOR_RULES.has(name)), ...PAIRS.keys()]);
const kebabCase = (name: string): string => name.replaceAll(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** The attribute, or the pair of them, that a name of CSS stands for. */
export function attributeNamed(written: string, others: string[] = []): string {
  const name = camelCase(written.replace(/^-zk-/, ''));
  const found = SYNONYMS.get(name) ?? name;
  if (KNOWN.has(found) || others.includes(found)) return found;
  const advice = didYouMean(written, [...[...KNOWN].map(kebabCase), ...others]);
  throw new UiException(`"${written}" is no property of a shape.${advice}`);
}

const isSeparator = (node: Node): boolean =>
  node.type === 'space' || node.type === 'div' || node.type === 'comment';

/** Whether its value is known only in the browser. */
export function isDynamic(term: Term): boolean {
  return (
    typeof term === 'object' && (['eval', 'var', 'attr'].includes(term.call) || term.args.some(isDynamic))
  );
}

function evalTerm(nodes: Node[]): Term {
  const [code] = nodes;
  if (nodes.length !== 1 || code?.type !== 'string')
    throw new UiException('eval() takes an expression in quotes, as in eval("attrs.x + 10").');
  const text = code.value.replaceAll(`\\${code.quote}`, code.quote);
  try {
    // Only compiled, to find its mistakes before the browser does.
    new Script(`(${text}\n)`);
  } catch (error) {
    throw new UiException(`The code in eval() is no expression: ${messageOf(error)}.`);
  }
  return { call: 'eval', args: [text] };
}

function callTerm(node: valueParser.FunctionNode): Term {
  const call = node.value;
  const nodes = node.nodes.filter((one) => !isSeparator(one));
  if (node.unclosed) throw new UiException(`${call}( lacks its closing bracket.`);
  if (call === 'eval') return evalTerm(nodes);
  const name = nodes[0]?.value ?? '';
  if ((call === 'attr' || call === 'var') && !name) throw new UiException(`${call}() needs a name.`);
  if (call === 'attr') return { call, args: [attributeNamed(name, ['id'])] };
  // One with dashes is the theme's.
  if (call === 'var' && !name.startsWith('--')) return { call, args: [name, ...nodes.slice(1).map(termOf)] };
  const isColor = /^(rgba?|hsla?)$/.test(call);
  const args = nodes.map((one) => (isColor && one.type === 'word' ? one.value : termOf(one)));
  const isPlain = !/^(translate|scale|rotate|skew|matrix)/.test(call) && !args.some(isDynamic);
  return isPlain ? values().stringify(node) : { call, args };
}

function termOf(node: Node): Term {
  if (node.type === 'function') return callTerm(node);
  const dimension = node.type === 'word' && values().unit(node.value);
  if (!dimension) return node.value;
  if (!UNITS.has(dimension.unit))
    throw new UiException(`"${node.value}" has an unknown unit. Use px, deg, rad, turn, s or ms.`);
  return numberOf(node.value);
}

/** A value's terms, in the groups that its commas make. */
export function termGroupsOf(value: string): Term[][] {
  const groups: Term[][] = [[]];
  for (const node of values()(value).nodes) {
    if (node.type === 'div' && node.value === ',') groups.push([]);
    else if (node.type === 'div')
      throw new UiException(`"${node.value}" has no place in "${value}". Is a ";" missing?`);
    else if (!isSeparator(node)) groups.at(-1)!.push(termOf(node));
  }
  if (groups.some((group) => group.length === 0)) throw new UiException('A value is missing.');
  return groups;
}
