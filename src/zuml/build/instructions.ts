import { scopeOf } from '../../core/component-scopes.js';
import { Component } from '../../core/component.js';
import { currentExecution } from '../../core/current.js';
import { located, MissingPartException } from '../../core/errors.js';
import { isPage, type IdSpace } from '../../core/id-space.js';
import { listOf } from '../../core/list.js';
import type { Page } from '../../core/page.js';
import { NamedValues, type Scope } from '../../core/scope.js';
import { drive, type Steps } from '../../core/steps.js';
import { equal, toText, type TextExpression } from '../../el/index.js';
import type { AttributesInfo, CompositeValue, ZkInfo, ZScriptInfo } from '../model/infos.js';
import type { PageDefinition } from '../model/page-definition.js';
import { DeferredScript, runDeferredScripts, type ZScript } from '../model/zscript.js';
import { evaluate, evaluateText } from '../names/evaluate.js';
import { spaceAround } from '../names/implicit-objects.js';

// What the special elements do when their turn comes.

function compositeValue(value: CompositeValue, page: PageDefinition, self: IdSpace): unknown {
  if (Array.isArray(value)) return listOf(value.map((item) => evaluate(item, page, self)));
  if (!(value instanceof Map)) return evaluate(value, page, self);
  return new NamedValues([...value].map(([key, item]) => [key, item && evaluate(item, page, self)]));
}

function scopeFor(scope: number, self: IdSpace, page: Page): Scope {
  if (!isPage(self)) return scopeOf(self, scope) ?? page;
  const { desktop } = page;
  return [page, page, page, desktop, desktop.session, desktop.webApp, currentExecution()][scope] ?? page;
}

export function setAttributes(
  { scope, values, pageDefinition }: AttributesInfo,
  self: IdSpace,
  page: Page,
): void {
  for (const [name, written] of values) {
    const value = compositeValue(written, pageDefinition, self);
    if (scope === 'variable') (spaceAround(self) ?? page).setAttribute(name, value, true);
    else if (value == null && scope !== Component.COMPONENT_SCOPE)
      scopeFor(scope, self, page).removeAttribute(name);
    else scopeFor(scope, self, page).setAttribute(name, value);
    // A composer is stored before its component's children are read, so it cannot have seen this name.
    const composer = name === 'composerName' && self.getAttribute('$composer');
    if (composer && typeof value === 'string') self.setAttribute(value, composer);
  }
}

/** The script in the file that `src` names. Null where lenient mode has skipped it. */
export function scriptAt(
  src: TextExpression,
  language: string | null,
  definition: PageDefinition,
  self: IdSpace,
): ZScript | null {
  const { loader, zscriptLanguage } = definition;
  try {
    const path = loader.locate(evaluateText(src, definition, self), definition);
    return (loader.pages.at(path, `script:${language ?? zscriptLanguage}`).nodes[0] as ZScriptInfo).zscript;
  } catch (error) {
    if (!(error instanceof MissingPartException)) throw located(error, src.location);
    loader.skip(error.locate(src.location));
    return null;
  }
}

export function* runScript(info: ZScriptInfo, self: IdSpace, page: Page, canWait: boolean): Steps {
  const { src, zscript, pageDefinition } = info;
  for (const script of [src && scriptAt(src, zscript.language, pageDefinition, self), zscript]) {
    if (!script?.content.trim()) continue;
    if (info.deferred) (page._deferredScripts ??= []).push(new DeferredScript(script, self));
    else yield* runDeferredScripts(page, canWait, () => drive(script.run(self, null, canWait)));
  }
}

/** Whether a child of `<zk switch>` has no `case`, or one that equals the value or is a `/pattern/` for all of it. */
export function matchesCase({ cases, pageDefinition }: ZkInfo, value: unknown, self: IdSpace): boolean {
  if (!cases) return true;
  return cases.some((text) => {
    const wanted = evaluate(text, pageDefinition, self);
    const pattern = typeof wanted === 'string' ? /^\/(.*)\/$/s.exec(wanted)?.[1] : undefined;
    if (pattern === undefined) return equal(wanted, value);
    try {
      return value != null && new RegExp(`^(?:${pattern})$`).test(toText(value));
    } catch (error) {
      throw located(error, text.location);
    }
  });
}
