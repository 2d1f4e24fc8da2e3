import type { Component } from '../../core/component.js';
import { UiException } from '../../core/errors.js';
import type { Page } from '../../core/page.js';
import type { NamedValues } from '../../core/scope.js';
import { drive, wait, type Steps } from '../../core/steps.js';
import { subtree } from '../../core/walk.js';
import { toText } from '../../el/index.js';
import { loaderOf } from '../current-loader.js';
import { currentFrame, type Frame } from '../names/frame.js';
import { pagesInProgress, type Initiator } from './page-builder.js';

/** The frames that a composition is filling. A template may be a composition too; the outermost does the moving. */
const composing = new WeakSet<Frame>();

function nameIn(component: Component, annotation: string): string | null {
  return (
    component
      .getAnnotation(annotation)
      ?.getAttribute('value')
      ?.replace(/^(['"])(.*)\1$/, '$2') ?? null
  );
}

/**
 * An initiator that makes the templates named by `arg0`, `arg1` and so on, and then moves each component with
 * `self="@define(name)"` into the one with `self="@insert(name)"`.
 */
export class Composition implements Initiator {
  doInit(page: Page, args: NamedValues): unknown {
    const frame = currentFrame();
    if (!frame || !pagesInProgress.has(frame)) throw new UiException('Composition works only in <?init?>.');
    composing.add(frame);
    return drive(this.makeTemplates(frame, page, args));
  }

  doAfterCompose(page: Page, components: Component[]): void {
    const frame = currentFrame()!;
    for (let outer = frame.outer; outer; outer = outer.outer) {
      if (composing.has(outer)) return;
    }
    const all = components.flatMap((root) => [...subtree(root)]);
    const anchors = new Map<string, Component>();
    for (const component of all) {
      const name = nameIn(component, 'insert');
      if (name !== null && anchors.has(name))
        throw new UiException(`Two components have @insert(${name}). Rename one.`, {
          location: component.getAnnotation('insert')?.location,
        });
      if (name !== null) anchors.set(name, component);
    }
    for (const fragment of all) {
      const name = nameIn(fragment, 'define');
      const anchor = name === null ? null : anchors.get(name);
      if (anchor && fragment.parent !== anchor) anchor.appendChild(fragment);
      if (anchor !== undefined) continue;
      page.desktop.webApp.log.warn(
        { page: page.requestPath },
        `No template has @insert(${name}), so ${fragment.toString()} is left out.`,
      );
      fragment.detach();
    }
  }

  private *makeTemplates(frame: Frame, page: Page, args: NamedValues): Steps {
    const { place, canWait } = pagesInProgress.get(frame)!;
    const loader = loaderOf(page.desktop);
    for (const [name, uri] of args) {
      if (!/^arg\d*$/.test(name)) continue;
      const definition = loader.definitionOf({ uri: toText(uri) }, frame.definition);
      const options = { page, parent: place.parent, insertBefore: place.before, args: frame.arg };
      const made = yield* wait(loader.createPage(frame.execution, definition, options, canWait));
      place.made?.push(...made);
    }
  }
}
