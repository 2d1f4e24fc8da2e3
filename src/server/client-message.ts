import { LimitException, UiException } from '../core/errors.js';
import type { Limits } from '../core/limits.js';
import type { ClientEvent, ClientMessage } from '../protocol/messages.js';

const LONGEST_EVENT_NAME = 200;

function checkNesting(value: unknown, room: number, limits: Limits): void {
  if (typeof value !== 'object' || value === null) return;
  if (room === 0)
    throw new LimitException('A message is nested too deeply', 'messageDepth', limits.messageDepth);
  // Harmless here, but not in a handler that merges the data into an object of its own.
  if (Object.hasOwn(value, '__proto__')) throw new UiException('A message has a field named __proto__.');
  for (const inner of Object.values(value)) checkNesting(inner, room - 1, limits);
}

const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;

function isEvent(value: unknown): value is ClientEvent {
  return (
    Array.isArray(value) &&
    isCount(value[0]) &&
    typeof value[1] === 'string' &&
    value[1].length <= LONGEST_EVENT_NAME
  );
}

export function tooLarge({ messageBytes }: Limits): LimitException {
  return new LimitException('A message has too many bytes', 'messageBytes', messageBytes);
}

/** Reads a message from the browser, or says why it is none. */
export function parseClientMessage(text: string, limits: Limits): ClientMessage {
  if (text.length > limits.messageBytes) throw tooLarge(limits);
  let message: Partial<Record<keyof ClientMessage, unknown>> | null;
  try {
    message = JSON.parse(text) as typeof message;
  } catch {
    throw new UiException('A message is not JSON.');
  }
  checkNesting(message, limits.messageDepth, limits);
  const { ack, first, events } = message ?? {};
  if (!isCount(ack) || !isCount(first) || !Array.isArray(events) || !events.every(isEvent)) {
    throw new UiException('A message does not have the form { ack, first, events }.');
  }
  return { ack, first, events };
}
