/** Markup that the application vouches for. It is neither escaped nor sanitised. */
export class TrustedHtml {
  constructor(readonly html: string) {}

  toString(): string {
    return this.html;
  }
}

/** Marks text as safe to show as HTML. Never give it anything that a user wrote. */
export function trustedHtml(html: string): TrustedHtml {
  return new TrustedHtml(String(html));
}

const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** Makes text safe between tags, and inside a quoted attribute. */
export function escapeHtml(text: string): string {
  return text.replaceAll(/[&<>"']/g, (character) => ESCAPES[character]!);
}
