import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import * as api from '../api.js';
import { dataBinding } from '../bind/extension.js';
import { Component } from '../core/component.js';
import type { UiException } from '../core/errors.js';
import { DEFAULT_LIMITS } from '../core/limits.js';
import { WebApp } from '../core/web-app.js';
import { findOwnModules } from '../server/own-widgets.js';
import { CONFIG_FILES } from '../server/settings.js';
import { Classes } from '../zuml/classes.js';
import { extendMarkup, extensions } from '../zuml/extension.js';
import { Loader, type ComponentSetting } from '../zuml/loader.js';
import { JavaSyntaxException } from '../zuml/script/java.js';
import { Findings } from './findings.js';
import { Survey } from './survey.js';
import { Computed, type Compiler, type Type } from './types.js';

if (!extensions.includes(dataBinding)) extendMarkup(dataBinding);

const OWN_ELEMENT = /(default\s+)?class\s+(\w+)\s+extends\s+define\([^]*?\btag:\s*['"]([\w-]+)/g;

/** Stands in for a component class that only running the settings would give. */
class ConfiguredComponent extends Component {}

class UnloadedClasses extends Classes {
  override import(): Promise<void> {
    return Promise.resolve();
  }
}

/** Imports nothing of the application's. */
class CheckingLoader extends Loader {
  override readonly classes: Classes = new UnloadedClasses(this);
}

const entriesOf = (value: unknown): [string, unknown][] =>
  value instanceof Computed ? [] : Object.entries(value ?? {});
const literalsOf = (value: unknown): Record<string, string> =>
  Object.fromEntries(
    entriesOf(value).filter((entry): entry is [string, string] => typeof entry[1] !== 'object'),
  );

/** One web root that is being checked. */
export class Project {
  readonly findings: Findings;
  readonly loader: Loader;
  readonly survey: Survey;
  /** The classes of the elements that the settings give one, by name. */
  readonly configuredClasses = new Map<string, () => Type | null>();
  /** The files of which a part could not be read, so that an id may be there unseen. */
  readonly incomplete = new Set<string>();
  private readonly typeChecks: (() => void)[] = [];

  constructor(
    root: string,
    readonly compiler: Compiler,
  ) {
    this.findings = new Findings(root);
    const file = CONFIG_FILES.map((name) => join(root, name)).find(existsSync);
    const settings = file ? compiler.readSettings(file) : {};
    const classPath = resolve(root, typeof settings.classPath === 'string' ? settings.classPath : '.');
    const quiet = (): void => {};
    const webApp = new WebApp({
      locale: 'en-US',
      timeZone: 'UTC',
      listeners: [],
      limits: DEFAULT_LIMITS,
      properties: literalsOf(settings.properties),
      log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
    });
    const foreign = { compile: () => ({ run: quiet }) };
    this.loader = new CheckingLoader({
      webApp,
      root,
      classPath,
      lenient: true,
      reload: false,
      builtins: api,
      components: Object.fromEntries(
        [...this.ownWidgets(root, classPath), ...entriesOf(settings.components)].map((entry) =>
          this.component(...entry),
        ),
      ),
      languages: Object.fromEntries(entriesOf(settings.languages).map(([name]) => [name, foreign])),
      onWarning: (problem) => this.skipped(problem),
    });
    this.survey = new Survey([root, classPath].filter(existsSync));
  }

  /** Puts off a check that needs types, since the compiler has to be given every file first. */
  later(check: () => void): void {
    this.typeChecks.push(check);
  }

  checkTypes(): void {
    for (const check of this.typeChecks) check();
  }

  /** The elements that stand beside the application's own views, as settings. */
  private ownWidgets(root: string, classPath: string): [string, Computed][] {
    const { compiler } = this;
    return findOwnModules({ root, classPath }).flatMap(({ component: file }) => {
      if (!file) return [];
      compiler.add(file);
      return Array.from(
        readFileSync(file, 'utf8').matchAll(OWN_ELEMENT),
        ([, isDefault, name, tag]): [string, Computed] => [
          tag!,
          new Computed(() => compiler.exportsOf(file)?.get(isDefault ? 'default' : name!)?.() ?? null),
        ],
      );
    });
  }

  private component(name: string, setting: unknown): [string, ComponentSetting] {
    if (typeof setting === 'string') return [name, setting];
    const given = setting instanceof Computed ? { class: setting } : (setting as Record<string, unknown>);
    const written = { ...literalsOf(given), properties: literalsOf(given.properties) };
    if (!(given.class instanceof Computed)) return [name, written];
    this.configuredClasses.set(name, given.class.type);
    return [name, { ...written, class: ConfiguredComponent }];
  }

  private skipped(problem: UiException): void {
    const { findings } = this;
    const location = problem.location ?? this.loader.application.location;
    findings.error(location, problem.reason);
    const element = /^There is no element <([^>]+)>\. Declare/.exec(problem.reason)?.[1];
    if (element) findings.toPort.elements.add(element);
    if (problem instanceof JavaSyntaxException || problem.reason.startsWith('There is no script language'))
      findings.toPort.scripts.add(`${findings.fileOf(location)}:${location.line}:${location.column}`);
    if (/^(There is no element|The namespace)/.test(problem.reason)) this.incomplete.add(location.file);
  }
}
