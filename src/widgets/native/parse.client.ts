const MARKUP =
  /<!--[^]*?-->|(<(script|style|textarea)\b(?:"[^"]*"|'[^']*'|[^"'>])*>)([^]*?<\/\2)|<[a-z](?:"[^"]*"|'[^']*'|[^"'>])*>/gi;

/** The policy complains of a handler attribute even while it is parsed, so these are parsed under another name. */
export function withoutHandlers(markup: string): string {
  const rename = (tag: string): string =>
    tag.replaceAll(/("[^"]*"|'[^']*')|(?<=\s)(?=on[a-z]+\s*=)/gi, (_, quoted?: string) => quoted ?? 'z-');
  return markup.replaceAll(MARKUP, (whole, start?: string, _name?: string, rest?: string) =>
    start ? rename(start) + rest : rename(whole),
  );
}

/** The attributes of an element that was parsed so, under their own names. */
export function writtenAttributes(element: Element): Record<string, string> {
  return Object.fromEntries(
    [...element.attributes].map(({ name, value }) => [name.replace(/^z-(?=on)/, ''), value]),
  );
}
