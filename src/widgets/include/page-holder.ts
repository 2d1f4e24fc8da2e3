import { define } from '../../core/define.js';
import { expected, prop, toText, type Property } from '../../core/property.js';
import { NamedValues } from '../../core/scope.js';
import { XulElement } from '../base/xul-element.js';

const CONTAINERS =
  /^(div|span|section|article|aside|header|footer|main|nav|p|ul|ol|li|form|fieldset|figure|table|thead|tbody|tfoot|tr|td|th)$/;

const enclosingTag: Property<string, unknown> = {
  ...prop.text('The HTML element around its content.', { default: 'div', samples: ['section'] }),
  coerce(value) {
    const tag = toText(value).trim().toLowerCase() || 'div';
    if (!CONTAINERS.test(tag))
      throw expected('an element that holds others, such as div, span or section', value);
    return tag;
  },
};

/** An ID space that is filled from another page, which gets its dynamic properties as `arg`. */
export class PageHolder extends define(XulElement, {
  view: 'holder',
  idSpace: true,
  properties: { enclosingTag },
}) {
  declare private dynamic?: Map<string, unknown>;

  setDynamicProperty(name: string, value: unknown): void {
    (this.dynamic ??= new Map()).set(name, value);
  }

  getDynamicProperty(name: string): unknown {
    return this.dynamic?.get(name) ?? null;
  }

  hasDynamicProperty(name: string): boolean {
    return this.dynamic?.has(name) ?? false;
  }

  /** A copy. */
  getDynamicProperties(): NamedValues {
    return new NamedValues(this.dynamic);
  }

  clearDynamicProperties(): void {
    this.dynamic = undefined;
  }
}
