import { UiException, type SourceLocation } from '../../core/errors.js';
import { isEventName } from '../../core/event.js';
import { endOfExpression, splitWithOffsets, type TextExpression } from '../../el/index.js';
import { parseValue } from '../names/evaluate.js';

/** `onOpen`, `a/b.onOpen` or `${target}.onOpen`. */
export interface EventAt {
  /** A path, or what gives a path or a component. */
  readonly target: TextExpression | null;
  readonly event: string;
  readonly location: SourceLocation;
}

export interface FulfillSpec {
  readonly text: string;
  readonly triggers: readonly EventAt[];
  readonly uri: TextExpression | null;
}

export interface ForwardSpec {
  readonly text: string;
  readonly forwards: readonly { from: string; to: EventAt; data: TextExpression | null }[];
}

/** Where the character first stands outside any expression; -1 if nowhere. */
export function indexOutsideExpressions(text: string, character: string): number {
  for (let index = 0; index < text.length; index++) {
    if (text[index] === character) return index;
    if (text.startsWith('${', index)) index = Math.max(index, endOfExpression(text, index) - 1);
  }
  return -1;
}

function eventName(text: string, location: SourceLocation): string {
  const name = text.trim();
  if (isEventName(name) && /^[\w$]+$/.test(name)) return name;
  throw new UiException(`"${name}" is no event name: one starts with "on" and a capital, like onClick.`, {
    location,
  });
}

function eventAt(text: string, location: SourceLocation): EventAt {
  const dot = text.lastIndexOf('.');
  const path = text.slice(0, Math.max(0, dot)).trim();
  return {
    event: eventName(text.slice(dot + 1), location.plus(dot + 1)),
    target: path ? parseValue(path, location.plus(text.indexOf(path))) : null,
    location,
  };
}

export function parseFulfill({ text, location }: TextExpression): FulfillSpec {
  const triggers: EventAt[] = [];
  let uri: TextExpression | null = null;
  for (const item of splitWithOffsets(text, ',')) {
    const start = location.plus(item.offset);
    const equals = indexOutsideExpressions(item.text, '=');
    const condition = equals < 0 ? item.text : item.text.slice(0, equals);
    if (condition.trim()) triggers.push(eventAt(condition, start));
    if (equals < 0) continue;
    if (uri) throw new UiException('fulfill takes at most one URI.', { location: start.plus(equals) });
    const written = item.text.slice(equals + 1).trimStart();
    uri = parseValue(written, start.plus(item.text.length - written.length));
  }
  return { text, triggers, uri };
}

export function parseForward({ text, location }: TextExpression): ForwardSpec {
  const items = splitWithOffsets(text, ',').filter((item) => item.text);
  const forwards = items.map((item) => {
    const start = location.plus(item.offset);
    const bracket = indexOutsideExpressions(item.text, '(');
    if (bracket >= 0 && !item.text.endsWith(')')) {
      throw new UiException("The event's data has no closing bracket. Write onSave(data).", {
        location: start.plus(bracket),
      });
    }
    const head = bracket < 0 ? item.text : item.text.slice(0, bracket);
    const equals = indexOutsideExpressions(head, '=');
    const from = equals < 0 ? 'onClick' : eventName(head.slice(0, equals), start);
    return {
      from,
      to: eventAt(head.slice(equals + 1).trim() ? head.slice(equals + 1) : from, start.plus(equals + 1)),
      data: bracket < 0 ? null : parseValue(item.text.slice(bracket + 1, -1), start.plus(bracket + 1)),
    };
  });
  return { text, forwards };
}
