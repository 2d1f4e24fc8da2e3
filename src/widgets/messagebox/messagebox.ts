import { currentDesktop } from '../../core/current.js';
import { UiException } from '../../core/errors.js';
import type { EventListener } from '../../core/listeners.js';
import { say } from '../../core/message.js';
import { toText } from '../../core/property.js';
import { BUTTONS, TITLES, type MessageButton } from './buttons.js';
import { MessageDialog, type MessageboxEvent, type Question } from './dialog.js';

export type { MessageboxEvent };

const ICONS = {
  QUESTION: 'z-messagebox-icon z-messagebox-question',
  EXCLAMATION: 'z-messagebox-icon z-messagebox-exclamation',
  INFORMATION: 'z-messagebox-icon z-messagebox-information',
  ERROR: 'z-messagebox-icon z-messagebox-error',
  NONE: null,
};
const IDS = Object.fromEntries(Object.entries(BUTTONS).map(([name, { id }]) => [name, id])) as Record<
  keyof typeof BUTTONS,
  number
>;

type Listener = EventListener<MessageboxEvent>;
/** In ZK's order, each optional: title, buttons (a sum or a list), their labels, icon, focused button, listener. */
type Details = (string | number | readonly number[] | readonly string[] | Listener | null | undefined)[];

function buttonsOf(wanted: number | readonly number[]): MessageButton[] {
  const all = Object.values(BUTTONS);
  const found =
    typeof wanted === 'number'
      ? all.filter(({ id }) => wanted & id)
      : wanted.map((id) => all.find((one) => one.id === id));
  if (found.includes(undefined))
    throw new UiException('A message box takes buttons such as Messagebox.YES or Messagebox.Button.YES.');
  return found.length > 0 ? (found as MessageButton[]) : [BUTTONS.OK];
}

function questionOf(text: unknown, details: Details): Question {
  const rest = [...details];
  const take = <T>(test: (value: unknown) => boolean): T | undefined =>
    rest.length > 0 && test(rest[0]) ? (rest.shift() as T) : undefined;
  const isText = (value: unknown): boolean => value == null || typeof value === 'string';
  const title = take<string | null>(isText);
  const buttons = take<number | number[] | null>(
    (value) => value == null || typeof value === 'number' || Array.isArray(value),
  );
  const labels = take<string[]>(Array.isArray) ?? [];
  const icon = take<string | null>(isText);
  return {
    text: toText(text),
    title: title ?? say(TITLES.message),
    icon: icon === undefined ? ICONS.INFORMATION : icon,
    buttons: buttonsOf(buttons ?? IDS.OK),
    labels,
    focus: take<number | null>((value) => value == null || typeof value === 'number') ?? null,
    listener: (rest[0] as Listener | undefined) ?? null,
    isConfirmation: false,
  };
}

function ask(question: Question): Promise<number | boolean> {
  const dialog = new MessageDialog();
  dialog.setPage(currentDesktop('Messagebox')._currentPage());
  return dialog.ask(question);
}

/** Modal messages and questions. While code awaits one, the desktop serves other events. */
export const Messagebox = {
  ...IDS,
  ...ICONS,
  Button: IDS,

  /** Resolves to the button's constant. Closing the box counts as Cancel, or as -1 where there is no such button. */
  show(text: unknown, ...details: Details): Promise<number> {
    return ask(questionOf(text, details)) as Promise<number>;
  },

  /** Asks with OK and Cancel, and resolves to true for OK. */
  confirm(text: unknown, title: string = say(TITLES.confirm)): Promise<boolean> {
    return ask({
      ...questionOf(text, [title, IDS.OK | IDS.CANCEL, ICONS.QUESTION]),
      isConfirmation: true,
    }) as Promise<boolean>;
  },
};

/** Shows a message with an OK button. */
export function alert(text: unknown): Promise<number> {
  return Messagebox.show(text);
}
