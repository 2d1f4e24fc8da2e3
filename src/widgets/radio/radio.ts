import type { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { RefusedEventException, UiException } from '../../core/errors.js';
import { Event } from '../../core/event.js';
import type { Page } from '../../core/page.js';
import { asKey, expected, prop } from '../../core/property.js';
import type { AuRequest, Gesture, GestureEvent } from '../../core/request.js';
import { RENDER_PRIORITY } from '../../models/model-link.js';
import { CheckEvent } from '../base/state-events.js';
import { Checkbox } from '../checkbox/checkbox.js';
import type { Radiogroup } from './radiogroup.js';

const isGroup = (value: unknown): value is Radiogroup =>
  (value as Component | null)?.table?.is('radiogroup') === true;

export class Radio extends define(Checkbox, {
  tag: 'radio',
  description: 'One of the choices of a radiogroup.',
  molds: ['default'],
  properties: {
    selected: prop.flag('The same as `checked`.', {
      derived: true,
      mirror: true,
      wire: false,
      savesOn: 'onCheck',
    }),
    radiogroup: prop.object<Radiogroup, Radiogroup | string>(
      'Radiogroup | string',
      'Its group, or the id of that. By default it is the radiogroup around it.',
      {
        derived: true,
        coerce(value: unknown): Radiogroup | null {
          if (typeof value !== 'string' && !(value as Component).table?.is('radiogroup'))
            throw expected('a radiogroup or its id', value);
          // The setter looks an id up.
          return (value || null) as Radiogroup | null;
        },
      },
    ),
    indeterminate: prop.flag('Whether it shows neither state.', { obsolete: 'A radio is checked or not.' }),
    namedGroup: prop.object<Radiogroup>('Radiogroup', 'The group that it names.', {
      internal: true,
      wire: asKey,
    }),
    formValue: prop.text('What a native form sends for it.', {
      derived: true,
      internal: true,
      from: ['value'],
    }),
  },
}) {
  /** The id of a group that markup has not made yet. */
  declare private awaitedGroup?: string;

  override get selected(): boolean {
    return this.checked;
  }

  override set selected(selected: boolean) {
    this.checked = selected;
  }

  override get radiogroup(): Radiogroup | null {
    if (this.namedGroup || this.awaitedGroup) return this.namedGroup;
    let { parent } = this;
    while (parent && !isGroup(parent)) parent = parent.parent;
    return parent;
  }

  override set radiogroup(group: Radiogroup | string | null) {
    const found = typeof group === 'string' ? this.getFellowIfAny(group, true) : group;
    if (found && !isGroup(found))
      throw new UiException(
        `The radiogroup of ${this.toString()} is ${found.toString()}, which is no radiogroup.`,
      );
    this.namedGroup?._release(this);
    this.awaitedGroup = !found && typeof group === 'string' ? group : undefined;
    this.namedGroup = found;
    this.join();
  }

  override get formValue(): string {
    const { value } = this;
    return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
  }

  /** @internal Once the page stands, the group that it names must be there. */
  onFindGroup(): void {
    if (this.awaitedGroup && this.page) this.radiogroup = this.getFellow<Radiogroup>(this.awaitedGroup, true);
  }

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    if (name === 'checked') this.radiogroup?._checkChanged(this);
  }

  override onPageAttached(page: Page, oldPage: Page | null): void {
    super.onPageAttached(page, oldPage);
    this.join();
  }

  override onPageDetached(page: Page): void {
    super.onPageDetached(page);
    if (this.namedGroup?.root !== this.root) this.namedGroup?._release(this);
  }

  override onEventRefused(name: string): void {
    if (name === 'onCheck') this.radiogroup?.selectedItem?.resend('checked');
  }

  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    const group = this.radiogroup;
    if (request.command !== 'onCheck' || !group) return super.service(request, everError);
    if (!(request.data as { checked: boolean }).checked)
      throw new RefusedEventException(`${this.toString()} is unchecked only by checking another.`);
    // The browser has unchecked it already, and must hear if a listener checks it again.
    const previous = group.selectedItem;
    if (previous !== this) previous?.resend('checked');
    const rest = super.service(request, everError);
    request.desktop._post(new CheckEvent('onCheck', this, true), 0, group);
    return rest;
  }

  override eventsFor(gesture: Gesture, text: string): GestureEvent[] | null {
    if (gesture === 'uncheck') return this.checked ? null : [];
    if (gesture === 'click' && this.checked) return [[this, 'onClick']];
    return super.eventsFor(gesture === 'select' ? 'check' : gesture, text);
  }

  private join(): void {
    if (this.awaitedGroup) this.page?.desktop._post(new Event('onFindGroup', this), RENDER_PRIORITY);
    else this.radiogroup?._admit(this);
  }
}
