import { currentExecution } from './current.js';
import type { Session } from './session.js';

const LANGUAGES = ['en', 'de', 'fr', 'es', 'pt', 'it', 'zh', 'ja'] as const;
const LABEL_PREFIX = 'zelkova';

export type Language = (typeof LANGUAGES)[number];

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

function languageOf(session: Session | null): Language {
  const locale = session?.locale ?? 'en';
  const language = locale.length === 2 || locale[2] === '-' ? locale.slice(0, 2) : '';
  return LANGUAGES.find((one) => one === language) ?? 'en';
}

export function translate({ key, texts }: Message, session: Session | null): string {
  const own = session?.webApp.labels?.find(`${LABEL_PREFIX}.${key}`, session.locale);
  return own ?? texts[languageOf(session)] ?? texts.en;
}

const builtInTexts = new WeakMap<object, Map<string, Record<string, string>>>();

/** Unless the application has labels in their place, every session of a language gets the same object. */
export function translateAll<Name extends string>(
  messages: Record<Name, Message>,
  session: Session | null,
): Readonly<Record<Name, string>> {
  const make = (): Record<string, string> =>
    Object.fromEntries(
      Object.entries<Message>(messages).map(([name, one]) => [name, translate(one, session)]),
    );
  if (session?.webApp.labels?.hasAnyUnder(LABEL_PREFIX)) return make() as Record<Name, string>;
  const language = languageOf(session);
  let known = builtInTexts.get(messages);
  if (!known) builtInTexts.set(messages, (known = new Map<string, Record<string, string>>()));
  if (!known.has(language)) known.set(language, make());
  return known.get(language) as Record<Name, string>;
}

/** The text in the current session's language, with its arguments filled in. */
export function say(what: Message, ...args: (string | number)[]): string {
  const text = translate(what, currentExecution()?.session ?? null);
  return text.replaceAll(/\{(\d)\}/g, (place, index: string) => String(args[Number(index)] ?? place));
}
