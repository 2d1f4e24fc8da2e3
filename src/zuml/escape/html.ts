import { toText } from '../../el/index.js';
import { isSafeUrl, URL_ATTRIBUTES } from '../../protocol/urls.js';
import { escapeHtml } from '../trusted-html.js';
import { escapeInScript } from './script.js';
import { escapeInStyle } from './style.js';

/** What an unsafe link target becomes. */
const BLOCKED_URL = 'about:invalid';

const MARKUP = /<!--[^]*?(?:-->|$)|<(\/?[a-z][^\s/>]*)((?:"[^"]*(?:"|$)|'[^']*(?:'|$)|[^"'>])*)(>?)/gi;
const ATTRIBUTE = /([^\s=/]+)\s*=\s*(?:"([^"]*)("?)|'([^']*)('?)|(\S*))/g;

/** What the value of an HTML attribute is written in. */
export function languageOfAttribute(name: string): 'script' | 'style' | 'url' | 'html' | null {
  if (/^on[a-z]/i.test(name)) return 'script';
  if (URL_ATTRIBUTES.test(name)) return 'url';
  const lowerCase = name.toLowerCase();
  return lowerCase === 'style' ? 'style' : lowerCase === 'srcdoc' ? 'html' : null;
}

/** A value as it may stand after `before` in a URL: it never gives the URL a scheme that runs script. */
export function escapeInUrl(value: unknown, before: string, media: boolean): string {
  const text = toText(value);
  if (!isSafeUrl(before, media)) return escapeInScript(value, before);
  if (/[:/?#]/.test(before) || !/^[^/?#]*:/.test(text)) return text;
  return before.trim() === '' && /^[a-z]+:/i.test(text) && isSafeUrl(text, media) ? text : BLOCKED_URL;
}

/** Whether the attribute of that element names a picture or a sound, which may be inline. */
export function isMediaAttribute(tag: string, name: string): boolean {
  return /^(img|image|audio|video|source|input)$/i.test(tag) && !/action$/i.test(name);
}

function escapeInAttribute(value: unknown, tag: string, name: string, written: string): string {
  const before = written.replaceAll('&quot;', '"').replaceAll(/&(#39|apos);/g, "'");
  switch (languageOfAttribute(name)) {
    case 'script':
      return escapeInScript(value, before);
    case 'style':
      return escapeInStyle(value, before);
    case 'url':
      return escapeInUrl(value, before, isMediaAttribute(tag, name));
    case 'html':
      return escapeHtml(toText(value));
    default:
      return toText(value);
  }
}

/** Among a tag's attributes, a value may be one harmless word, such as `checked`. */
function asWord(value: unknown): string {
  const word = toText(value).trim();
  return /^[\w-]*$/.test(word) && !languageOfAttribute(word) && !/^script$/i.test(word) ? word : '';
}

function escapeInTag(value: unknown, tag: string, attributes: string): string {
  const last = [...attributes.matchAll(ATTRIBUTE)].at(-1);
  if (!last || last.index + last[0].length < attributes.length || last[3] || last[5]) return asWord(value);
  const [, name = '', doubleQuoted, , singleQuoted, , bare] = last;
  const escaped = escapeHtml(escapeInAttribute(value, tag, name, doubleQuoted ?? singleQuoted ?? bare ?? ''));
  if (bare === undefined) return escaped;
  return escaped.replaceAll(/[\s=`]/g, (character) => `&#${character.charCodeAt(0)};`) || (bare ? '' : '""');
}

/** A value as it may stand after `before` in HTML: in text, in an attribute, in a script or in a style. */
export function escapeInHtml(value: unknown, before: string): string {
  if (/<\/?$/.test(before)) return asWord(value);
  const markup = new RegExp(MARKUP);
  for (let match = markup.exec(before); match; match = markup.exec(before)) {
    const [, tag, attributes = '', closer] = match;
    if (tag === undefined) continue;
    if (!closer) return escapeInTag(value, tag, attributes);
    const name = tag.toLowerCase();
    if (name !== 'script' && name !== 'style') continue;
    const rest = before.slice(markup.lastIndex);
    const end = rest.search(name === 'script' ? /<\/script/i : /<\/style/i);
    if (end < 0) return name === 'script' ? escapeInScript(value, rest) : escapeInStyle(value, rest);
    markup.lastIndex += end;
  }
  return escapeHtml(toText(value));
}
