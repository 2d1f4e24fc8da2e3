import { located, UiException } from '../core/errors.js';
import { formatMessage, toLanguageTag } from '../format/index.js';
import { cached } from '../format/cache.js';
import { toText } from './coerce.js';
import { EL_PROPERTY, type ElContext } from './context.js';
import { parseProperties, type OnMistake, type Property } from './properties.js';
import { parseText, type TextExpression } from './text.js';
import { MapEntry } from './values.js';

export interface LabelOptions {
  /** Resolves what a label's `${…}` names other than labels, such as `param`. */
  readonly context?: ElContext;
  /** For the dates among a message's arguments. */
  readonly timeZone?: string;
}

interface Label extends Property {
  parsed?: TextExpression;
  evaluating?: boolean;
}

/** A segment of the keys: `a.b` is the child `b` of the child `a` of the root. */
interface Branch {
  label: Label | null;
  readonly children: Map<string, Branch>;
}

const MAX_REFERENCE_DEPTH = 32;
let referenceDepth = 0;

/** The locales that a locale's labels come from, the least specific first: '', `de`, `de-CH`. */
const lineageOf = cached((locale: string): string[] => {
  const { language, script, region, baseName } = new Intl.Locale(toLanguageTag(locale));
  const variants = [script, region].filter(Boolean).map((part) => `${language}-${part}`);
  return [...new Set(['', language, ...variants, baseName])];
});

/** An application's labels, in all its locales. */
export class Labels {
  /** What the keys of all locales have before their first dot. */
  readonly firstParts = new Set<string>();
  private readonly byLocale = new Map<string, Map<string, Label>>();
  /** Keyed by the locales that have labels, so requests cannot make it grow. */
  private readonly roots = new Map<string, Branch>();

  /** Adds a `.properties` file. The empty locale is the default. A key that is there already is replaced. */
  add(locale: string, content: Uint8Array | string, file: string, onMistake?: OnMistake): void {
    const tag = locale && toLanguageTag(locale);
    const added = parseProperties(content, file, onMistake);
    this.byLocale.set(tag, new Map([...(this.byLocale.get(tag) ?? []), ...added]));
    for (const key of added.keys()) this.firstParts.add(key.split('.')[0]!);
    this.roots.clear();
  }

  /** The label, or null. With `args` it is a pattern of Java's MessageFormat. */
  get(
    key: string,
    locale: string,
    args?: readonly unknown[] | null,
    options: LabelOptions = {},
  ): string | null {
    const root = this.rootFor(locale);
    const label = find(root, key)?.label;
    if (!label) return null;
    const text = textOf(label, root, options.context);
    try {
      return args ? formatMessage(text, args, { locale, timeZone: options.timeZone, toText }) : text;
    } catch (error) {
      throw located(error, label.location);
    }
  }

  /** The value of the `labels` variable. */
  tree(locale: string, options: LabelOptions = {}): LabelTree {
    const root = this.rootFor(locale);
    return new LabelTree(root, root, options.context);
  }

  private rootFor(locale: string): Branch {
    const locales = (locale ? lineageOf(locale) : ['']).filter((each) => this.byLocale.has(each));
    const id = JSON.stringify(locales);
    let root = this.roots.get(id);
    if (!root) {
      root = grow(locales.flatMap((each) => [...(this.byLocale.get(each) ?? [])]));
      this.roots.set(id, root);
    }
    return root;
  }
}

/** The labels under one prefix. `$` is the label whose key is the prefix itself. */
export class LabelTree implements Iterable<MapEntry> {
  constructor(
    private readonly branch: Branch,
    private readonly root: Branch,
    private readonly context?: ElContext,
  ) {}

  [EL_PROPERTY](key: unknown): LabelTree | string | null {
    return this.get(key);
  }

  get(key: unknown): LabelTree | string | null {
    const branch = key === '$' ? this.branch : find(this.branch, toText(key));
    if (!branch) return null;
    if (key !== '$' && branch.children.size > 0) return new LabelTree(branch, this.root, this.context);
    return branch.label && textOf(branch.label, this.root, this.context);
  }

  *[Symbol.iterator](): Iterator<MapEntry> {
    for (const key of this.branch.children.keys()) yield new MapEntry(key, this.get(key));
  }

  toString(): string {
    return toText(this.get('$'));
  }
}

function grow(labels: [key: string, label: Label][]): Branch {
  const root: Branch = { label: null, children: new Map() };
  for (const [key, label] of labels) {
    let branch = root;
    for (const segment of key.split('.')) {
      const child = branch.children.get(segment) ?? { label: null, children: new Map() };
      branch.children.set(segment, child);
      branch = child;
    }
    branch.label = label;
  }
  return root;
}

function find(from: Branch, key: string): Branch | undefined {
  return key.split('.').reduce<Branch | undefined>((branch, segment) => branch?.children.get(segment), from);
}

function textOf(label: Label, root: Branch, context?: ElContext): string {
  if (!label.value.includes('${')) return label.value;
  const { location } = label;
  if (label.evaluating)
    throw new UiException('This label refers to itself, directly or through others.', { location });
  if (referenceDepth >= MAX_REFERENCE_DEPTH) {
    throw new UiException(`Labels refer to each other more than ${MAX_REFERENCE_DEPTH} deep.`, { location });
  }
  const tree = new LabelTree(root, root, context);
  label.parsed ??= parseText(label.value, location);
  label.evaluating = true;
  referenceDepth++;
  try {
    return toText(
      label.parsed.evaluate({
        resolve: (name) => tree.get(name) ?? (name === 'labels' ? tree : context?.resolve(name)),
        resolveFunction: (prefix, name) => context?.resolveFunction(prefix, name) ?? null,
      }),
    );
  } finally {
    label.evaluating = false;
    referenceDepth--;
  }
}
