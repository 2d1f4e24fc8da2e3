import { located } from '../../core/errors.js';
import type { Execution } from '../../core/execution.js';
import type { HeadTag, Page } from '../../core/page.js';
import { expected } from '../../core/property.js';
import { toText } from '../../el/index.js';
import { escapeFor, languageOfAttribute } from '../escape/index.js';
import type { Directive } from '../model/page-definition.js';
import { evaluate, evaluateText } from '../names/evaluate.js';

// The directives that count only for a page of its own, and not for one whose components are made inside another.

type Apply = (directive: Directive, page: Page, execution: Execution) => void;

function textOf({ values, page: definition }: Directive, name: string, page: Page): string | null {
  const text = values.get(name);
  return text ? evaluateText(text, definition, page, escapeFor(name === 'style' ? 'style' : null)) : null;
}

function attributesOf(
  { name: tag, values, page: definition }: Directive,
  page: Page,
): Record<string, string> {
  const attributes: [string, string][] = [];
  for (const [name, text] of values) {
    if (!/^[a-z][\w:.-]*$/i.test(name)) throw expected("an attribute's name", name);
    const language =
      name === 'content' && (tag === 'script' || tag === 'style') ? tag : languageOfAttribute(name);
    const value = language
      ? evaluateText(text, definition, page, escapeFor(language))
      : evaluate(text, definition, page);
    if (value != null) attributes.push([name, toText(value)]);
  }
  return Object.fromEntries(attributes);
}

const pageSettings: Apply = (directive, page) => {
  page.id = textOf(directive, 'id', page) ?? page.id;
  page.title = textOf(directive, 'title', page) ?? page.title;
  page.style = textOf(directive, 'style', page) ?? page.style;
  const viewport = page.owner ? null : textOf(directive, 'viewport', page);
  if (viewport && viewport !== 'auto') page.document.viewport = viewport;
};

const headTag: Apply = (directive, page) => {
  const name = directive.name as HeadTag['name'];
  const attributes = attributesOf(directive, page);
  const { head } = page.document;
  if (name === 'link' || name === 'meta') return void head.push({ name, attributes });
  const { content, src, href, ...others } = attributes;
  const url = src ?? href;
  if (url && name === 'script') head.push({ name, attributes: { ...others, src: url } });
  else if (url) head.push({ name: 'link', attributes: { rel: 'stylesheet', ...others, href: url } });
  if (content) head.push({ name, attributes: others, content });
};

const header: Apply = (directive, page, execution) => {
  const name = textOf(directive, 'name', page) ?? '';
  const value = evaluate(directive.values.get('value')!, directive.page, page);
  const written = directive.values.get('value')!.parts.every((part) => typeof part === 'string');
  const whole = value instanceof Date ? value.toUTCString() : toText(value);
  // A long value may be wrapped in the file. A line break that an expression gives is refused.
  const text = written ? whole.replace(/\s*\n\s*/g, ' ').trim() : whole;
  if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name)) throw expected("a header's name", name);
  if (/[^\t\x20-\x7e\x80-\xff]/.test(text)) throw expected('a header on one line, in Latin-1', text);
  if (textOf(directive, 'append', page) === 'true') execution.addResponseHeader(name, text);
  else execution.setResponseHeader(name, text);
};

const rootAttributes: Apply = (directive, page) => {
  Object.assign(page.document.rootAttributes, attributesOf(directive, page));
};

const OF_DOCUMENT = new Map<string, Apply>([
  ['header', header],
  ['root-attributes', rootAttributes],
  ...['link', 'meta', 'script', 'style'].map((name) => [name, headTag] as const),
]);

export function applyPageSettings(directives: readonly Directive[], page: Page, execution: Execution): void {
  for (const directive of directives) {
    const apply =
      directive.name === 'page' ? pageSettings : page.owner ? null : OF_DOCUMENT.get(directive.name);
    try {
      if (apply && (directive.condition?.isEffective(page) ?? true)) apply(directive, page, execution);
    } catch (error) {
      throw located(error, directive.location);
    }
  }
}
