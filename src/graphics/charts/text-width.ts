const WIDTHS: [RegExp, number][] = [
  [/[iljI.,:;|!'\s]/, 0.3],
  [/[tfr()-]/, 0.43],
  [/[mwMW%@]/, 0.95],
  [/[A-Z]/, 0.72],
  [/[\u2e80-\u{10ffff}]/u, 1.05],
];

export const FONT_SIZE = 11;
export const LINE = 14;

/** A generous guess, since the server does not know the browser's font. A text's `maxWidth` holds it to that. */
export function widthOf(text: string, fontSize = FONT_SIZE): number {
  let width = 0;
  for (const character of text) width += WIDTHS.find(([pattern]) => pattern.test(character))?.[1] ?? 0.66;
  return Math.ceil(width * fontSize) + 2;
}

export const widestOf = (texts: string[]): number =>
  texts.reduce((widest, text) => Math.max(widest, widthOf(text)), 0);
