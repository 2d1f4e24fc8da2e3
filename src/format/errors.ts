/** Text that does not fit its format, or a value that cannot be formatted. */
export class FormatError extends Error {
  override name = 'FormatError';
}

/** A mistake of the author, not of whoever typed: a bad pattern, locale, currency or time zone. */
export class PatternError extends FormatError {
  override name = 'PatternError';
}

export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}
