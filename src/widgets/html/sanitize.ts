import { randomUUID } from 'node:crypto';
import { createRequire } from 'node:module';
import type sanitizeHtml from 'sanitize-html';

let clean: ((html: string) => string) | undefined;

function load(): (html: string) => string {
  const sanitize = createRequire(import.meta.url)('sanitize-html') as typeof sanitizeHtml;
  const plainValue = [/^[\w\s#%.,()'"/-]*$(?<!url\(.*)/i];
  // Nothing that lifts content out of its box, where it could pose as the application.
  const looks = `color background-color font-family font-size font-style font-weight line-height text-align
    text-decoration vertical-align white-space width height padding border border-collapse list-style-type`.split(
    /\s+/,
  );
  const options: sanitizeHtml.IOptions = {
    allowedTags: [
      ...sanitize.defaults.allowedTags,
      'img',
      'font',
      'center',
      'del',
      'ins',
      'strike',
      'details',
      'summary',
    ],
    allowedAttributes: {
      '*': ['title', 'lang', 'dir', 'align', 'style'],
      a: ['href', 'target'],
      img: ['src', 'alt', 'width', 'height'],
      font: ['color', 'size', 'face'],
      td: ['colspan', 'rowspan'],
      th: ['colspan', 'rowspan', 'scope'],
      ol: ['start'],
    },
    // The engine's own classes can cover the page.
    allowedClasses: { '*': [/^(?!z-)[\w-]+$/, /^z-icon-[\w-]+$/] },
    allowedStyles: { '*': Object.fromEntries(looks.map((name) => [name, plainValue])) },
    allowedSchemes: ['http', 'https', 'mailto', 'tel'],
    allowedSchemesByTag: { img: ['http', 'https', 'data'] },
  };
  return (html) => sanitize(html, options);
}

/** Keeps the formatting of untrusted HTML, and drops all that could run script or pose as the page. */
export function sanitize(html: string): string {
  return /[<&]/.test(html) ? (clean ??= load())(html) : html;
}

/** Sanitises what stands before and after something else as one, so that elements may open in one and close in the other. */
export function sanitizeAround(before: string, after: string): [string, string] {
  const gap = `<br title="${randomUUID()}" />`;
  const [first, second] = sanitize(before + gap + after).split(gap);
  // The gap is lost inside a tag, a comment or a script.
  return second === undefined ? [sanitize(before), sanitize(after)] : [first!, second];
}
