import { currentExecution } from './current.js';
import type { Session } from './session.js';

export type Language = 'en' | 'de' | 'fr' | 'es' | 'pt' | 'it' | 'zh' | 'ja';

/** A built-in text. An application replaces it with a label named `zelkova.` plus its key. */
export interface Message {
  key: string;
  texts: Readonly<Record<Language, string>>;
}

/** Every built-in text, for the reference. */
export const MESSAGES = new Map<string, Message>();

/** `{0}`, `{1}` and so on stand for arguments. */
export function message(key: string, texts: Record<Language, string>): Message {
  const made = { key, texts };
  MESSAGES.set(key, made);
  return made;
}

export function translate({ key, texts }: Message, session: Session | null): string {
  const locale = session?.locale ?? 'en';
  const [language] = locale.split('-');
  return session?.webApp.labels?.find(`zelkova.${key}`, locale) ?? texts[language as Language] ?? texts.en;
}

export function translateAll<Name extends string>(
  messages: Record<Name, Message>,
  session: Session | null,
): Record<Name, string> {
  const entries = Object.entries<Message>(messages).map(([name, one]) => [name, translate(one, session)]);
  return Object.fromEntries(entries) as Record<Name, string>;
}

/** The text in the current session's language, with its arguments filled in. */
export function say(what: Message, ...args: (string | number)[]): string {
  const text = translate(what, currentExecution()?.session ?? null);
  return text.replaceAll(/\{(\d)\}/g, (place, index: string) => String(args[Number(index)] ?? place));
}
