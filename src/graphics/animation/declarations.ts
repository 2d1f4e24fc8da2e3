import { didYouMean, UiException } from '../../core/errors.js';
import { expected, toText } from '../../core/property.js';
import { DEFAULTS, type Changes } from '../scene/attributes.js';
import type { Declaration, Term } from '../scene/rules.js';
import { changesOf, PAIRS, TRANSFORMS, type Scope } from '../scene/values.js';
import { CHOICES, toColor, toColorStops, toNumbers, toPathData, toPoint, toPoints } from '../stage/checks.js';
import { attributeNamed, isDynamic, termGroupsOf } from './terms.js';
import { timingDeclarations } from './timings.js';

const NO_SCOPE: Scope = { attrs: DEFAULTS, vars: {}, run: () => undefined };

const CHECKS: Record<string, (text: string) => unknown> = {
  fill: toColor,
  stroke: toColor,
  shadowColor: toColor,
  data: toPathData,
  points: toPoints,
  dashArray: toNumbers,
  fillStartPoint: toPoint,
  fillEndPoint: toPoint,
  fillColorStops: toColorStops,
};

function checkTransform(terms: Term[]): void {
  if (terms.length === 1 && terms[0] === 'none') return;
  for (const term of terms) {
    const call = typeof term === 'object' ? term.call : String(term).replace(/\(.*/s, '');
    const [least = 0, most = 0] = TRANSFORMS.get(call) ?? [];
    if (typeof term !== 'object' || !most)
      throw new UiException(`"${call}" is no transformation.${didYouMean(call, TRANSFORMS.keys())}`);
    const { args } = term;
    const fits = args.length <= most && (args.length >= least || args.some(isDynamic));
    if (!fits || args.some((one) => typeof one === 'string'))
      throw new UiException(
        `${call}() takes ${least === most ? most : `${least} or ${most}`} number${most > 1 ? 's' : ''}.`,
      );
  }
}

function checkValue(name: string, terms: Term[]): void {
  if (terms.some(isDynamic)) return;
  const text = terms.map((term) => (typeof term === 'object' ? `${term.call}()` : term)).join(' ');
  const usual = DEFAULTS[name as keyof typeof DEFAULTS];
  const flag = typeof usual === 'boolean' ? ['true', 'false', 'visible', 'hidden'] : undefined;
  const choices: readonly string[] | undefined = CHOICES[name as keyof typeof CHOICES] ?? flag;
  if (choices && !choices.includes(text))
    throw expected(`one of ${choices.join(', ')}`, text, didYouMean(text, choices));
  if (text !== 'none') CHECKS[name]?.(text);
  const most = PAIRS.has(name) ? 2 : typeof usual === 'number' ? 1 : 0;
  if (most && (terms.length > most || terms.some((term) => typeof term !== 'number')))
    throw expected(most === 1 ? 'a number' : 'one or two numbers', text);
}

/** Reads and checks one declaration. A shorthand gives several. */
export function declarationsOf(written: string, value: string): Declaration[] {
  const timings = timingDeclarations(written, value);
  if (timings) return timings;
  const isVariable = written.startsWith('var-');
  const name = isVariable ? written : attributeNamed(written, ['transform', 'transition', 'animation']);
  const groups = termGroupsOf(value);
  const terms = name === 'fontFamily' ? groups.map(familyOf) : groups.flat();
  if (name === 'transform') checkTransform(terms);
  else if (!isVariable) checkValue(name, terms);
  return [[name, terms]];
}

/** A family's name may be several words. */
const familyOf = (terms: Term[]): Term => (terms.length > 1 ? terms.map(toText).join(' ') : terms[0]!);

/** The attributes that a shape's `style` or `transform` sets. */
export function fixedChanges(written: string, value: string): Changes {
  const declarations = declarationsOf(written, value);
  if (
    declarations.some(([name, terms]) => /^(var|transition|animation)-/.test(name) || terms.some(isDynamic))
  )
    throw new UiException(`"${written}: ${value}" belongs in an <animation>.`);
  return changesOf(declarations[0]!, NO_SCOPE);
}
