import { climb } from '../core/climb.js';
import type { Component } from '../core/component.js';
import { ownTagOf, type ComponentClass } from '../core/define.js';
import { ComponentDefinition } from '../core/definition.js';
import { located, Source, UiException } from '../core/errors.js';
import { shownParent } from '../core/walk.js';
import type { TextExpression } from '../el/index.js';
import { isComponentClass } from './build/instantiate.js';
import type { Loader } from './loader.js';
import { indexParts } from './model/address.js';
import { PageDefinition } from './model/page-definition.js';
import { parseValue } from './names/evaluate.js';
import { declareComponent } from './parse/declare-component.js';

/** An element for every page: its class, the class's name, or what `<?component?>` takes. */
export type ComponentSetting =
  | (new () => object)
  | string
  | {
      class?: (new () => object) | string;
      extends?: string;
      macroURI?: string;
      templateURI?: string;
      inline?: boolean;
      apply?: string;
      /** Initial values, as they would be written in markup. */
      properties?: Record<string, string | number | boolean>;
    };

type FullSetting = Exclude<ComponentSetting, string | (new () => object)>;

export function fullSetting(setting: ComponentSetting): FullSetting {
  return typeof setting === 'object' ? setting : { class: setting };
}

interface InnerElement {
  definition: ComponentDefinition;
  host: string;
  isHost: (component: Component) => boolean;
}

/** The elements that every page of an application has: the framework's, and those of the settings. */
export class Elements {
  private readonly builtIn = new Map<string, ComponentDefinition>();
  /** The elements that exist only inside another, each with that one's tag. */
  private readonly inner = new Map<string, InnerElement>();
  private settings: PageDefinition | null = null;

  constructor(private readonly loader: Loader) {
    for (const value of Object.values(loader.options.builtins)) {
      const tag = ownTagOf(value);
      if (!tag) continue;
      const type = value as ComponentClass;
      this.builtIn.set(tag, ComponentDefinition.of(type));
      for (const inner of type.table.spec.vocabulary ?? [])
        this.inner.set(inner.table.tag, {
          definition: ComponentDefinition.of(inner as ComponentClass),
          host: tag,
          isHost: (component) => component.table.is(tag),
        });
    }
  }

  /** The settings, as a page that only declares components. It is made on first use, once classes are loaded. */
  get application(): PageDefinition {
    if (this.settings) return this.settings;
    const entries = Object.entries(this.loader.options.components ?? {});
    const tags = [...this.builtIn.keys()].sort();
    // The text is only hashed, so that addresses into other settings find nothing.
    const source = new Source('(settings)', [...entries.map(([name]) => name), ...tags].join(' '));
    const page = (this.settings = new PageDefinition(this.loader, '', source));
    try {
      for (const [name, setting] of entries) this.declare(page, name, fullSetting(setting));
    } catch (error) {
      this.settings = null;
      throw error;
    }
    indexParts(page, [
      ...tags.map((tag) => this.builtIn.get(tag)!),
      ...[...this.inner.values()].map((one) => one.definition),
    ]);
    return page;
  }

  /** The settings have changed. */
  forget(): void {
    this.settings = null;
  }

  named(name: string): ComponentDefinition | null {
    return this.application.components.get(name) ?? this.builtIn.get(name) ?? null;
  }

  /** An element that exists only inside another, as `<circle>` does inside `<stage>`. */
  innerNamed(name: string): InnerElement | null {
    return this.inner.get(name) ?? null;
  }

  /** What a built-in element means under a parent that its markup could not see, as in an included file. */
  under(parent: Component | null, definition: ComponentDefinition): ComponentDefinition {
    const inner = this.inner.get(definition.name);
    if (!inner || this.builtIn.get(definition.name) !== definition) return definition;
    for (let outer = parent; outer; outer = shownParent(outer)) {
      outer = climb(outer, inner.isHost);
      if (inner.isHost(outer)) return inner.definition;
    }
    return definition;
  }

  names(): string[] {
    return [...this.application.components.keys(), ...this.builtIn.keys()];
  }

  // The widgets that markup stands for without naming them. Their layer is above this one, so they come as exports.

  get label(): ComponentDefinition {
    return this.exported('Label');
  }

  get macro(): ComponentDefinition {
    return this.exported('HtmlMacroComponent');
  }

  get native(): ComponentDefinition {
    return this.exported('HtmlNativeComponent');
  }

  get xhtml(): ComponentDefinition {
    return this.exported('XhtmlElement');
  }

  get xhtmlText(): ComponentDefinition {
    return this.exported('XhtmlText');
  }

  private exported(name: string): ComponentDefinition {
    const type = this.loader.options.builtins[name];
    if (!isComponentClass(type)) throw new UiException(`The framework's exports lack ${name}.`);
    return ComponentDefinition.of(type);
  }

  private declare(
    page: PageDefinition,
    name: string,
    { class: type, properties, ...others }: FullSetting,
  ): void {
    const place = (text: string): Source => new Source(`(the setting components.${name})`, text);
    const written = Object.entries({
      ...properties,
      ...others,
      name,
      class: typeof type === 'string' ? type : undefined,
    });
    const values = new Map<string, TextExpression>();
    try {
      for (const [key, value] of written)
        if (value !== undefined) values.set(key, parseValue(String(value), place(String(value)).at(0)));
      if (typeof type === 'function' && !isComponentClass(type))
        throw new UiException(`The class ${type.name} does not extend a component.`);
      page.components.set(name, declareComponent(page, values, isComponentClass(type) ? type : null));
    } catch (error) {
      throw located(error, place(name).at(0));
    }
  }
}
