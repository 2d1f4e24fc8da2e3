import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { currentDesktop, currentExecution } from '../core/current.js';
import { UiException } from '../core/errors.js';
import type { LabelSource } from '../core/web-app.js';
import { Labels as LabelStore, type LabelOptions, type LabelTree } from '../el/index.js';
import { formatMessage } from '../format/index.js';
import { loaderOf } from './current-loader.js';
import { stampOf } from './files.js';
import { MarkupContext } from './names/evaluate.js';

const USUAL_FILES = ['WEB-INF/i3-label.properties', 'WEB-INF/zk-label.properties'];
const LOCALE_SUFFIX = /^(?:_([a-z]{2,3}(?:_[A-Za-z\d]{2,8}){0,2}))?\.properties$/;

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

function optionsNow(): LabelOptions {
  const desktop = currentExecution()?.desktop;
  const page = desktop?._currentPage();
  return page ? { context: new MarkupContext(null, page), timeZone: page.desktop.session.timeZone } : {};
}

/** An application's `.properties` files, in all their locales. */
export class LabelFiles implements LabelSource {
  private store: LabelStore | null = null;
  private stamp = '';

  constructor(
    private readonly root: string,
    private readonly further: readonly string[],
    private readonly onMistake: (problem: UiException) => void,
  ) {}

  find(key: string, locale: string, args?: readonly unknown[]): string | null {
    return (this.store ?? this.refresh()).get(key, locale, args, optionsNow());
  }

  hasAnyUnder(name: string): boolean {
    return (this.store ?? this.refresh()).firstParts.has(name);
  }

  tree(locale: string): LabelTree {
    return (this.store ?? this.refresh()).tree(locale, optionsNow());
  }

  /** Reads the files again if any has changed. */
  refresh(): LabelStore {
    const files = [...USUAL_FILES, ...this.further].flatMap((path) => this.variantsOf(path));
    const stamp = files.map(([file]) => `${file} ${stampOf(file)}`).join();
    if (this.store && stamp === this.stamp) return this.store;
    const store = new LabelStore();
    for (const [file, locale] of files)
      store.add(locale, readFileSync(file), relative(this.root, file), this.onMistake);
    this.stamp = stamp;
    return (this.store = store);
  }

  private variantsOf(path: string): [file: string, locale: string][] {
    const folder = join(this.root, dirname(path));
    const stem = basename(path, '.properties');
    const variants = namesIn(folder).flatMap((name): [string, string][] => {
      const match = name.startsWith(stem) && LOCALE_SUFFIX.exec(name.slice(stem.length));
      return match ? [[join(folder, name), match[1] ?? '']] : [];
    });
    if (variants.length > 0 || USUAL_FILES.includes(path)) return variants;
    throw new UiException(`The setting "labelFiles" names ${path}, and the web root has no such file.`);
  }
}

/** A label in the session's language. With arguments it is a message pattern, such as `Hello {0}`. */
function getLabel(key: string, args?: readonly unknown[]): string | null;
function getLabel(key: string, fallback: string, args?: readonly unknown[]): string;
function getLabel(
  key: string,
  second?: string | readonly unknown[],
  third?: readonly unknown[],
): string | null {
  const { webApp, session } = currentDesktop('Labels');
  const [fallback, args] = typeof second === 'string' ? [second, third] : [null, second];
  const label = webApp.labels?.find(key, session.locale, args);
  return (
    label ??
    (fallback && args
      ? formatMessage(fallback, args, { locale: session.locale, timeZone: session.timeZone })
      : fallback)
  );
}

/** The application's texts, from `WEB-INF/zk-label.properties` and its translations. */
export const Labels = {
  getLabel,

  getRequiredLabel(key: string, args?: readonly unknown[]): string {
    const label = getLabel(key, args);
    if (label === null)
      throw new UiException(`There is no label "${key}". Add it to WEB-INF/zk-label.properties.`);
    return label;
  },

  /** What `labels` is in an expression. */
  getSegmentedLabels(): LabelTree {
    const desktop = currentDesktop('Labels');
    return loaderOf(desktop).labels.tree(desktop.session.locale);
  },
};
