import type { Component } from '../../core/component.js';
import { located, MissingPartException } from '../../core/errors.js';
import type { IdSpace } from '../../core/id-space.js';
import { NamedValues } from '../../core/scope.js';
import { drive, isThenable, wait, type Steps } from '../../core/steps.js';
import type { ShadowVariables } from '../../core/template.js';
import { toText, type TextExpression } from '../../el/index.js';
import { shadowElementNamed, tellAfterChildren, tellBeforeChildren } from '../extension.js';
import type { ComponentInfo } from '../model/component-info.js';
import { DeclaredComponent } from '../model/declared-component.js';
import { ForEach } from '../model/for-each.js';
import type {
  AttributesInfo,
  NativeInfo,
  ShadowInfo,
  TemplateInfo,
  TextInfo,
  ZkInfo,
  ZScriptInfo,
} from '../model/infos.js';
import type { NodeInfo } from '../model/node-info.js';
import type { PageDefinition } from '../model/page-definition.js';
import { Property } from '../model/property.js';
import { needsAsync } from '../model/zscript.js';
import { evaluate } from '../names/evaluate.js';
import type { Frame } from '../names/frame.js';
import {
  beforeCompose,
  composersOf,
  type AfterCompose,
  type AnyComposer,
  type BeforeCompose,
} from './composers.js';
import { applyForwards, awaitFulfill } from './event-wiring.js';
import { postCreateEvent } from './events.js';
import { implementationOf, instantiate, namesClass } from './instantiate.js';
import { matchesCase, runScript, setAttributes } from './instructions.js';
import { MarkupWriter } from './markup-writer.js';

const NO_COMPOSERS: readonly AnyComposer[] = [];

/** Where the components of some sibling elements go. */
export class Place {
  before: Component | null = null;
  /** Collects the components, where the caller wants them. */
  made: Component[] | null = null;
  /** For each of the components, beside their own. */
  composers = NO_COMPOSERS;
  /** What each of the components keeps, from before it gets its properties and children. */
  variables: ShadowVariables | null = null;
  /** Set inside native markup. */
  markup: MarkupWriter | null = null;
  /** Whether blank text came before the next component. */
  isAfterBlank = false;

  constructor(
    /** Null for the roots of the page. */
    readonly parent: Component | null,
  ) {}
}

/** Makes the components of a page or a template, in ZK's order. */
export class Builder {
  private fullComposers = NO_COMPOSERS;

  constructor(
    private readonly frame: Frame,
    /** Whether it may await. If not, what is async joins the event's pending work. */
    private readonly canWait: boolean,
  ) {}

  *children(info: NodeInfo, place: Place): Steps {
    // In a generator, `for…of` makes an object for each item.
    for (let index = 0, { nodes } = info; index < nodes.length; index++) {
      const node = nodes[index]!;
      const steps = node.forEach ? this.repeat(node, place) : this.once(node, place);
      if (steps) yield* steps;
    }
  }

  /** The children of a template or of an element with `fulfill`, and then the page that it names. */
  content(info: NodeInfo, place: Place): Steps {
    const uri = info.kind === 'template' ? (info as TemplateInfo).src : (info as ComponentInfo).fulfill?.uri;
    return uri ? this.childrenAndPage(info, uri, place) : this.children(info, place);
  }

  /** Waits for what a hook returned, or leaves that to the event. */
  *settle(result: unknown): Steps {
    if (!isThenable(result)) return;
    if (this.canWait) yield result;
    else this.frame.execution.join(result);
  }

  private *childrenAndPage(info: NodeInfo, uri: TextExpression, place: Place): Steps {
    yield* this.children(info, place);
    yield* this.namedPage(uri, info.pageDefinition, place);
  }

  private selfAt(place: Place): IdSpace {
    return place.parent ?? this.frame.page;
  }

  private *repeat(node: NodeInfo, place: Place): Steps {
    const loop = new ForEach(node.forEach!, node.pageDefinition, this.selfAt(place));
    try {
      while (loop.next()) {
        const steps = this.once(node, place);
        if (steps) yield* steps;
      }
    } finally {
      loop.close();
    }
  }

  /** Does at once what needs no steps, and gives the steps for the rest. */
  private once(node: NodeInfo, place: Place): Steps | null {
    const self = this.selfAt(place);
    if (node.condition && !node.condition.isEffective(self)) return null;
    switch (node.kind) {
      case 'component':
        return this.element(node as ComponentInfo, place);
      case 'native':
        if (place.markup && !(node as NativeInfo).hasBehavior) return this.markup(node as NativeInfo, place);
        return this.element(node as NativeInfo, place);
      case 'zk':
        return this.group(node as ZkInfo, place);
      case 'shadow':
        return this.shadow(node as ShadowInfo, place);
      case 'zscript':
        place.markup?.cut();
        return runScript(node as ZScriptInfo, self, this.frame.page, this.canWait);
      case 'text':
        this.text(node as TextInfo, place);
        return null;
      case 'attributes':
        setAttributes(node as AttributesInfo, self, this.frame.page);
        return null;
      default:
        this.template(node as TemplateInfo, place);
        return null;
    }
  }

