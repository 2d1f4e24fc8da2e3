import type { Component } from '../core/component.js';
import type { Event } from '../core/event.js';
import { EXPRESS_PRIORITY, MethodListener, type EventListenerObject } from '../core/listeners.js';
import type { Page } from '../core/page.js';
import { isThenable } from '../core/steps.js';
import { BaseComposer } from './base-composer.js';
import { listenings, wires } from './decorators.js';
import {
  explainUnmatched,
  explainUnwired,
  fieldsOf,
  isEmpty,
  isSettled,
  listen,
  wireOne,
  wireVariables,
} from './wiring.js';

/** Adds the likely cause to an error about null: a field that `@Wire` could not fill. */
function explain(error: unknown, composer: BaseComposer): void {
  for (let cause = error, depth = 0; cause instanceof Error && depth < 8; cause = cause.cause, depth++) {
    if (!(cause instanceof TypeError && /\bnull\b/.test(cause.message) && composer.self)) continue;
    const outer = error as Error;
    const before = outer.message;
    const hints = explainUnwired(composer.self, composer).filter((hint) => !before.includes(hint));
    outer.message = [before, ...hints].join('\n');
    outer.stack = outer.stack?.replace(before, () => outer.message);
    return;
  }
}

/** A `@Listen` method of a composer. */
export class ComposerListener extends MethodListener {
  override onEvent(event: Event): unknown {
    const fail = (error: unknown): never => {
      explain(error, this.receiver as BaseComposer);
      throw error;
    };
    try {
      const result = super.onEvent(event);
      return isThenable(result) ? result.then(null, fail) : result;
    } catch (error) {
      return fail(error);
    }
  }
}

/** Before the other listeners of `onCreate`, looks again for the components that `@Wire` did not find. */
export class LateWiring implements EventListenerObject {
  constructor(
    private readonly composer: BaseComposer,
    private readonly members: readonly string[],
  ) {}

  onEvent(event: Event): void {
    const { composer } = this;
    composer.self.removeEventListener(event.name, this);
    for (const wiring of wires.of(composer)) {
      if (
        this.members.includes(wiring.member) &&
        (wiring.isMethod || isEmpty(fieldsOf(composer)[wiring.member]))
      )
        wireOne(composer.self, composer, wiring);
    }
  }
}

/** After the markup's `onCreate`, adds the `@Listen` methods to components that were made meanwhile. */
export class LateListening implements EventListenerObject {
  constructor(private readonly composer: BaseComposer) {}

  onEvent(event: Event): void {
    const { composer } = this;
    const { self } = composer;
    self.removeEventListener(event.name, this);
    for (const listening of listenings.of(composer)) {
      if (listen(self, new ComposerListener(composer, listening.method), listening)) continue;
      const fields = { page: self.page?.requestPath };
      self.desktop?.webApp.log.warn(fields, explainUnmatched(self, composer, listening));
    }
  }
}

/** A controller whose fields and listeners are connected by `@Wire`, `@WireVariable` and `@Listen`. */
export class SelectorComposer<T extends Component = Component> extends BaseComposer<T> {
  override doBeforeCompose<Info>(page: Page, parent: Component | null, info: Info): Info | null {
    wireVariables(parent ?? page, this);
    return info;
  }

  override doAfterCompose(component: T): void | Promise<void> {
    void super.doAfterCompose(component);
    wireVariables(component, this);

    const missing: string[] = [];
    for (const wiring of wires.of(this)) if (!wireOne(component, this, wiring)) missing.push(wiring.member);
    if (missing.length > 0)
      component.addEventListener(EXPRESS_PRIORITY, 'onCreate', new LateWiring(this, missing));

    let settled = true;
    for (const listening of listenings.of(this)) {
      const matched = listen(component, new ComposerListener(this, listening.method), listening);
      settled &&= matched && isSettled(listening.selector);
    }
    if (!settled) component.addEventListener('onCreate', new LateListening(this));
  }

  override doCatch(error: unknown): boolean {
    explain(error, this);
    return false;
  }
}
