const known = new Map<string, string | null>();
const MOST_KNOWN = 500;

function parse(header: string): string | null {
  const wishes = header.split(',', 20).map((part) => {
    const [tag = '', weight = 'q=1'] = part.split(';').map((piece) => piece.trim());
    return { tag, weight: Number(weight.slice(2)) || 0 };
  });
  for (const { tag } of wishes.sort((a, b) => b.weight - a.weight)) {
    try {
      // Extensions would let a browser change calendars and digits, and fill the caches of formats.
      return new Intl.Locale(tag).baseName;
    } catch {
      // Not a language tag, as `*` is not.
    }
  }
  return null;
}

/** The locale that an Accept-Language header likes best. */
export function preferredLocale(header = ''): string | null {
  if (!known.has(header)) {
    if (known.size >= MOST_KNOWN) known.clear();
    known.set(header, parse(header));
  }
  return known.get(header)!;
}
