import type { Component } from '../../core/component.js';
import { currentExecution, withinCreation } from '../../core/current.js';
import {
  didYouMean,
  located,
  MissingPartException,
  UiException,
  type SourceLocation,
} from '../../core/errors.js';
import type { Event } from '../../core/event.js';
import type { HandlerScript } from '../../core/handlers.js';
import { isPage, type IdSpace } from '../../core/id-space.js';
import type { Page } from '../../core/page.js';
import { drive, isThenable, type Steps } from '../../core/steps.js';
import { WrongValueException } from '../../core/wrong-value.js';
import { loaderOf } from '../current-loader.js';
import { locationInCode } from '../names/evaluate.js';
import { Frame } from '../names/frame.js';
import { pageOf } from '../names/implicit-objects.js';
import { MarkupScriptScope } from '../names/script-scope.js';
import { compileScript, type ScriptKind, type ScriptScope } from '../script/index.js';
import type { PageDefinition } from './page-definition.js';

export interface RunnableScript {
  /** Whether `run` gives a promise that has to be awaited. */
  readonly awaits?: boolean;
  run(scope: ScriptScope): unknown;
}

/** A language for `<zscript language="…">` and for handlers that start with its name and a colon. */
export interface ScriptLanguage {
  /** Called once for each script. What it throws is reported at the script's place. */
  compile(code: string, location: SourceLocation, kind: ScriptKind): RunnableScript;
}

/** A zscript that waits for the first other script of its page. */
export class DeferredScript {
  constructor(
    readonly script: ZScript,
    readonly self: IdSpace,
  ) {}
}

declare module '../../core/page.js' {
  interface Page {
    /** @internal */ _deferredScripts?: DeferredScript[];
  }
}

// A page from ZK says "java" for scripts that may well be valid TypeScript too.
const OWN_NAMES = ['typescript', 'ts', 'javascript', 'js', 'java'];
const TYPESCRIPT: ScriptLanguage = { compile: compileScript };
const PREFIX = /^\s*([a-z]\w*):(?!\s*(?:for|while|do)\b)|^\s*(groovy|ruby|python):/i;

function languageNamed(name: string, definition: PageDefinition): ScriptLanguage {
  const plugged = Object.entries(definition.loader.options.languages ?? {});
  const found = plugged.find(([other]) => other.toLowerCase() === name.toLowerCase())?.[1];
  if (found ?? OWN_NAMES.includes(name.toLowerCase())) return found ?? TYPESCRIPT;
  const known = [...OWN_NAMES, ...plugged.map(([other]) => other)];
  throw new MissingPartException(
    `There is no script language "${name}".${didYouMean(name, known)} Write TypeScript, or add the language to the setting "languages".`,
  );
}

export function needsAsync(what: string): UiException {
  return new UiException(`${what}, and these components are made synchronously. Use createComponentsAsync.`);
}

/** The text of a `<zscript>` or of a handler. */
export class ZScript implements HandlerScript {
  /** @internal Null where lenient mode has skipped it. */ compiled: RunnableScript | null = null;
  /** @internal */ declare definition?: PageDefinition;

  constructor(
    /** Null for the page's default. */
    readonly language: string | null,
    readonly content: string,
    /** @internal */ readonly location: SourceLocation = locationInCode(content),
  ) {}

  /** Reads a handler, which may start with a language's name and a colon. */
  static parseContent(content: string, location: SourceLocation = locationInCode(content)): ZScript {
    const [prefix = '', name, foreign] = PREFIX.exec(content) ?? [];
    return new ZScript(name ?? foreign ?? null, content.slice(prefix.length), location.plus(prefix.length));
  }

  getLanguage(): string | null {
    return this.language;
  }

  getRawContent(): string {
    return this.content;
  }

  /** @internal */
  compile(definition: PageDefinition, kind: ScriptKind): this {
    if (this.definition) return this;
    try {
      const language = languageNamed(this.language ?? definition.zscriptLanguage, definition);
      this.compiled = language.compile(this.content, this.location, kind);
    } catch (error) {
      definition.loader.skip(located(error, this.location));
    }
    this.definition = definition;
    return this;
  }

  handle(self: Component, event: Event): unknown {
    const execution = currentExecution();
    const page = pageOf(self);
    if (!this.definition && page) this.compile(loaderOf(page.desktop).application, 'handler');
    const steps = this.run(self, event, true);
    if (!execution || !page) return drive(steps);
    const frame = new Frame(execution, page, this.definition ?? null);
    frame.handler = { self, event };
    return drive(runDeferredScripts(page, true, () => withinCreation(frame, () => drive(steps))));
  }

  /** @internal */
  *run(self: IdSpace, event: Event | null, canWait: boolean): Steps {
    const { compiled, definition } = this;
    if (!compiled || !definition) return;
    if (compiled.awaits && !canWait) throw needsAsync('This script awaits or imports').locate(this.location);
    try {
      const result = compiled.run(new MarkupScriptScope(definition, self, event));
      if (isThenable(result) && canWait) yield result;
    } catch (thrown) {
      const error = located(thrown, this.location);
      // While a page is built, any failure may come from a part that was skipped before.
      const isBuilding = !event || event.name === 'onCreate';
      if (error instanceof WrongValueException || !(isBuilding || error instanceof MissingPartException))
        throw error;
      definition.loader.skip(error);
    }
  }
}

/** Runs the page's deferred scripts, and then the script that has woken them. */
export function* runDeferredScripts(page: Page, canWait: boolean, then: () => unknown): Steps {
  const deferred = page._deferredScripts;
  if (deferred) page._deferredScripts = undefined;
  for (const { script, self } of deferred ?? []) {
    if (isPage(self) || self.page) yield* script.run(self, null, canWait);
  }
  const result = then();
  if (isThenable(result)) yield result;
}
