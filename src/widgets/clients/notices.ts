import type { Component } from '../../core/component.js';
import { currentDesktop } from '../../core/current.js';
import { prop, toText } from '../../core/property.js';
import { TrustedHtml } from '../../zuml/trusted-html.js';
import type { Toast as WireToast, ToastType } from './toast.client.js';

const TYPE = prop.choice(['info', 'success', 'warning', 'error'], 'The type of a notice.');
const PLACE = prop.choice(
  [
    'top_center',
    'top_left',
    'top_right',
    'middle_left',
    'middle_center',
    'middle_right',
    'bottom_left',
    'bottom_center',
    'bottom_right',
  ],
  'Its place in the window.',
);
const READING_MS = 5000;

export const NOTICE_TYPES = {
  TYPE_INFO: 'info',
  TYPE_SUCCESS: 'success',
  TYPE_WARNING: 'warning',
  TYPE_ERROR: 'error',
} as const;

function toastOf(text: unknown, type: ToastType | null, position: string, duration: number): WireToast {
  return {
    text: toText(text),
    isHtml: text instanceof TrustedHtml,
    type: TYPE.coerce(type),
    position,
    duration: Math.max(duration, 0),
  };
}

type Type = ToastType | null;
type NotificationDetails =
  | []
  | [closable: boolean]
  | [reference: Component | null, closable?: boolean]
  | [
      type: Type,
      reference?: Component | null,
      position?: string | null,
      duration?: number,
      closable?: boolean,
    ];

/** With no duration it stays until the next click or, if closable, until it is closed. It shows text, or `trustedHtml()`. */
export function showNotification(text: unknown, ...details: NotificationDetails): void {
  const [first] = details;
  const isFull = typeof first === 'string' || details.length > 2;
  const short =
    typeof first === 'boolean' ? [null, null, null, 0, first] : [null, first, null, 0, details[1]];
  const [type = null, reference = null, position = null, duration = 0, closable = false] = (
    isFull ? details : short
  ) as [Type?, Component?, string?, number?, boolean?];
  const place = reference ? (position ?? 'end_center') : PLACE.coerce(position as never);
  currentDesktop('A notification').callClient(
    'notification',
    toastOf(text, type, place, duration),
    reference?._wireKey() ?? null,
    closable,
  );
}

/** Toasts stack up. An error, or one with a duration of 0, stays until it is closed. */
export function showToast(
  text: unknown,
  type: Type = null,
  position: string | null = null,
  duration = type === 'error' ? 0 : READING_MS,
): void {
  currentDesktop('A toast').callClient(
    'toast',
    toastOf(text, type, PLACE.coerce(position as never), duration),
  );
}
