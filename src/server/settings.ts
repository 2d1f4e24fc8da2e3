import { existsSync, statSync } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import { join, resolve } from 'node:path';
import type { DesktopListener } from '../core/desktop-listener.js';
import { describe, didYouMean, UiException } from '../core/errors.js';
import { DEFAULT_LIMITS, type Limits } from '../core/limits.js';
import type { Session } from '../core/session.js';
import type { Factory, Logger } from '../core/web-app.js';
import type { LoaderOptions } from '../zuml/loader.js';
import { importApplicationModule } from '../zuml/modules/index.js';
import { standardLogger } from './log.js';
import { trustOf } from './security.js';

/** What `zelkova.config.ts` may export, and `createApp` may override. docs/settings.md describes each. */
export interface Settings extends Pick<
  LoaderOptions,
  'components' | 'languages' | 'richlets' | 'labelFiles'
> {
  basePath?: string;
  classPath?: string;
  static?: string[];
  lenient?: boolean;
  locale?: string;
  timeZone?: string;
  theme?: 'auto' | 'light' | 'dark';
  density?: 'normal' | 'compact';
  styles?: string[];
  molds?: Record<string, string>;
  properties?: Record<string, string>;
  listeners?: DesktopListener[];
  limits?: Partial<Limits>;
  cookieName?: string;
  origins?: string[];
  contentSecurityPolicy?: Record<string, string>;
  logger?: Logger;
  store?: string;
  durability?: 'background' | 'event';
  metrics?: boolean;
  trustProxy?: number | string[];
  authorize?: (access: Access) => Verdict | Promise<Verdict>;
  create?: Factory | null;
  user?: ((request: IncomingMessage) => unknown) | null;
}

/** What `authorize` is asked about. */
export interface Access {
  /** A `connection` is a page's socket or any of its requests over HTTP, also after a restart. */
  kind: 'page' | 'connection' | 'upload' | 'download';
  /** The page's path from the web root, with its extension. */
  path: string;
  session: Session;
  request: IncomingMessage;
}

/** Only true allows. A page that is not allowed may send the browser elsewhere. */
export type Verdict = boolean | { redirect: string };

export interface AppOptions extends Settings {
  /** The web root; by default the current folder. */
  root?: string;
  /** Shows errors in the page, and reads changed pages again. */
  dev?: boolean;
}

export type ResolvedSettings = Required<Omit<AppOptions, 'limits'>> & { limits: Limits };

/** Gives a settings object its type. */
export function defineConfig(settings: Settings): Settings {
  return settings;
}

type Rule = [expectation: string, test: (value: unknown) => boolean];

function accepts(attempt: () => unknown): boolean {
  try {
    attempt();
    return true;
  } catch {
    return false;
  }
}

const isText = (value: unknown): value is string => typeof value === 'string';
const isRecord = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const text: Rule = ['text', isText];
const flag: Rule = ['true or false', (value) => typeof value === 'boolean'];
const record: Rule = ['an object', isRecord];
const texts: Rule = ['a list of texts', (value) => Array.isArray(value) && value.every(isText)];
const textRecord: Rule = [
  'an object of texts',
  (value) => isRecord(value) && Object.values(value).every(isText),
];
const oneOf = (...choices: string[]): Rule => [
  `one of ${choices.join(', ')}`,
  (value) => choices.includes(value as string),
];
const matching = (what: string, pattern: RegExp): Rule => [
  what,
  (value) => isText(value) && pattern.test(value),
];

