import { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { RefusedEventException } from '../../core/errors.js';
import { clientEvent, type Block } from '../../core/event-row.js';
import { prop, toNumber } from '../../core/property.js';
import { blockOf, frontModal } from '../../core/reach.js';
import { AuResponse, type AuRequest } from '../../core/request.js';
import { shape } from '../../core/shape.js';
import { CE_IMPORTANT, type Json } from '../../protocol/messages.js';
import { linksTo, toPosition } from '../base/popup-link.js';
import { OpenEvent } from '../base/state-events.js';
import { XulElement } from '../base/xul-element.js';

const OUT_OF_REACH: Block[] = ['hidden', 'modal'];

const toPixels = (value: unknown): number =>
  toNumber(typeof value === 'string' ? value.replace(/px$/, '') : value);

export class Popup extends define(XulElement, {
  tag: 'popup',
  description:
    'A panel that floats over the page, opened by the `tooltip`, `context` or `popup` of another component.',
  keepsBlankText: true,
  properties: {
    // Open or closed, it takes no room, so the layouts in the browser always see it as invisible.
    visible: prop.flag('Whether it is open.', { wire: () => false }),
  },
  events: {
    onOpen: clientEvent('It opened or closed. `reference` is the component that it opened for.', {
      flags: CE_IMPORTANT,
      data: { open: shape.flag, reference: shape.optional(shape.component) },
      blockedBy: [],
      type: OpenEvent,
    }),
  },
}) {
  /** The modal window that was in front when it last opened, or null. The user can open it there again. */
  declare private openedOver?: Component | null;

  /** Opens it at a component, at a point of the page, or else in the middle of the window. */
  open(reference?: Component | null, position?: string | null): void;
  open(x: number | string, y: number | string): void;
  open(where: Component | number | string | null = null, detail: number | string | null = null): void {
    if (where === null || where instanceof Component)
      this.tell('open', where?._wireKey() ?? null, detail === null ? null : toPosition(String(detail)));
    else this.tell('openAt', toPixels(where), toPixels(detail));
    this.noteOpen(true);
  }

  close(): void {
    this.tell('close');
    this.noteOpen(false);
  }

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    if (name !== 'visible') return;
    if (this.visible) this.open();
    else this.close();
  }

  override get escapesModal(): boolean {
    return this.openedOver != null && this.openedOver === frontModal(this.desktop!);
  }

  override get escapesHiding(): boolean {
    return this.openedOver !== undefined && !this.isDropdown();
  }

  // The browser opens it without asking, so being closed keeps nothing from the user.
  override isInState(state: Exclude<Block, 'modal'>): boolean {
    return state !== 'hidden' && super.isInState(state);
  }

  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    if (request.command === 'onOpen') {
      const { open, reference } = request.data as OpenEvent;
      if (open && !this.canOpenFor(reference))
        throw new RefusedEventException(`Nothing within the user's reach opens ${this.toString()}.`);
      this.noteOpen(open);
    }
    return super.service(request, everError);
  }

  override onEventRefused(name: string): void {
    if (name === 'onOpen') this.close();
  }

  override afterClone(original: Component): void {
    super.afterClone(original);
    if (this.openedOver !== undefined) this.openedOver = undefined;
    this.noteOpen(false);
  }

  /** Whether it belongs to its parent, and so is within reach only when that is. */
  private isDropdown(): boolean {
    return ['menu', 'combobutton'].some((tag) => this.parent?.table.is(tag));
  }

  private canOpenFor(reference: Component | null): boolean {
    if (!blockOf(this, OUT_OF_REACH)) return true;
    return reference !== null && linksTo(reference, this) && !blockOf(reference, OUT_OF_REACH);
  }

  private noteOpen(isOpen: boolean): void {
    // Past the setter, which would open it anew.
    this.table.property('visible')!.access.writeSlot(this, isOpen);
    if (isOpen && this.desktop) this.openedOver = frontModal(this.desktop);
  }

  /** Only the last wish of an event reaches the browser. */
  private tell(method: string, ...args: Json[]): void {
    this.response('toggle', new AuResponse(method, this, args));
  }
}
