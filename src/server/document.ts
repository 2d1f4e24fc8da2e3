import { basename, extname } from 'node:path';
import type { Desktop } from '../core/desktop.js';
import { translateAll } from '../core/message.js';
import type { HeadTag } from '../core/page.js';
import {
  BOOT_ELEMENT_ID,
  ROOT,
  ROOT_ELEMENT_ID,
  ROUTES,
  STYLE_MARK_ID,
  type Boot,
  type Update,
} from '../protocol/messages.js';
import { escapeHtml } from '../zuml/trusted-html.js';
import type { Failure } from './failures.js';
import { lenientScript } from './lenient.js';
import type { ResolvedSettings } from './settings.js';
import { ENGINE_TEXTS } from './texts.js';

// The HTML around a page.

export interface DocumentParts {
  desktop: Desktop;
  update: Update;
  settings: ResolvedSettings;
  /** The application's root as the browser reaches it, ending in a slash. */
  base: string;
  nonce: string;
  /** The engine's entry, then the files to fetch beside it. */
  assets: string[];
  /** The files of the application's own views, commands and behaviours, by key. */
  ownModules: Record<string, string>;
  hasFavicon: boolean;
}

const RIGHT_TO_LEFT = /^(ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)\b/;
/** Scripts in the head run before the engine, so what they ask of `zk` waits for `client/extras/global.ts`. */
const EARLY_ZK: HeadTag = {
  name: 'script',
  attributes: {},
  content:
    'window.zk={early:{loaded:[],mounted:[]},afterLoad(...a){zk.early.loaded.push(a.pop())},afterMount(f){zk.early.mounted.push(f)}}',
};
const VIEWPORT = 'width=device-width, initial-scale=1';

function attributesOf(attributes: Readonly<Record<string, string>>): string {
  let text = '';
  for (const name of Object.keys(attributes))
    if (/^[\w:.-]+$/.test(name)) text += ` ${name}="${escapeHtml(attributes[name]!)}"`;
  return text;
}

function writeHeadTag({ name, attributes, content = '' }: HeadTag, { base, nonce }: DocumentParts): string {
  const own = { ...attributes };
  for (const key of ['href', 'src'])
    if (own[key]) own[key] = own[key].replace(/^\/(?!\/)|^(?=~\.\/)/, () => base);
  const start = `<${name}${attributesOf(name === 'script' ? { ...own, nonce } : own)}>`;
  if (name === 'link' || name === 'meta') return start;
  return `${start}${content.replaceAll(/<(\/(?:script|style)|!--)/gi, '<\\$1')}</${name}>`;
}

const inScript = (value: object): string => JSON.stringify(value).replaceAll('<', '\\u003c');
const sharedTexts = new WeakMap<object, string>();

/** The JSON of an object that many pages share. */
function sharedText(value: object): string {
  let text = sharedTexts.get(value);
  if (text === undefined) sharedTexts.set(value, (text = inScript(value)));
  return text;
}

/** A `Boot` as JSON. Most of a small page is its types and texts, which are written once for all pages. */
function bootText(
  fields: Omit<Boot, 'texts' | 'update'>,
  texts: Boot['texts'],
  { seq, ack, done, ops }: Update,
): string {
  let operations = '';
  for (const op of ops)
    operations += (operations && ',') + (op[0] === 'type' ? sharedText(op) : inScript(op));
  const update = `{"seq":${seq},"ack":${ack},"done":${done},"ops":[${operations}]}`;
  return `${inScript(fields).slice(0, -1)},"texts":${sharedText(texts)},"update":${update}}`;
}

export function writeDocument(parts: DocumentParts): string {
  const { desktop, settings, base, nonce, update } = parts;
  const { session, firstPage: page } = desktop;
  const { locale } = session;
  const { head = [], rootAttributes, viewport = VIEWPORT } = page._document ?? {};
  const early = head.some(({ name }) => name === 'script') ? [EARLY_ZK] : [];
  if (early.length > 0) update.ops.push(['call', ROOT, 'mounted', []]);
  if (settings.lenient) early.push(lenientScript(settings));
  const boot: Omit<Boot, 'texts' | 'update'> = {
    desktop: desktop.id,
    base,
    uuidPrefix: desktop._uuidPrefix,
    locale,
    path: desktop.requestPath,
    maxMessageBytes: settings.limits.messageBytes,
    ownModules: Object.keys(parts.ownModules).length > 0 ? parts.ownModules : undefined,
  };
  const root = {
    lang: locale,
    dir: RIGHT_TO_LEFT.test(locale) ? 'rtl' : 'ltr',
    'data-theme': settings.theme,
    'data-density': settings.density,
  };
  const styles = settings.styles.map((href): HeadTag => ({
    name: 'link',
    attributes: { rel: 'stylesheet', href },
  }));
  const [entry, ...imports] = parts.assets.map((file) => escapeHtml(base + ROUTES.assets + file));
  // Without an icon, every browser would ask for /favicon.ico and log its absence.
  const hasIcon = head.some(({ attributes }) => attributes.rel?.includes('icon'));
  const icon = parts.hasFavicon ? `${escapeHtml(base)}favicon.ico` : 'data:,';
  const pieces = [
    `<!doctype html><html${attributesOf(Object.assign(root, rootAttributes))}><head><meta charset="utf-8">`,
    `<meta name="viewport" content="${escapeHtml(viewport)}">`,
    `<title>${escapeHtml(page.title || basename(page.requestPath, extname(page.requestPath)))}</title>`,
    `<meta id="${STYLE_MARK_ID}" name="color-scheme" content="${settings.theme === 'auto' ? 'light dark' : settings.theme}">`,
    `<script type="module" nonce="${nonce}" src="${entry}"></script>`,
    ...imports.map((url) => `<link rel="modulepreload" href="${url}">`),
    hasIcon ? '' : `<link rel="icon" href="${icon}">`,
    ...[...styles, ...early, ...head].map((tag) => writeHeadTag(tag, parts)),
    `</head><body><div id="${ROOT_ELEMENT_ID}" class="z-page"${page.style && ` style="${escapeHtml(page.style)}"`}></div>`,
    `<script type="application/json" id="${BOOT_ELEMENT_ID}">${bootText(boot, translateAll(ENGINE_TEXTS, session), update)}</script>`,
    '</body></html>',
  ];
  // `join` would copy the text, and sending it does that anyway.
  return pieces.reduce((html, piece) => html + piece);
}

export function writeErrorDocument(title: string, { text, detail }: Failure, tail = ''): string {
  return `<!doctype html><html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="${VIEWPORT}">
<title>${title}</title><link rel="icon" href="data:,"><style>
:root{color-scheme:light dark}body{max-width:56rem;margin:12vh auto;padding:0 1.5rem;font:16px/1.5 Inter,system-ui,sans-serif}
h1{font-size:1.4rem}pre{padding:1rem;overflow:auto;border-radius:8px;background:#8882;font-size:13px}</style></head>
<body><main><h1>${title}</h1><p>${escapeHtml(text)}</p>${detail ? `<pre>${escapeHtml(detail)}</pre>` : ''}</main>${tail}</body></html>`;
}