const RULES: Record<keyof AppOptions, Rule> = {
  root: text,
  dev: flag,
  basePath: matching('a path such as /admin', /^(\/[\w.~%-]+)*\/?$/),
  classPath: text,
  static: texts,
  lenient: flag,
  locale: [
    'a language tag such as de-CH',
    (value) => isText(value) && accepts(() => Intl.getCanonicalLocales(value)),
  ],
  timeZone: [
    'a time zone such as Europe/Oslo',
    (value) => isText(value) && accepts(() => Intl.DateTimeFormat('en', { timeZone: value })),
  ],
  theme: oneOf('auto', 'light', 'dark'),
  density: oneOf('normal', 'compact'),
  styles: texts,
  molds: textRecord,
  properties: textRecord,
  listeners: ['a list of objects', (value) => Array.isArray(value) && value.every(isRecord)],
  limits: record,
  cookieName: matching('a name of letters, digits, dots and dashes', /^[\w.-]+$/),
  origins: texts,
  contentSecurityPolicy: textRecord,
  logger: record,
  store: text,
  durability: oneOf('background', 'event'),
  metrics: flag,
  trustProxy: [
    'a number of proxies, or a list of their addresses or subnets',
    (value) =>
      (typeof value === 'number' || Array.isArray(value)) && accepts(() => trustOf(value as string[])),
  ],
  authorize: ['a function', (value) => typeof value === 'function'],
  create: ['a function', (value) => value === null || typeof value === 'function'],
  user: ['a function', (value) => value === null || typeof value === 'function'],
  components: record,
  languages: record,
  richlets: record,
  labelFiles: texts,
};

function check(settings: object, rules: Record<string, Rule>, where: string, prefix = ''): void {
  for (const [name, value] of Object.entries(settings)) {
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
    if (!rule)
      throw new UiException(
        `${where}: there is no setting "${prefix}${name}".${didYouMean(name, Object.keys(rules))}`,
      );
    if (value !== undefined && !rule[1](value)) {
      throw new UiException(
        `${where}: the setting "${prefix}${name}" must be ${rule[0]}, but is ${describe(value)}.`,
      );
    }
  }
}

function checked(settings: AppOptions, where: string): AppOptions {
  check(settings, RULES, where);
  const positive: Rule = ['a number above 0', (value) => typeof value === 'number' && value > 0];
  check(
    settings.limits ?? {},
    Object.fromEntries(Object.keys(DEFAULT_LIMITS).map((name) => [name, positive])),
    where,
    'limits.',
  );
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));
}

export const CONFIG_FILES = ['zelkova.config.ts', 'zelkova.config.js', 'zelkova.config.mjs'];

async function readConfig(root: string): Promise<AppOptions> {
  const name = CONFIG_FILES.find((candidate) => existsSync(join(root, candidate)));
  if (!name) return {};
  const { default: settings } = await importApplicationModule(join(root, name));
  if (!isRecord(settings))
    throw new UiException(`${name} must end with: export default defineConfig({ … });`);
  return checked(settings, name);
}

/** The defaults, under the root's settings file, under the options. */
export async function resolveSettings(
  options: AppOptions,
  defaultStore = 'memory',
): Promise<ResolvedSettings> {
  const given = checked(options, 'createApp');
  const root = resolve(given.root ?? '.');
  if (!statSync(root, { throwIfNoEntry: false })?.isDirectory())
    throw new UiException(`The web root ${root} is not a folder.`);
  const file = await readConfig(root);
  const settings = { ...file, ...given };
  return {
    dev: false,
    static: [],
    lenient: false,
    locale: 'en-US',
    timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
    theme: 'auto',
    density: 'normal',
    styles: [],
    molds: {},
    properties: {},
    listeners: [],
    cookieName: 'zelkova.session',
    origins: [],
    contentSecurityPolicy: {},
    logger: standardLogger,
    store: defaultStore,
    durability: 'background',
    metrics: false,
    trustProxy: 0,
    authorize: () => true,
    create: null,
    user: null,
    components: {},
    languages: {},
    richlets: {},
    labelFiles: [],
    ...settings,
    root,
    basePath: (settings.basePath ?? '').replace(/\/$/, ''),
    classPath: resolve(root, settings.classPath ?? '.'),
    limits: { ...DEFAULT_LIMITS, ...file.limits, ...given.limits },
  };
}
