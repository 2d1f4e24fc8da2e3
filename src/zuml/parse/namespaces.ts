export type Namespace =
  | 'zul'
  | 'xhtml'
  | 'zk'
  | 'native'
  | 'client'
  | 'client/attribute'
  | 'client/attribute-prefix'
  | 'annotation'
  | 'shadow'
  | 'schema'
  | 'other';

const BY_URI = new Map<string, Namespace>([
  ['http://www.zkoss.org/2005/zul', 'zul'],
  ['http://www.w3.org/1999/xhtml', 'xhtml'],
  ['http://www.zkoss.org/2005/zk', 'zk'],
  ['http://www.zkoss.org/2005/zk/native', 'native'],
  ['http://www.zkoss.org/2005/zk/client', 'client'],
  ['http://www.zkoss.org/2005/zk/client/attribute', 'client/attribute'],
  ['http://www.zkoss.org/2020/zk/client/attribute-prefix', 'client/attribute-prefix'],
  ['http://www.zkoss.org/2005/zk/annotation', 'annotation'],
  ['http://www.zkoss.org/2015/shadow', 'shadow'],
]);
export const SHORT_NAMES = [...BY_URI.values()];

const ALSO = new Map<string, Namespace>([
  ...SHORT_NAMES.map((name) => [name, name] as const),
  ['xul/html', 'zul'],
  ['zhtml', 'xhtml'],
  ['http://www.w3.org/2000/svg', 'native'],
  ['http://www.w3.org/1998/Math/MathML', 'native'],
  ['http://www.w3.org/2001/XMLSchema-instance', 'schema'],
]);

/** Null where a name has no namespace. */
export function namespaceOf(uri: string): Namespace | null {
  if (!uri) return null;
  return BY_URI.get(uri) ?? ALSO.get(uri) ?? (uri.startsWith('native:') ? 'native' : 'other');
}
