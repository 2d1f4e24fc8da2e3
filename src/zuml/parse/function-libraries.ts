import { MissingPartException, UiException, type SourceLocation } from '../../core/errors.js';
import { CORE_TAGLIB_URI, type ElFunction } from '../../el/index.js';
import type { FunctionLibrary, PageDefinition } from '../model/page-definition.js';
import { readXml, type XmlElement } from '../xml/index.js';

type Find = FunctionLibrary['find'];

const isCore = (uri: string): boolean => uri === CORE_TAGLIB_URI || /\/web\/core(\.dsp)?\.tld$/.test(uri);

/** A static method of a class, or a function that a module exports. */
function memberOf(page: PageDefinition, className: string, name: string): ElFunction | null {
  const owner = page.loader.classes.get(className, page, true) as Record<string, unknown>;
  const member = name in Function.prototype ? null : owner[name];
  return typeof member === 'function' ? (member as ElFunction).bind(owner) : null;
}

function methodOf(
  page: PageDefinition,
  className: string,
  signature: string,
  location: SourceLocation,
): ElFunction {
  const name = /([\w$]+)\s*(?:\(|$)/.exec(signature.trim())?.[1];
  if (!name)
    throw new UiException(
      `"${signature}" names no method. Write it as String greet(String), or just greet.`,
      { location },
    );
  return (...args) => {
    const method = memberOf(page, className, name);
    if (!method)
      throw new MissingPartException(`${className} has no static method or exported function "${name}".`);
    return method(...args);
  };
}

function childrenNamed(element: XmlElement, name: string): XmlElement[] {
  return element.children.filter(
    (child): child is XmlElement => child.kind === 'element' && child.localName === name,
  );
}

function textIn(element: XmlElement, name: string): string {
  const text = childrenNamed(element, name)[0]?.children.find((child) => child.kind === 'text')?.text;
  if (!text)
    throw new UiException(`This <${element.name}> needs a <${name}>.`, { location: element.location });
  return text.trim();
}

function tldLibrary(page: PageDefinition, uri: string): Find {
  const { files } = page.loader;
  const { root } = readXml(files.read(files.locate(uri, ['/', page.path])));
  const functions = new Map(
    childrenNamed(root, 'function').map((one) => [
      textIn(one, 'name'),
      methodOf(page, textIn(one, 'function-class'), textIn(one, 'function-signature'), one.location),
    ]),
  );
  const classNames = childrenNamed(root, 'import').map((one) => textIn(one, 'import-class'));
  return (name) =>
    functions.get(name) ?? classNames.map((className) => memberOf(page, className, name)).find(Boolean);
}

/** `uri` is that of the core taglib, a `.tld` file, or a module whose exports are the functions. */
export function addTaglib(page: PageDefinition, prefix: string, uri: string, location: SourceLocation): void {
  let find: Find;
  if (isCore(uri)) find = (name) => page.loader.coreFunctions.get(name);
  else if (/\.m?[jt]s$/.test(uri)) {
    page.requiredClasses.push({ directive: 'taglib', name: uri, page, location });
    find = (name) => memberOf(page, uri, name);
  } else if (/^https?:/.test(uri)) {
    throw new MissingPartException(
      `There is no taglib "${uri}". Name ${CORE_TAGLIB_URI}, a .tld file or a .ts module.`,
    );
  } else find = tldLibrary(page, uri);
  page.libraries.unshift({ directive: 'taglib', prefix, find });
}

export function addMethod(
  page: PageDefinition,
  prefix: string,
  name: string,
  className: string,
  signature: string,
  location: SourceLocation,
): void {
  const method = methodOf(page, className, signature, location);
  page.requiredClasses.push({ directive: 'xel-method', name: className, page, location });
  page.libraries.unshift({
    directive: 'xel-method',
    prefix,
    find: (wanted) => (wanted === name ? method : null),
  });
}
