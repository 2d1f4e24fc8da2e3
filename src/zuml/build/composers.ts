import type { Component } from '../../core/component.js';
import { describe, located, MissingPartException, UiException } from '../../core/errors.js';
import type { IdSpace } from '../../core/id-space.js';
import type { Page } from '../../core/page.js';
import { noteController } from '../../core/saving.js';
import { drive, wait, type Steps } from '../../core/steps.js';
import type { Composer } from '../../core/template.js';
import { splitOutsideExpressions } from '../../el/index.js';
import type { ComponentInfo } from '../model/component-info.js';
import type { PageDefinition } from '../model/page-definition.js';
import { evaluate } from '../names/evaluate.js';

/** The further hooks that a composer may have. */
export interface ComposerExt<T extends Component = Component> {
  /** Returns the info to make the component from, which may be a changed `duplicate()`, or null to leave it out. */
  doBeforeCompose?(
    page: Page,
    parent: Component | null,
    info: ComponentInfo,
  ): ComponentInfo | null | void | Promise<ComponentInfo | null | void>;
  doBeforeComposeChildren?(component: T): unknown;
  /** True means that the failure is dealt with. */
  doCatch?(error: unknown): boolean | void;
  doFinally?(): void;
}

/** A composer whose hooks are also called for every descendant that the markup makes. */
export interface FullComposer {
  readonly fullComposer: true;
}

/** A component that wants to know when markup has given it its properties and children. A promise is awaited. */
export interface AfterCompose {
  afterCompose(): unknown;
}

/** A component that wants to know when markup has attached it, before it gets its properties. */
export interface BeforeCompose {
  beforeCompose(): void;
}

export type AnyComposer = Composer & ComposerExt & Partial<FullComposer>;

function* collect(
  value: unknown,
  page: PageDefinition,
  self: IdSpace,
  canWait: boolean,
  found: AnyComposer[],
): Steps {
  if (value == null) return;
  const items = typeof value === 'string' ? splitOutsideExpressions(value, ',').filter(Boolean) : [value];
  for (const item of items) {
    const named =
      typeof item === 'string' ? yield* page.loader.classes.load(item, page, self, canWait) : item;
    const made = typeof named === 'function' ? page.loader.classes.instantiate(named) : named;
    if (typeof (made as Partial<Composer> | null)?.doAfterCompose === 'function') {
      if (typeof named === 'function') noteController(named);
      found.push(made as AnyComposer);
    } else if (typeof made === 'object' && made && Symbol.iterator in made) {
      for (const inner of made as Iterable<unknown>) yield* collect(inner, page, self, canWait, found);
    } else {
      throw new UiException(
        `"apply" takes a composer, and ${describe(made)} has no doAfterCompose(). Extend SelectorComposer, or add that method.`,
      );
    }
  }
}

/** New instances of the composers that an element and its definition apply. */
export function* composersOf(info: ComponentInfo, self: IdSpace, canWait: boolean): Steps<AnyComposer[]> {
  const found: AnyComposer[] = [];
  for (const { text, page } of info.composers) {
    try {
      yield* collect(evaluate(text, page, self), page, self, canWait, found);
    } catch (error) {
      if (!(error instanceof MissingPartException)) throw located(error, text.location);
      page.loader.skip(error.locate(text.location));
    }
  }
  return found;
}

/** Several composers that act as one. */
class Composers implements Composer, ComposerExt {
  constructor(readonly all: readonly AnyComposer[]) {}

  doBeforeCompose(
    page: Page,
    parent: Component | null,
    info: ComponentInfo,
  ): ComponentInfo | null | Promise<ComponentInfo | null> {
    return drive(beforeCompose(this.all, page, parent, info));
  }

  doBeforeComposeChildren(component: Component): unknown {
    return drive(this.each((one) => one.doBeforeComposeChildren?.(component)));
  }

  doAfterCompose(component: Component): unknown {
    return drive(this.each((one) => one.doAfterCompose(component)));
  }

  doCatch(error: unknown): boolean {
    return this.all.some((one) => one.doCatch?.(error));
  }

  doFinally(): void {
    for (const one of this.all) one.doFinally?.();
  }

  private *each(call: (composer: AnyComposer) => unknown): Steps {
    for (const one of this.all) yield* wait(call(one));
  }
}

export function combine(composers: readonly AnyComposer[]): AnyComposer | null {
  return composers.length > 1 ? new Composers(composers) : (composers[0] ?? null);
}

/** Lets each composer replace the info, or with null leave the component out. */
export function* beforeCompose(
  composers: readonly AnyComposer[],
  page: Page,
  parent: Component | null,
  given: ComponentInfo,
): Steps<ComponentInfo | null> {
  let info = given;
  for (const composer of composers) {
    const answer = yield* wait(composer.doBeforeCompose?.(page, parent, info));
    if (answer === null) return null;
    if (answer) info = answer;
  }
  return info;
}
