import type { Component } from '../core/component.js';
import type { ComponentClass } from '../core/define.js';
import type { Page } from '../core/page.js';
import type { ComponentTable } from '../core/table.js';
import type { Template } from '../core/template.js';
import { ModelLink, type ListSource, type ModelOwner } from './model-link.js';

/** What `withModel` adds. */
export interface ModelFollower {
  modelLink?: ModelLink;
  onInitRender(): void;
  /** @internal Takes each write of `model`, since a plain array that is set again may hold other elements. */
  _linkModel(source: ListSource | null): void;
}

/** The base for a `ModelOwner`: it keeps the link in step with the widget's `model`, renderer, templates and page. */
export function withModel<Base extends Component, Rows>(base: {
  prototype: Base;
  readonly table: ComponentTable;
  readonly rowTypes?: Rows;
}): ComponentClass<Base & ModelFollower, Rows> {
  class Follower extends (base as unknown as typeof Component) implements ModelFollower {
    declare modelLink?: ModelLink;

    onInitRender(): void {
      this.modelLink?.flush();
    }

    _linkModel(source: ListSource | null): void {
      if (source || this.modelLink)
        (this.modelLink ??= new ModelLink(this as unknown as ModelOwner)).set(source);
    }

    override setTemplate(name: string, template: Template | null): Template | null {
      this.modelLink?.invalidate();
      return super.setTemplate(name, template);
    }

    override onPropertySet(name: string): void {
      super.onPropertySet(name);
      if (name === 'model') this._linkModel(this.getProperty(name) as ListSource | null);
    }

    override onPropertyChanged(name: string, previous: unknown): void {
      super.onPropertyChanged(name, previous);
      if (name.endsWith('Renderer')) this.modelLink?.invalidate();
    }

    override onPageAttached(page: Page, oldPage: Page | null): void {
      super.onPageAttached(page, oldPage);
      this.modelLink?.attach();
    }

    override onPageDetached(page: Page): void {
      super.onPageDetached(page);
      this.modelLink?.detach();
    }
  }
  return Follower as unknown as ComponentClass<Base & ModelFollower, Rows>;
}
