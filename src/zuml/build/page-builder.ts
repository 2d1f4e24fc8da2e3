import type { Component } from '../../core/component.js';
import {
  describe,
  located,
  MissingPartException,
  UiException,
  type SourceLocation,
} from '../../core/errors.js';
import { listOf, type List } from '../../core/list.js';
import type { Page } from '../../core/page.js';
import { NamedValues } from '../../core/scope.js';
import { wait, type Steps } from '../../core/steps.js';
import type { VariableResolver } from '../../core/template.js';
import type { Directive, PageDefinition } from '../model/page-definition.js';
import { evaluate, evaluateText, type FunctionMapper } from '../names/evaluate.js';
import type { Frame } from '../names/frame.js';
import { Builder, type Place } from './builder.js';
import { scriptAt } from './instructions.js';
import { applyPageSettings } from './page-settings.js';

/** What `<?init class="…"?>` names. A promise from `doInit` or `doAfterCompose` is awaited. */
export interface Initiator {
  /** Called before any component is made, with the directive's other attributes. */
  doInit(page: Page, args: NamedValues): unknown;
  doAfterCompose?(page: Page, components: List<Component>): unknown;
  /** True means that the failure is dealt with. */
  doCatch?(error: unknown): boolean | void;
  doFinally?(): void;
}

/** The page that is being made, for an initiator that adds to it. */
export interface PageInProgress {
  readonly place: Place;
  readonly canWait: boolean;
}

export const pagesInProgress = new WeakMap<Frame, PageInProgress>();

/** Carries out a page's directives, and makes its components. */
export class PageBuilder {
  private readonly builder: Builder;
  private readonly initiators: Initiator[] = [];

  constructor(
    private readonly frame: Frame,
    private readonly definition: PageDefinition,
    private readonly canWait: boolean,
  ) {
    this.builder = new Builder(frame, canWait);
  }

  /** With `isWholePage` the markup is the page's own, so its title, head and `<?forward?>` count. */
  *build(place: Place, isWholePage: boolean): Steps {
    const { definition, builder, initiators } = this;
    const { page, execution } = this.frame;
    try {
      yield* this.prepare(place);
      if (isWholePage && (yield* this.forward())) return;
      if (isWholePage) applyPageSettings(definition.directives, page, execution);
      // An initiator that has sent the user elsewhere, such as to log in, must keep the page from running.
      if (isWholePage && initiators.length > 0 && execution._request?.redirect != null) return;
      yield* builder.children(definition, place);
      for (const one of initiators)
        yield* builder.settle(one.doAfterCompose?.(page, listOf(place.made ?? [])));
    } catch (error) {
      if (!initiators.some((one) => one.doCatch?.(error))) throw located(error, definition.location);
    } finally {
      for (const one of initiators) one.doFinally?.();
    }
  }

  private *prepare(place: Place): Steps {
    const { page } = this.frame;
    for (const { name, page: from, location, directive } of this.definition.requiredClasses) {
      yield* this.unlessMissing(
        location,
        from.loader.classes.load(name, from, page, this.canWait, directive !== 'import'),
      );
    }
    for (const directive of this.effective('variable-resolver', 'function-mapper')) {
      yield* this.unlessMissing(directive.location, this.addResolver(directive));
    }
    for (const directive of this.effective('init')) {
      pagesInProgress.set(this.frame, { place, canWait: this.canWait });
      yield* this.unlessMissing(directive.location, this.init(directive));
    }
  }

  private effective(...names: string[]): Iterable<Directive> {
    const named = this.definition.directives.filter(({ name }) => names.includes(name));
    return named.length === 0 ? named : this.effectiveAmong(named);
  }

  /** Each condition is asked in its turn, and sees what the directives before it have done. */
  private *effectiveAmong(directives: readonly Directive[]): Generator<Directive> {
    for (const directive of directives)
      if (directive.condition?.isEffective(this.frame.page) ?? true) yield directive;
  }

  private *unlessMissing(location: SourceLocation, steps: Steps<unknown>): Steps {
    try {
      yield* steps;
    } catch (error) {
      if (!(error instanceof MissingPartException)) throw located(error, location);
      this.definition.loader.skip(error.locate(location));
    }
  }

  private argumentsOf({ values, page }: Directive): NamedValues {
    const given = [...values].filter(([name]) => name !== 'class');
    return new NamedValues(given.map(([name, text]) => [name, evaluate(text, page, this.frame.page)]));
  }

  private *instanceOf<T>(directive: Directive, method: keyof T & string, ...args: unknown[]): Steps<T> {
    const { page: from } = directive;
    const { classes } = from.loader;
    const { page } = this.frame;
    const value = evaluate(directive.values.get('class')!, from, page);
    const named = typeof value === 'string' ? yield* classes.load(value, from, page, this.canWait) : value;
    const made = typeof named === 'function' ? classes.instantiate(named, ...args) : named;
    if (typeof (made as Record<string, unknown> | null)?.[method] === 'function') return made as T;
    throw new UiException(
      `<?${directive.name}?> needs a class with ${method}(), and ${describe(made)} has none.`,
    );
  }

  private *addResolver(directive: Directive): Steps {
    const { page } = this.frame;
    const args = this.argumentsOf(directive);
    // A part that is made again and again must not pile its resolvers up on the page.
    const isNew = (all: readonly object[] = [], made: object): boolean =>
      args.size > 0 ||
      !all.some(
        (other) => other === made || (other.constructor === made.constructor && made.constructor !== Object),
      );
    if (directive.name === 'variable-resolver') {
      const resolver = yield* this.instanceOf<VariableResolver>(directive, 'resolveVariable', args);
      if (isNew(page._resolvers, resolver)) page.addVariableResolver(resolver);
    } else {
      const mapper = yield* this.instanceOf<FunctionMapper>(directive, 'resolveFunction', args);
      if (isNew(page._functionMappers, mapper))
        page._functionMappers = [mapper, ...(page._functionMappers ?? [])];
    }
  }

  private *init(directive: Directive): Steps {
    const { page } = this.frame;
    const src = directive.values.get('zscript');
    if (src) {
      const script = scriptAt(src, null, directive.page, page);
      if (script) yield* script.run(page, null, this.canWait);
      return;
    }
    const initiator = yield* this.instanceOf<Initiator>(directive, 'doInit');
    this.initiators.push(initiator);
    yield* this.builder.settle(initiator.doInit(page, this.argumentsOf(directive)));
  }

  /** Gives whether another page has taken this one's place. */
  private *forward(): Steps<boolean> {
    const { page, execution } = this.frame;
    for (const { values, page: from, location } of page.owner ? [] : this.effective('forward')) {
      try {
        const uri = evaluateText(values.get('uri')!, from, page);
        if (!uri) continue;
        yield* wait(from.loader.fillPage(execution, page, uri, from));
        return true;
      } catch (error) {
        throw located(error, location);
      }
    }
    return false;
  }
}
