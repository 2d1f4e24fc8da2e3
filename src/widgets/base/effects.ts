import { didYouMean } from '../../core/errors.js';
import { expected, toInteger } from '../../core/property.js';

// The value of `action`, such as `show: slideDown({duration: 300}); hide: slideUp`.

const OCCASIONS = ['show', 'hide', 'invalidate'] as const;
const NAMES = ['slideDown', 'slideUp', 'slideIn', 'slideOut', 'fadeIn', 'fadeOut'] as const;
const ANCHORS = ['t', 'b', 'l', 'r'] as const;
const OPTIONS = ['duration', 'anchor', 'easing'] as const;
const EASINGS = ['linear', 'swing'] as const;

export type Effect = {
  name: (typeof NAMES)[number];
  duration?: number;
  anchor?: (typeof ANCHORS)[number];
  easing?: (typeof EASINGS)[number];
};
export type Effects = { [Occasion in (typeof OCCASIONS)[number]]?: Effect };

function oneOf<Word extends string>(words: readonly Word[], text: string): Word {
  if (words.includes(text as Word)) return text as Word;
  throw expected(`one of ${words.join(', ')}`, text, didYouMean(text, words));
}

function parseEffect(name: string, options: string): Effect {
  const effect: Effect = { name: oneOf(NAMES, name) };
  for (const option of options
    .replaceAll(/[\s{}'"]/g, '')
    .split(',')
    .filter(Boolean)) {
    const [written = '', value = ''] = option.split(':');
    const key = oneOf(OPTIONS, written);
    if (key === 'duration') effect.duration = toInteger(value, { min: 0 });
    else if (key === 'anchor') effect.anchor = oneOf(ANCHORS, value);
    else effect.easing = oneOf(EASINGS, value);
  }
  return effect;
}

export function parseEffects(text: string): Effects {
  const effects: Effects = {};
  for (const part of text.split(';').map((one) => one.trim())) {
    if (!part) continue;
    const [, occasion, name, options = ''] = /^(\w+)\s*:\s*(\w+)\s*(?:\((.*)\))?$/s.exec(part) ?? [];
    if (!occasion) throw expected('an effect such as "show: slideDown({duration: 300})"', part);
    effects[oneOf(OCCASIONS, occasion)] = parseEffect(name!, options);
  }
  return effects;
}
