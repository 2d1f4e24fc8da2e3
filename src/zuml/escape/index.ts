import { toText } from '../../el/index.js';
import { TrustedHtml } from '../trusted-html.js';
import { escapeInHtml, escapeInUrl } from './html.js';
import { escapeInScript } from './script.js';
import { escapeInRules, escapeInStyle } from './style.js';

export { isMediaAttribute, languageOfAttribute } from './html.js';

/** What a text with expressions is written in. `rules` are a stage's. A `media` URL may also be an inline picture or sound. */
export type Language = 'html' | 'script' | 'style' | 'rules' | 'url' | 'media';

/** Gives the text for an expression's value. `before` is the literal text that precedes it. */
export type Escape = (value: unknown, before: string) => string;

const unlessTrusted =
  (escape: Escape): Escape =>
  (value, before) =>
    value instanceof TrustedHtml ? value.html : escape(value, before);

const ESCAPES: Record<Language, Escape> = {
  html: unlessTrusted(escapeInHtml),
  script: unlessTrusted(escapeInScript),
  style: unlessTrusted(escapeInStyle),
  rules: unlessTrusted(escapeInRules),
  url: (value, before) => escapeInUrl(value, before, false),
  media: (value, before) => escapeInUrl(value, before, true),
};

export function escapeFor(language: Language | null): Escape {
  return language ? ESCAPES[language] : toText;
}
