import { COLORS, DEFAULTS, type Attributes, type Changes, type Name } from './attributes.js';
import {
  apply,
  compose,
  decompose,
  DEGREE,
  multiply,
  NO_TRANSFORM,
  type Matrix,
  type Transform,
} from './matrix.js';
import type { Declaration, Term } from './rules.js';

// From a declaration's terms to the attributes that it changes.

/** Names that stand for two attributes. One value is for both. */
export const PAIRS: ReadonlyMap<string, [Name, Name]> = new Map([
  ['scale', ['scaleX', 'scaleY']],
  ['offset', ['offsetX', 'offsetY']],
  ['shadowOffset', ['shadowOffsetX', 'shadowOffsetY']],
]);
const LISTS = new Set(['points', 'dashArray', 'fillStartPoint', 'fillEndPoint', 'fillColorStops']);

/** The least and the most arguments of each. */
export const TRANSFORMS: ReadonlyMap<string, [number, number]> = new Map([
  ['matrix', [6, 6]],
  ['translate', [1, 2]],
  ['translateX', [1, 1]],
  ['translateY', [1, 1]],
  ['scale', [1, 2]],
  ['scaleX', [1, 1]],
  ['scaleY', [1, 1]],
  ['rotate', [1, 1]],
  ['skewX', [1, 1]],
]);

export const UNITS: ReadonlyMap<string, number> = new Map(
  Object.entries({ '': 1, px: 1, deg: 1, rad: 1 / DEGREE, turn: 360, grad: 0.9, ms: 1, s: 1000, '%': 0.01 }),
);

/** What `attr()`, `var()` and `eval()` see. */
export interface Scope {
  attrs: Readonly<Attributes>;
  vars: Record<string, unknown>;
  run(code: string): unknown;
}

export const camelCase = (name: string): string =>
  name.replaceAll(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

/** Text may have a unit. NaN for anything that is no number. */
export function numberOf(value: unknown): number {
  if (typeof value !== 'string') return typeof value === 'number' ? value : NaN;
  const [, digits, unit = ''] = /^\s*([-+]?[\d.]+(?:e[-+]?\d+)?)([a-z%]*)\s*$/.exec(value) ?? [];
  return Number(digits) * (UNITS.get(unit) ?? NaN);
}

function evaluate(term: Term, scope: Scope): unknown {
  if (typeof term !== 'object') return term;
  const { call, args } = term;
  const name = args[0] as string;
  if (call === 'eval') return scope.run(name);
  if (call === 'var') return scope.vars[name] ?? evaluateAll(args.slice(1), scope);
  if (call === 'attr') return PAIRS.get(name)?.map((one) => scope.attrs[one]) ?? scope.attrs[name as Name];
  return `${call}(${evaluateAll(args, scope).join()})`;
}

/** A list among the values, such as that of `attr(scale)`, is spread. */
export function evaluateAll(terms: Term[], scope: Scope): unknown[] {
  return terms.flatMap((term) => evaluate(term, scope));
}

/** Adds a function to those before it. Angles are kept as they are written where possible, so that whole turns count. */
function addTransform(parts: Partial<Transform>, call: string, values: number[]): Partial<Transform> {
  const now = { ...NO_TRANSFORM, ...parts };
  const [first = 0, second] = values;
  const isX = call.endsWith('X');
  const isY = call.endsWith('Y');
  if (call.startsWith('translate')) {
    const [translateX, translateY] = apply(compose(now), isY ? 0 : first, isY ? first : (second ?? 0));
    return { ...((!isY || translateX) && { translateX }), ...((!isX || translateY) && { translateY }) };
  }
  if (call.startsWith('scale')) {
    const [scaleX, scaleY] = [now.scaleX * first, now.scaleY * (second ?? first)];
    return { ...(!isY && { scaleX }), ...(!isX && { scaleY }) };
  }
  const isUniform = now.scaleX === now.scaleY && now.skewX === 0;
  if (call === 'rotate' && isUniform) return { rotation: now.rotation + first };
  if (call === 'skewX' && isUniform) return { skewX: first };
  const added =
    call === 'matrix'
      ? (values as unknown as Matrix)
      : compose({ ...NO_TRANSFORM, [call === 'rotate' ? 'rotation' : 'skewX']: first });
  return decompose(multiply(compose(now), added));
}

function transformOf(terms: Term[], scope: Scope): Changes {
  const parts: Partial<Transform> = {};
  for (const term of terms) {
    if (typeof term !== 'object') return { ...NO_TRANSFORM };
    const values = evaluateAll(term.args, scope).map(numberOf);
    if (values.length < TRANSFORMS.get(term.call)![0] || !values.every(Number.isFinite)) return {};
    Object.assign(parts, addTransform(parts, term.call, values));
  }
  return parts;
}

/** The attributes that a declaration sets. As in CSS, one whose value turns out unusable sets none. */
export function changesOf([name, terms]: Declaration, scope: Scope): Changes {
  if (name === 'transform') return transformOf(terms, scope);
  const values = evaluateAll(terms, scope);
  const [first] = values;
  if (first === undefined) return {};
  const numbers = values.map(numberOf);
  const areNumbers = numbers.every(Number.isFinite);
  const pair = PAIRS.get(name);
  if (pair) return areNumbers ? { [pair[0]]: numbers[0], [pair[1]]: numbers[1] ?? numbers[0] } : {};
  if (LISTS.has(name) && (first === 'none' || first === null)) return { [name]: null };
  if (LISTS.has(name)) return COLORS.has(name) ? { [name]: values } : areNumbers ? { [name]: numbers } : {};
  const usual = DEFAULTS[name as Name];
  if (typeof usual === 'number') return areNumbers ? { [name]: numbers[0] } : {};
  if (typeof usual === 'boolean')
    return { [name]: first === true || first === 'true' || first === 'visible' };
  return { [name]: first === null ? usual : values.join(name === 'fontFamily' ? ',' : ' ') };
}