  private group(info: ZkInfo, place: Place): Steps {
    return info.isChoice ? this.choose(info, place) : this.children(info, place);
  }

  private *choose(info: ZkInfo, place: Place): Steps {
    const self = this.selfAt(place);
    const value = info.switchValue && evaluate(info.switchValue, info.pageDefinition, self);
    for (const option of info.nodes as ZkInfo[]) {
      const loop = option.forEach && new ForEach(option.forEach, option.pageDefinition, self);
      try {
        for (let more = loop?.next() ?? true; more; more = loop?.next() ?? false) {
          if (option.isEffective(self) && matchesCase(option, value, self))
            return yield* this.group(option, place);
        }
      } finally {
        loop?.close();
      }
    }
  }

  private template(info: TemplateInfo, { parent }: Place): void {
    // A shadow element reads its own templates.
    if (info.parent?.kind === 'shadow') return;
    const template = info.templateFor(parent ?? this.frame.page);
    if (parent) parent.setTemplate(info.name, template);
    else this.frame.page.addTemplate(info.name, template);
  }

  private *markup(info: NativeInfo, place: Place): Steps {
    place.markup!.open(info, this.selfAt(place));
    yield* this.children(info, place);
    place.markup!.close(info);
  }

  private text(info: TextInfo, place: Place): void {
    if (place.markup) return place.markup.write(info, this.selfAt(place));
    if (!info.text.text.trim()) return void (place.isAfterBlank = true);
    const holder = new info.pageDefinition.loader.elements.native.implementationClass();
    const writer = new MarkupWriter(holder);
    writer.write(info, this.selfAt(place));
    writer.finish();
    this.attach(holder, place);
  }

  private *shadow(info: ShadowInfo, place: Place): Steps {
    const { parent, before } = place;
    place.markup?.cut();
    try {
      const made = shadowElementNamed(info.tag)!(info, {
        page: this.frame.page,
        parent,
        before,
        variables: place.variables,
        canWait: this.canWait,
      });
      if (isThenable(made) && !this.canWait) return this.frame.execution.join(made);
      for (const component of yield* wait(made)) place.made?.push(component);
    } catch (error) {
      throw located(error, info.location);
    }
  }

  private element(info: ComponentInfo, place: Place): Steps | null {
    if (info.replaceableText !== null) {
      place.isAfterBlank = true;
      return null;
    }
    place.markup?.cut();
    const definition = info.componentDefinition;
    if (
      definition instanceof DeclaredComponent &&
      (definition.form === 'inline' || definition.form === 'template')
    ) {
      return this.inline(info, definition, place);
    }
    const hasComposers = info.composers.length + place.composers.length + this.fullComposers.length > 0;
    return hasComposers ? this.composed(info, place) : this.component(info, place, NO_COMPOSERS);
  }

  private *composed(given: ComponentInfo, place: Place): Steps {
    const own = yield* composersOf(given, this.selfAt(place), this.canWait);
    const outer = this.fullComposers;
    const composers = [...new Set([...own, ...place.composers, ...outer])];
    this.fullComposers = composers.filter((composer) => composer.fullComposer);
    try {
      const answer = drive(beforeCompose(composers, this.frame.page, place.parent, given));
      if (isThenable(answer) && !this.canWait) {
        this.frame.execution.join(answer);
        throw needsAsync('doBeforeCompose is async');
      }
      const info = yield* wait(answer);
      if (info) yield* this.component(info, place, composers);
    } catch (thrown) {
      const error = located(thrown, given.location);
      if (!composers.some((composer) => composer.doCatch?.(error))) throw error;
    } finally {
      this.fullComposers = outer;
      for (const composer of composers) composer.doFinally?.();
    }
  }

