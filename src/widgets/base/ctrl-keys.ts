import { didYouMean, UiException } from '../../core/errors.js';
import { expected } from '../../core/property.js';

const MODIFIERS = ['^', '@', '$', '%'];
const NAMED_KEYS = new Map<string, number>([
  ...Object.entries({ bak: 8, tab: 9, space: 32, pgup: 33, pgdn: 34, end: 35, home: 36 }),
  ...Object.entries({ left: 37, up: 38, right: 39, down: 40, ins: 45, del: 46 }),
  ...Array.from({ length: 12 }, (_, index) => [`f${index + 1}`, 112 + index] as const),
]);

function codeOf(key: string, modifiers: string, stroke: string): number {
  if (key.startsWith('#')) {
    const code = NAMED_KEYS.get(key.slice(1));
    if (code) return code;
    const names = [...NAMED_KEYS.keys()].map((name) => `#${name}`);
    throw expected(`one of ${names.join(' ')}`, key, didYouMean(key, names));
  }
  if (!/^[a-z\d]$/.test(key)) throw expected('a letter, a digit or a #name after ^, @, $ or %', stroke);
  if (modifiers === '' || modifiers === '$')
    throw new UiException(`"${stroke}" is ordinary typing. Put ^ (Ctrl), @ (Alt) or % (Command) before it.`);
  return key.toUpperCase().charCodeAt(0);
}

/** Each keystroke of a `ctrlKeys` text, as its modifiers in the order `^@$%` and then its key code: `^$83`. */
export function parseCtrlKeys(text: string): string[] {
  const strokes = text.toLowerCase().matchAll(/(?=[^\s,])([\^@$%]*)(#[a-z\d]*|[^\s,]?)/g);
  return Array.from(strokes, ([stroke, written = '', key = '']) => {
    const modifiers = MODIFIERS.filter((one) => written.includes(one)).join('');
    return modifiers + codeOf(key, modifiers, stroke);
  });
}
