import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';
import { Source, UiException } from '../../core/errors.js';

const require = createRequire(import.meta.url);
const DECLARED_ENCODING = /^(\s*<\?xml\s[^>]*?encoding\s*=\s*["'])([^"'>]*)["']/;
const REPLACEMENT = '\uFFFD';
// Files that declare these are as a rule saved in the Windows superset, so browsers read them that way too.
const WESTERN = /^(iso-?8859-?1|latin-?1)$/i;

/** Turns a file's bytes into text with `\n` line ends, by its byte order mark or its declaration. */
export function decodeMarkup(bytes: Uint8Array, file: string): Source {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const unicode = unicodeEncodingOf(buffer);
  if (unicode === 'utf-32') {
    throw new UiException('The file is saved as UTF-32 or is not text. Save it as UTF-8.', {
      location: new Source(file, '').at(0),
    });
  }
  if (unicode) return decodeUnicode(buffer, unicode, file);

  const head = buffer.toString('latin1', 0, 1024);
  const [, before = '', declared = 'utf-8'] = DECLARED_ENCODING.exec(head) ?? [];
  // A declaration that can be read as ASCII is not in UTF-16, whatever it says: an editor saved the file anew.
  if (/^utf-?(8|16|16le|16be)$/i.test(declared)) return decodeUnicode(buffer, 'utf-8', file);

  const iconv = require('iconv-lite') as typeof Iconv;
  const encoding = WESTERN.test(declared) ? 'windows-1252' : declared;
  if (/^(base64|hex)$/i.test(encoding) || !iconv.encodingExists(encoding)) {
    const reason = `The encoding "${declared}" is not known. Save the file as UTF-8 and declare encoding="UTF-8".`;
    throw errorAt(file, head, before.length, reason);
  }
  const text = iconv.decode(buffer, encoding);
  const invalid = text.indexOf(REPLACEMENT);
  if (invalid < 0) return Source.of(file, text);
  const reason = `The file declares the encoding "${declared}", but the bytes here are not valid in it. Declare the encoding that it is saved in, or save it as UTF-8 and declare that.`;
  throw errorAt(file, text, invalid, reason);
}

type Unicode = 'utf-8' | 'utf-16le' | 'utf-16be';

/** Markup begins with an ASCII character, so without a mark the zero bytes tell. */
function unicodeEncodingOf([first, second, third, fourth]: Buffer): Unicode | 'utf-32' | null {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) return 'utf-32';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return null;
}

function decodeUnicode(buffer: Buffer, encoding: Unicode, file: string): Source {
  try {
    return Source.of(file, new TextDecoder(encoding, { fatal: true }).decode(buffer));
  } catch {
    const text = new TextDecoder(encoding).decode(buffer);
    const reason =
      encoding === 'utf-8'
        ? 'The bytes here are not valid UTF-8, so the file is probably saved in another encoding. Save it as UTF-8, or name its encoding on the first line: <?xml version="1.0" encoding="windows-1252"?>.'
        : 'The bytes here are not valid UTF-16, so the file is probably damaged or cut short. Save it again as UTF-8.';
    throw errorAt(file, text, Math.max(0, text.indexOf(REPLACEMENT)), reason);
  }
}

function errorAt(file: string, text: string, offset: number, reason: string): UiException {
  const source = Source.of(file, text);
  return new UiException(reason, { location: source.at(Source.of(file, text.slice(0, offset)).text.length) });
}
