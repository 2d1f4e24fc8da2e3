import { didYouMean, UiException } from '../../core/errors.js';
import { expected } from '../../core/property.js';
import { NAMED_EASINGS } from '../scene/easing.js';
import type { Declaration, Term } from '../scene/rules.js';
import { attributeNamed, isDynamic, termGroupsOf } from './terms.js';

// `transition`, `animation` and their longhands.

interface Longhand {
  what: string;
  usual: Term;
  takes(term: Term): boolean;
}

const oneOf = (...words: string[]): Longhand => ({
  what: `one of ${words.join(', ')}`,
  usual: words[0]!,
  takes: (term) => words.includes(term as string),
});

function isEasing(term: Term): boolean {
  if (typeof term !== 'string') return false;
  const [name, ...args] = term.split(/[(),\s]+/).filter(Boolean);
  const numbers = args.map(Number);
  if (name === 'steps')
    return /^[1-9]\d*(,(jump-)?(start|end)|,jump-both)?$|^([2-9]|\d\d+),jump-none$/.test(args.join());
  if (name !== 'cubic-bezier') return NAMED_EASINGS.has(term);
  return (
    numbers.length === 4 &&
    numbers.every((one, index) => (index % 2 ? !Number.isNaN(one) : one >= 0 && one <= 1))
  );
}

const isTime = (term: Term): boolean => typeof term === 'number' || isDynamic(term);
const TIMES: Record<string, Longhand> = {
  duration: {
    what: 'a time, such as 1s or 200ms',
    usual: 0,
    takes: (term) => isTime(term) && !(Number(term) < 0),
  },
  delay: { what: 'a time, such as 1s or 200ms', usual: 0, takes: isTime },
  'timing-function': {
    what: `one of ${[...NAMED_EASINGS.keys()].join(', ')}, cubic-bezier() or steps()`,
    usual: 'ease',
    takes: isEasing,
  },
};
const name = (what: string, usual: string): Longhand => ({
  what,
  usual,
  takes: (term) => typeof term === 'string' && /^[\w-]+$/.test(term),
});

/** In the order in which a shorthand's terms are tried. */
const LONGHANDS: Record<string, Record<string, Longhand>> = {
  transition: { ...TIMES, property: name('the name of a property', 'all') },
  animation: {
    ...TIMES,
    'iteration-count': {
      what: 'a number or infinite',
      usual: 1,
      takes: (term) => term === 'infinite' || (isTime(term) && !(Number(term) < 0)),
    },
    direction: oneOf('normal', 'reverse', 'alternate', 'alternate-reverse'),
    'play-state': oneOf('running', 'paused'),
    'fill-mode': oneOf('forwards', 'backwards', 'both', 'none'),
    name: name('the name of some @keyframes', 'none'),
  },
};

function finished(name: string, terms: Term[]): Declaration {
  if (name !== 'transition-property') return [name, terms];
  const others = ['all', 'none', 'transform'];
  return [name, terms.map((term) => (typeof term === 'string' ? attributeNamed(term, others) : term))];
}

/** The parser has turned times into plain numbers, so only the text tells a count from a delay. */
function countsIn(value: string): (number | null)[] {
  const outsideBrackets = value.replaceAll(/"[^"]*"|'[^']*'/g, '').replaceAll(/\([^()]*\)/g, '');
  return outsideBrackets.split(',').map((part) => {
    const count = part.split(/\s+/).find((word) => Number(word) > 0);
    return count === undefined ? null : Number(count);
  });
}

function shorthand(kind: string, value: string): Declaration[] {
  const longhands = Object.entries(LONGHANDS[kind]!);
  const counts = countsIn(value);
  const groups = termGroupsOf(value).map((terms, index) => {
    const found = new Map<string, Term>();
    const count = counts[index];
    if (count != null && kind === 'transition') throw expected('a time with its unit, such as 1s', count);
    if (count != null) found.set('iteration-count', terms.splice(terms.lastIndexOf(count), 1)[0]!);
    for (const term of terms) {
      const [part] = longhands.find(([part, longhand]) => !found.has(part) && longhand.takes(term)) ?? [];
      const text = typeof term === 'object' ? term.call : String(term);
      if (!part)
        throw new UiException(
          `"${text}" has no place in this ${kind}.${didYouMean(text, NAMED_EASINGS.keys())}`,
        );
      found.set(part, term);
    }
    return found;
  });
  return longhands.map(([part, { usual }]) =>
    finished(
      `${kind}-${part}`,
      groups.map((found) => found.get(part) ?? usual),
    ),
  );
}

/** The longhands that a declaration stands for; null if it is not about timing. */
export function timingDeclarations(name: string, value: string): Declaration[] | null {
  const [, kind, part] = /^(transition|animation)(?:-(.*))?$/.exec(name) ?? [];
  if (!kind) return null;
  if (part === undefined) return shorthand(kind, value);
  const longhands = LONGHANDS[kind]!;
  if (!Object.hasOwn(longhands, part)) {
    const known = Object.keys(longhands).map((one) => `${kind}-${one}`);
    throw new UiException(`There is no property "${name}".${didYouMean(name, known)}`);
  }
  const longhand = longhands[part]!;
  const terms = termGroupsOf(value).flat();
  const lacksUnit =
    (part === 'duration' || part === 'delay') && countsIn(value).some((count) => count !== null);
  if (lacksUnit || !terms.every((term) => isDynamic(term) || longhand.takes(term)))
    throw expected(longhand.what, value);
  return [finished(name, terms)];
}
