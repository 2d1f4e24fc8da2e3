import type { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { UiException } from '../../core/errors.js';
import { prop } from '../../core/property.js';
import { LabelImageElement, XulElement } from '../base/xul-element.js';
import { InputElement } from '../input/input-element.js';

const OTHER_MEMBERS = ['label', 'selectbox', 'colorbox'];

export class Inputgroup extends define(XulElement, {
  tag: 'inputgroup',
  description: 'Fields, buttons and texts, joined into one control.',
  properties: { orient: prop.choice(['horizontal', 'vertical'], 'Its direction.') },
}) {
  isVertical(): boolean {
    return this.orient === 'vertical';
  }

  override beforeChildAdded(child: Component, insertBefore: Component | null): void {
    const fits =
      child instanceof InputElement ||
      child instanceof LabelImageElement ||
      OTHER_MEMBERS.some((tag) => child.table.is(tag));
    if (!fits)
      throw new UiException(
        `<inputgroup> takes fields, buttons and labels, but no ${child.toString()}. Put that beside it.`,
      );
    super.beforeChildAdded(child, insertBefore);
  }
}
