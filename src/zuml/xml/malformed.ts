import type { XmlError } from '@rgrove/parse-xml';
import { type Source, UiException } from '../../core/errors.js';
import { nameAt, openTags } from './tags.js';

type Explanation = [offset: number, reason: string];

const ESCAPE_LESS_THAN = 'Write &lt; for a "<", or put a script inside <![CDATA[ … ]]>.';

/** Rewords the parser's complaint about `text`, with the place of the cause and the likely fix. */
export function malformed(error: XmlError, text: string, source: Source): UiException {
  const complaint = error.message.replace(/ \(line \d+, column \d+\)\n[^]*$/, '');
  const [offset, reason] = explain(complaint, text, offsetOfCodePoint(text, error.pos), source);
  return new UiException(`Malformed XML: ${reason}`, { location: source.at(Math.max(0, offset)) });
}

function offsetOfCodePoint(text: string, index: number): number {
  let offset = 0;
  for (let count = 0; count < index; count++) offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
  return Math.min(offset, text.length);
}

function explain(complaint: string, text: string, offset: number, source: Source): Explanation {
  const says = (start: string): boolean => complaint.startsWith(start);
  const last = (wanted: string): number => text.lastIndexOf(wanted, offset - 1);

  if (says('Missing end tag')) return explainEndTag(text, offset, source);
  if (says('Unterminated reference')) {
    const before = text.lastIndexOf('&', offset - 2);
    return [before, 'a bare "&". Write &amp; for it (&amp;&amp; for &&, or "and" in an expression).'];
  }
  if (says('Named entity')) {
    const entity = complaint.slice(complaint.indexOf('&'));
    return [
      offset,
      `${entity} is not an XML or HTML entity. Write the character itself, or &amp; for a "&".`,
    ];
  }
  if (says('Unescaped `<`')) {
    return [
      offset,
      'a "<" in an attribute\'s value. Write &lt; for it, or add the closing quote if that is missing.',
    ];
  }
  if (says('Attribute value expected')) {
    return [offset, 'an attribute needs a value in quotes, as in disabled="true".'];
  }
  if (says('Unclosed attribute')) return [offset, "an attribute's value has no closing quote."];
  if (says('Duplicate attribute')) {
    const name = complaint.slice(complaint.indexOf(': ') + 2);
    const valueStart = text.lastIndexOf(text.charAt(offset - 1), offset - 2);
    return [text.lastIndexOf(name, valueStart), `the attribute "${name}" is given twice. Remove one.`];
  }
  if (says('Unclosed start tag')) {
    const fix = 'Look for a missing quote, space or ">"; inside a value write &quot; for a quote.';
    return [offset, `the tag <${nameAt(text, last('<') + 1)}> cannot go on like this. ${fix}`];
  }
  if (says('Unclosed comment')) return [last('<!--'), 'this comment is never closed. End it with -->.'];
  if (says('Unclosed CDATA'))
    return [last('<![CDATA['), 'this CDATA section is never closed. End it with ]]>.'];
  if (says('Unterminated processing')) return [last('<?'), 'this directive is never closed. End it with ?>.'];
  if (says('The string `--`')) return [offset, 'a comment cannot hold "--". Put a space between the dashes.'];
  if (says('Element content may not')) return [offset, '"]]>" outside a CDATA section. Write ]]&gt; for it.'];
  if (says("XML declaration isn't"))
    return [offset, '<?xml …?> must come first in the file. Move or remove it.'];
  if (complaint === 'Invalid character')
    return [offset, 'a control character, which XML does not allow. Remove it.'];
  if (says('Root element')) {
    if (text.trim() === '') return [0, 'the file is empty. A page needs a root element, such as <zk/>.'];
    return [
      offset,
      'expected the root element here. Put the content inside one element, such as <zk>…</zk>.',
    ];
  }
  if (says('Extra content')) {
    if (text.startsWith('</', offset))
      return [offset, `</${nameAt(text, offset + 2)}> closes nothing. Remove it.`];
    return [offset, 'a page has one root element, and this comes after it. Put both inside <zk>…</zk>.'];
  }
  return [offset, `${complaint}.`];
}

function explainEndTag(text: string, offset: number, source: Source): Explanation {
  const { name, offset: opened } = openTags(text, offset).at(-1) ?? { name: '', offset };
  if (text.startsWith('</', offset)) {
    const { line, column } = source.at(opened);
    const found = `found </${nameAt(text, offset + 2)}>, but <${name}> from line ${line}, column ${column} is still open.`;
    return [offset, `${found} Close it with </${name}>, or write it as <${name}/>.`];
  }
  if (text[offset] === '<') return [offset, `this "<" does not begin a tag. ${ESCAPE_LESS_THAN}`];
  return [opened, `<${name}> is never closed. Add </${name}>.`];
}