  private *component(info: ComponentInfo, place: Place, composers: readonly AnyComposer[]): Steps {
    const { elements } = info.pageDefinition.loader;
    const definition = elements.under(place.parent ?? this.frame.page.owner, info.componentDefinition);
    try {
      const found = namesClass(info)
        ? yield* implementationOf(info, this.selfAt(place), this.canWait)
        : definition.implementationClass;
      if (!found && definition instanceof DeclaredComponent && !definition.hasStandIn) return;
      const component: Component & Partial<BeforeCompose & AfterCompose> = instantiate(
        info,
        found ?? definition.implementationClass,
      );
      if (!this.tryAttach(component, place, info)) return;
      component.beforeCompose?.();
      info.applyProperties(component, !found);

      const isAnnotated = component._annotations !== undefined;
      const starting = isAnnotated && tellBeforeChildren(component, info, this.canWait);
      if (starting) yield* this.settle(starting);
      if (composers.length > 0) yield* this.tell(composers, 'doBeforeComposeChildren', component);
      if (info.kind === 'native') yield* this.nativeContent(info as NativeInfo, component);
      else if (info.fulfill?.triggers.length) awaitFulfill(info, component);
      else if (info.fulfill) yield* this.content(info, new Place(component));
      else if (info.nodes.length > 0) yield* this.children(info, new Place(component));
      if (component.afterCompose) yield* this.afterCompose(component as AfterCompose, info);
      const finishing = isAnnotated && tellAfterChildren(component, info);
      if (finishing) yield* this.settle(finishing);
      if (composers.length > 0) yield* this.tell(composers, 'doAfterCompose', component);

      if (info.forward) applyForwards(info, component);
      postCreateEvent(this.frame.execution, component, this.frame.arg ?? undefined);
    } catch (error) {
      throw located(error, info.location);
    }
  }

  private *tell(
    composers: readonly AnyComposer[],
    hook: 'doBeforeComposeChildren' | 'doAfterCompose',
    component: Component,
  ): Steps {
    for (const composer of composers) yield* this.settle(composer[hook]?.(component));
  }

  private *afterCompose(component: AfterCompose, info: ComponentInfo): Steps {
    this.frame.element = info;
    try {
      yield* this.settle(component.afterCompose());
    } catch (error) {
      if (!(error instanceof MissingPartException)) throw error;
      info.pageDefinition.loader.skip(error.locate(info.location));
    }
  }

  /** False where its parent refuses it, and lenient mode leaves it out. */
  private tryAttach(component: Component, place: Place, info: ComponentInfo): boolean {
    try {
      this.attach(component, place);
      return true;
    } catch (error) {
      info.pageDefinition.loader.skip(located(error, info.location));
      return false;
    }
  }

  private attach(component: Component, place: Place): void {
    if (place.isAfterBlank) component._afterBlank = true;
    place.isAfterBlank = false;
    if (place.variables) component._shadow = place.variables;
    if (place.parent) place.parent.insertBefore(component, place.before);
    else component.setPageBefore(this.frame.page, place.before);
    place.variables?.adopt?.(component);
    place.made?.push(component);
  }

  private *nativeContent(info: NativeInfo, host: Component): Steps {
    const place = new Place(host);
    const writer = (place.markup = new MarkupWriter(host));
    writer.open(info, host);
    if (info.fulfill) writer.cut();
    if (info.fulfill?.triggers.length) awaitFulfill(info, host);
    else yield* this.content(info, place);
    writer.close(info);
    writer.finish();
  }

  /** An inline macro or a named template: the components of its page take its place. */
  private *inline(info: ComponentInfo, definition: DeclaredComponent, place: Place): Steps {
    const self = this.selfAt(place);
    const args = new NamedValues<unknown>([['includer', place.parent]]);
    try {
      for (const property of [...definition.initializers, ...info.properties]) {
        if (property instanceof Property && property.isEffective(self))
          args.set(property.name, property.getValue(self));
      }
      const composers = yield* composersOf(info, self, this.canWait);
      yield* this.page(definition.uri!, definition.page, place, {
        args,
        composers,
        asVariables: definition.form === 'template',
      });
    } catch (error) {
      if (!(error instanceof MissingPartException)) throw located(error, info.location);
      info.pageDefinition.loader.skip(error.locate(info.location));
    }
  }

  private *namedPage(text: TextExpression, from: PageDefinition, place: Place): Steps {
    try {
      const uri = toText(evaluate(text, from, this.selfAt(place)));
      place.markup?.cut();
      if (uri)
        yield* this.page(uri, from, place, {
          args: this.frame.arg,
          composers: NO_COMPOSERS,
          asVariables: false,
        });
    } catch (error) {
      throw located(error, text.location);
    }
  }

  private *page(uri: string, from: PageDefinition, place: Place, given: PageArguments): Steps {
    const { execution, page } = this.frame;
    const { args, asVariables } = given;
    const { loader } = from;
    const options = {
      page,
      parent: place.parent,
      insertBefore: place.before,
      args,
      resolver: asVariables ? { resolveVariable: (name: string) => args?.get(name) } : null,
      variables: place.variables,
      composers: [...given.composers, ...place.composers],
    };
    const made = yield* wait(
      loader.createPage(execution, loader.definitionOf({ uri }, from), options, this.canWait),
    );
    for (const component of made) place.made?.push(component);
  }
}

interface PageArguments {
  args: NamedValues | null;
  composers: readonly AnyComposer[];
  /** Whether the arguments are also variables by their own names. */
  asVariables: boolean;
}
