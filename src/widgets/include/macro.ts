import { define } from '../../core/define.js';
import { UiException } from '../../core/errors.js';
import { requireExecution } from '../../core/executions.js';
import { prop } from '../../core/property.js';
import { drive, wait, type Steps } from '../../core/steps.js';
import { Selectors } from '../../mvc/public.js';
import { loaderOf } from '../../zuml/current-loader.js';
import { DeclaredComponent, definitionBeingMade } from '../../zuml/model/declared-component.js';
import { PageHolder } from './page-holder.js';

/** The component of a macro. Extend it to give a macro methods, `@Wire` fields and `@Listen` methods. */
export class HtmlMacroComponent extends define(PageHolder, {
  view: 'macro',
  defaults: { zclass: 'z-macro' },
  properties: {
    macroURI: prop.optionalText("The page that fills it, in place of its definition's.", { wire: false }),
  },
}) {
  afterCompose(): void | Promise<void> {
    return drive(this.fill());
  }

  /** Makes its children now, unless it has some. A subclass may call it at the end of its constructor. */
  compose(): void {
    const rest = this.afterCompose();
    if (rest) requireExecution('compose').join(rest);
  }

  /** Makes its children anew, as after changing a dynamic property. */
  recreate(): void {
    this.children.clear();
    this.compose();
  }

  private *fill(): Steps {
    if (this.firstChild) return;
    const execution = requireExecution('A macro');
    const loader = loaderOf(execution.desktop);
    const declared = this.declaration(loader.application.components.values());
    const uri = this.macroURI ?? declared?.uri;
    if (!uri) {
      throw new UiException(
        `${this.constructor.name} has no page. Set its macroURI, or declare it with <?component macroURI="…" class="…"?>.`,
      );
    }
    const args = this.getDynamicProperties().set('includer', this);
    yield* wait(
      loader.createPage(
        execution,
        loader.definitionOf({ uri }, declared?.page),
        { parent: this, args },
        true,
      ),
    );
    if (this.constructor === HtmlMacroComponent) return;
    Selectors.wireVariables(this, this);
    Selectors.wireComponents(this, this);
    Selectors.wireEventListeners(this, this);
  }

  /** One that code has made is looked up by its class, on the current page and then in the settings. */
  private declaration(ofSettings: Iterable<DeclaredComponent>): DeclaredComponent | null {
    const own = this._definition ?? definitionBeingMade();
    if (own instanceof DeclaredComponent && own.form === 'macro' && this instanceof own.implementationClass)
      return own;
    const ofPage = this.desktop?._currentPage()._definition?.components.values() ?? [];
    const isOwn = ({ form, implementationClass }: DeclaredComponent): boolean =>
      form === 'macro' && implementationClass === (this.constructor as unknown);
    return (this.constructor !== HtmlMacroComponent && [...ofPage, ...ofSettings].find(isOwn)) || null;
  }
}
