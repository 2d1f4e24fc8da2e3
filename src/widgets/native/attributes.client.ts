import { resolveUrl } from '../../client/boot.js';
import { compile } from '../../client/extras/page-scripts.js';

export type Attributes = Readonly<Record<string, string>>;

const URLS = /^(href|src|action|formaction|poster)$/;
const SCRIPT_URL = /^javascript:/i;
const NAMESPACES: Record<string, string> = { xlink: 'http://www.w3.org/1999/xlink' };

const applied = new WeakMap<Element, Attributes>();

// The policy lets no attribute run as script, so handlers and `javascript:` links are listeners.

function runHandler(this: Element, event: Event): void {
  const handlers = Object.entries(applied.get(this) ?? {}).filter(
    ([name]) => name.toLowerCase() === `on${event.type}`,
  );
  for (const [, code] of handlers)
    if (compile(['event'], code).call(this, event) === false) event.preventDefault();
}

function runLink(this: Element, event: Event): void {
  const href = applied.get(this)?.href ?? '';
  if (!SCRIPT_URL.test(href) || event.defaultPrevented) return;
  event.preventDefault();
  compile([], href.replace(SCRIPT_URL, ''))();
}

function apply(element: Element, name: string, value: string | undefined): void {
  const namespace = NAMESPACES[name.split(':')[0]!];
  if (/^on[a-z]/i.test(name)) element.addEventListener(name.slice(2).toLowerCase(), runHandler);
  else if (value === undefined) element.removeAttribute(name);
  else if (typeof namespace === 'string') element.setAttributeNS(namespace, name, value);
  else if (/^[a-z_:][\w:.-]*$/i.test(name))
    element.setAttribute(name, URLS.test(name) ? resolveUrl(value) : value);
  if (name === 'href' && SCRIPT_URL.test(value ?? '')) element.addEventListener('click', runLink);
  // Once the user has touched a field, it no longer follows these attributes.
  if (name === 'checked' && element instanceof HTMLInputElement) element.checked = value !== undefined;
  if (name === 'value' && element.matches('input:not([type=file]), textarea, select'))
    (element as HTMLInputElement).value = value ?? '';
}

/** Sets what has changed since the last time. It writes attributes, never properties such as `innerHTML`. */
export function setAttributes(element: Element, attributes: Attributes): void {
  const before = applied.get(element) ?? {};
  applied.set(element, attributes);
  const changed = Object.keys({ ...before, ...attributes }).filter(
    (name) => before[name] !== attributes[name],
  );
  // Loading starts with a source, and a value is fitted to the type, so these come after the others.
  const isLate = (name: string): number => Number(/^(src|srcdoc|href|data|value)$/.test(name));
  for (const name of changed.sort((a, b) => isLate(a) - isLate(b))) apply(element, name, attributes[name]);
}
