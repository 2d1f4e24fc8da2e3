import type { SourceLocation } from '../../core/errors.js';
import { REFERENCE, resolveReference } from './entities.js';

const CDATA_START = '<![CDATA[';

/**
 * The place of `text[index]`, where `text` was read from the source at `start`. Unlike `start.plus(index)` it
 * allows for the references, CDATA marks and comments that reading took out.
 */
export function locationWithin(start: SourceLocation, text: string, index: number): SourceLocation {
  const written = start.source.text;
  if (written.startsWith(text, start.offset)) return start.plus(index);

  const referenceHere = new RegExp(REFERENCE.source, 'y');
  let offset = start.offset;
  let inCdata = false;
  for (let read = 0; offset < written.length;) {
    if (written.startsWith(inCdata ? ']]>' : CDATA_START, offset)) {
      offset += inCdata ? 3 : CDATA_START.length;
      inCdata = !inCdata;
    } else if (!inCdata && written.startsWith('<!--', offset)) {
      const end = written.indexOf('-->', offset + 4);
      offset = end < 0 ? written.length : end + 3;
    } else if (read >= index) {
      break;
    } else {
      referenceHere.lastIndex = offset;
      const reference = inCdata ? undefined : referenceHere.exec(written)?.[0];
      const resolved = reference === undefined ? null : resolveReference(reference);
      offset += resolved && reference ? reference.length : 1;
      read += resolved?.length ?? 1;
    }
  }
  return start.source.at(offset);
}
