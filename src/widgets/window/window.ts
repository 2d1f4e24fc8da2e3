import { Answer } from '../../core/answer.js';
import type { Component } from '../../core/component.js';
import { currentDesktop } from '../../core/current.js';
import { define } from '../../core/define.js';
import type { Page } from '../../core/page.js';
import { prop } from '../../core/property.js';
import type { AuRequest } from '../../core/request.js';
import { CONTENT_ROWS } from './captioned.js';
import { Frame } from './frame.js';
import { LAYER_ROW, raise, restack } from './overlays.js';

export { MaximizeEvent, MinimizeEvent, MoveEvent, SizeEvent, ZIndexEvent } from './frame-events.js';

/** In the order of ZK's numbers for them. */
const MODES = ['embedded', 'modal', 'overlapped', 'popup', 'highlighted'] as const;
type Mode = (typeof MODES)[number];

export class Window extends define(Frame, {
  tag: 'window',
  description: 'A titled container with ids of its own, in the page or in front of it.',
  idSpace: true,
  properties: {
    mode: prop.choice(
      MODES,
      'In the page (`embedded`), over it (`overlapped`), over it until the user points elsewhere (`popup`), ' +
        'or over it with all else out of reach (`modal`, `highlighted`). Any but the first also shows it.',
      { synonyms: Object.fromEntries(MODES.entries()) },
    ),
    position: prop.optionalText(
      'Where it floats: `center`, `left`, `right`, `top`, `bottom` or two of them; `parent` to count `left` and ' +
        '`top` from its parent; `nocenter` to keep a modal one where it stands.',
      { samples: ['right,top'] },
    ),
    shadow: prop.flag('Whether it casts a shadow while it floats.', { default: true }),
    ...CONTENT_ROWS,
    floatLayer: LAYER_ROW,
  },
}) {
  static readonly EMBEDDED = 'embedded';
  static readonly MODAL = 'modal';
  static readonly OVERLAPPED = 'overlapped';
  static readonly POPUP = 'popup';
  static readonly HIGHLIGHTED = 'highlighted';

  declare private closing?: Answer<void>;

  protected override get floats(): boolean {
    return this.mode !== 'embedded';
  }

  override get blocksOthers(): boolean {
    return this.mode === 'modal' || this.mode === 'highlighted';
  }

  /** Shows it as a modal window. Awaiting the result goes on when it is closed, hidden or no longer modal. */
  doModal(): Promise<void> {
    this.float('modal');
    return (this.closing ??= new Answer(this.desktop!));
  }

  doHighlighted(): void {
    this.float('highlighted');
  }

  doOverlapped(): void {
    this.float('overlapped');
  }

  doPopup(): void {
    this.float('popup');
  }

  doEmbedded(): void {
    this.mode = 'embedded';
  }

  /** Brings a floating window in front of all others. */
  setTopmost(): void {
    if (this.floatLayer) raise(this);
  }

  getModeType(): Mode {
    return this.mode;
  }

  inModal(): boolean {
    return this.mode === 'modal';
  }

  inHighlighted(): boolean {
    return this.mode === 'highlighted';
  }

  inOverlapped(): boolean {
    return this.mode === 'overlapped';
  }

  inPopup(): boolean {
    return this.mode === 'popup';
  }

  inEmbedded(): boolean {
    return this.mode === 'embedded';
  }

  isCollapsible(): boolean {
    return false;
  }

  /** Takes the event `onModal`, which code may post to open it after the current event. */
  onModal(): void {
    this.float('modal');
  }

  protected override lacks(request: AuRequest): string | null {
    return request.command === 'onOpen' && !this.inPopup() ? 'a popup' : super.lacks(request);
  }

  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    const served = super.service(request, everError);
    if (request.command === 'onOpen')
      this.updateFromClient('visible', (request.data as { open: boolean }).open);
    // It stays where the user has put it.
    if (request.command === 'onMove') this.position = null;
    return served;
  }

  override onEventRefused(name: string): void {
    super.onEventRefused(name);
    this.resend('position');
  }

  override onPropertySet(name: string): void {
    super.onPropertySet(name);
    if (name === 'mode' && this.floats) this.visible = true;
    if (name === 'zIndex' && this.floatLayer && this.zIndex >= 0 && !this.blocksOthers)
      raise(this, this.zIndex);
  }

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    if (name === 'mode' || name === 'visible') this.restack();
  }

  override onPageAttached(page: Page, oldPage: Page | null): void {
    super.onPageAttached(page, oldPage);
    this.restack();
  }

  override onPageDetached(page: Page): void {
    super.onPageDetached(page);
    this.restack();
  }

  override afterClone(original: Component): void {
    super.afterClone(original);
    this.closing &&= undefined;
  }

  private float(mode: Mode): void {
    if (!this.root.page)
      this.root.setPage((this.desktop ?? currentDesktop('A floating window'))._currentPage());
    this.mode = mode;
  }

  /** Keeps the desktop's stack true, and wakes whoever waits for this one to go. */
  private restack(): void {
    restack(this, this.visible && this.floats);
    const { closing } = this;
    if (!closing || (this.floatLayer && this.blocksOthers)) return;
    this.closing = undefined;
    if (this.desktop?.isAlive()) closing.give();
  }
}
