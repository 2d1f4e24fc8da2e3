import { define } from '../../core/define.js';
import type { Page } from '../../core/page.js';
import { prop } from '../../core/property.js';
import type { AuRequest } from '../../core/request.js';
import { OPEN_EVENT } from '../base/state-events.js';
import { XulElement } from '../base/xul-element.js';
import { amended } from '../layout/rows.js';
import { LAYER_ROW, restack } from '../window/overlays.js';
import { CLOSE } from '../window/texts.js';

export class Drawer extends define(XulElement, {
  tag: 'drawer',
  description: 'A sheet that slides in from an edge of the screen. Escape or a click beside it closes it.',
  argument: 'title',
  texts: { close: CLOSE },
  properties: {
    visible: amended(XulElement, 'visible', { default: false, savesOn: 'onOpen' }),
    title: prop.text('Its heading.'),
    position: prop.choice(['right', 'left', 'top', 'bottom'], 'The edge that it comes from.'),
    mask: prop.flag('Whether it dims the page and keeps the user from it.', { default: true }),
    closable: prop.flag('Whether it has a button that closes it.'),
    autodrop: prop.flag('Whether it opens when the mouse touches its edge of the screen.'),
    floatLayer: LAYER_ROW,
  },
  events: { onOpen: OPEN_EVENT },
}) {
  override get blocksOthers(): boolean {
    return this.mask;
  }

  open(): void {
    this.visible = true;
  }

  close(): void {
    this.visible = false;
  }

  /** While it waits for the mouse it is in reach, though its content is not. */
  override isInState(state: 'disabled' | 'readonly' | 'hidden'): boolean {
    return state === 'hidden' && this.autodrop ? false : super.isInState(state);
  }

  override conceals(): boolean {
    return !this.visible;
  }

  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    if (request.command === 'onOpen')
      this.updateFromClient('visible', (request.data as { open: boolean }).open);
    return super.service(request, everError);
  }

  override onEventRefused(name: string): void {
    super.onEventRefused(name);
    this.resend('visible');
  }

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    if (name === 'visible') restack(this, this.visible);
  }

  override onPageAttached(page: Page, oldPage: Page | null): void {
    super.onPageAttached(page, oldPage);
    restack(this, this.visible);
  }

  override onPageDetached(page: Page): void {
    super.onPageDetached(page);
    restack(this, false);
  }
}
