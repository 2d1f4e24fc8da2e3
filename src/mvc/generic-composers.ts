import type { Component } from '../core/component.js';
import type { Desktop } from '../core/desktop.js';
import type { Event } from '../core/event.js';
import type { Execution } from '../core/execution.js';
import type { IdSpace } from '../core/id-space.js';
import { EXPRESS_PRIORITY, type EventListenerObject } from '../core/listeners.js';
import type { Page } from '../core/page.js';
import type { Attributes, NamedValues } from '../core/scope.js';
import type { Session } from '../core/session.js';
import type { WebApp } from '../core/web-app.js';
import { FIXED_OBJECTS } from '../zuml/names/implicit-objects.js';
import { BaseComposer } from './base-composer.js';
import { addEventListeners, addForwards, wireByName } from './conventions.js';
import { findVariable } from './variables.js';

/** A controller whose `onXxx` methods listen to its component. */
export class GenericComposer<T extends Component = Component> extends BaseComposer<T> {
  override doAfterCompose(component: T): void | Promise<void> {
    void super.doAfterCompose(component);
    addEventListeners(component, this);
  }
}

/** Before the other listeners of `onCreate`, wires what did not exist when the composer was applied. */
export class LateAutowiring implements EventListenerObject {
  constructor(readonly composer: BaseComposer) {}

  onEvent(event: Event): void {
    const { composer } = this;
    const { self } = composer;
    self.removeEventListener(event.name, this);
    wireByName(self, composer);
    if (!(composer instanceof GenericForwardComposer)) return;
    for (const method of addForwards(self, composer)) {
      const message = `${composer.constructor.name}.${method}() names no component in ${self.toString()}.`;
      self.desktop?.webApp.log.warn({ page: self.page?.requestPath }, message);
    }
  }
}

function wireAgainOnCreate(composer: BaseComposer): void {
  const { self } = composer;
  if (
    !self
      .getEventListeners('onCreate')
      .some((one) => one instanceof LateAutowiring && one.composer === composer)
  )
    self.addEventListener(EXPRESS_PRIORITY, 'onCreate', new LateAutowiring(composer));
}

/** Also gives each empty field the fellow or variable of its name, and has the implicit objects as members. */
export class GenericAutowireComposer<T extends Component = Component> extends GenericComposer<T> {
  declare readonly spaceOwner: IdSpace;
  declare readonly page: Page;
  declare readonly desktop: Desktop;
  declare readonly session: Session;
  declare readonly application: WebApp;
  declare readonly execution: Execution;
  declare readonly componentScope: Attributes;
  declare readonly spaceScope: Attributes;
  declare readonly pageScope: Attributes;
  declare readonly desktopScope: Attributes;
  declare readonly sessionScope: Attributes;
  declare readonly applicationScope: Attributes;
  declare readonly requestScope: Attributes;
  declare readonly param: NamedValues<string>;
  /** The arguments that its page was made with. */
  declare arg: NamedValues;

  override doAfterCompose(component: T): void | Promise<void> {
    void super.doAfterCompose(component);
    this.arg = findVariable(component, 'arg') as NamedValues;
    if (wireByName(component, this)) wireAgainOnCreate(this);
  }
}

// They are worked out on each use, so that a composer holds nothing that cannot be saved.
for (const name of [...FIXED_OBJECTS.keys(), 'application']) {
  if (name === 'self' || name === 'arg') continue;
  Object.defineProperty(GenericAutowireComposer.prototype, name, {
    configurable: true,
    get(this: GenericAutowireComposer) {
      return this.self ? findVariable(this.self, name) : null;
    },
  });
}

/** Also has each `onEvent$id` method listen to that event of that fellow. It gets a `ForwardEvent`. */
export class GenericForwardComposer<T extends Component = Component> extends GenericAutowireComposer<T> {
  override doAfterCompose(component: T): void | Promise<void> {
    void super.doAfterCompose(component);
    if (addForwards(component, this).length > 0) wireAgainOnCreate(this);
  }
}
