import { Answer } from '../../core/answer.js';
import type { Component } from '../../core/component.js';
import { currentDesktop } from '../../core/current.js';
import { define } from '../../core/define.js';
import { clientEvent } from '../../core/event-row.js';
import { RefusedEventException } from '../../core/errors.js';
import { message } from '../../core/message.js';
import type { Page } from '../../core/page.js';
import { prop } from '../../core/property.js';
import type { AuRequest } from '../../core/request.js';
import { XulElement } from '../base/xul-element.js';
import { Caption } from './caption.js';

const CLOSE = message('window.close', {
  en: 'Close',
  de: 'Schließen',
  fr: 'Fermer',
  es: 'Cerrar',
  pt: 'Fechar',
  it: 'Chiudi',
  zh: '关闭',
  ja: '閉じる',
});

export class Window extends define(XulElement, {
  tag: 'window',
  description: 'A titled container with ids of its own, in the page or in front of it.',
  argument: 'title',
  idSpace: true,
  single: ['caption'],
  texts: { close: CLOSE },
  properties: {
    title: prop.text('Its heading.'),
    border: prop.choice(['none', 'normal'], 'Whether it has a frame.', {
      synonyms: { true: 'normal', false: 'none', '0': 'none', '1': 'normal' },
    }),
    closable: prop.flag('Whether it has a button that closes it. Escape then closes a modal one too.'),
    mode: prop.choice(
      ['embedded', 'modal', 'highlighted'],
      'In the page, or in front of it with all else out of reach.',
    ),
    contentStyle: prop.optionalText('Inline CSS for its body.', {
      language: 'style',
      samples: ['color: rgb(1, 2, 3)'],
    }),
    contentSclass: prop.optionalText('CSS classes for its body.'),
    caption: prop.computed<Caption | null>('Caption | null', 'Its caption.'),
  },
  events: {
    onClose: clientEvent('The user wants it closed. Unless a listener stops the event, it is detached.'),
  },
}) {
  declare private closing?: Answer<void>;

  override get caption(): Caption | null {
    return (this.children.find((child) => child instanceof Caption) as Caption | undefined) ?? null;
  }

  override get blocksOthers(): boolean {
    return this.mode !== 'embedded';
  }

  /** Shows it as a modal window. Awaiting the result goes on when it is closed, hidden or no longer modal. */
  doModal(): Promise<void> {
    if (!this.root.page) this.root.setPage((this.desktop ?? currentDesktop('doModal'))._currentPage());
    this.visible = true;
    this.mode = 'modal';
    return (this.closing ??= new Answer(this.desktop!));
  }

  doHighlighted(): void {
    this.visible = true;
    this.mode = 'highlighted';
  }

  doEmbedded(): void {
    this.mode = 'embedded';
  }

  inModal(): boolean {
    return this.mode === 'modal';
  }

  inHighlighted(): boolean {
    return this.mode === 'highlighted';
  }

  inEmbedded(): boolean {
    return this.mode === 'embedded';
  }

  onClose(): unknown {
    return this.detach();
  }

  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    if (request.command === 'onClose' && !this.closable)
      throw new RefusedEventException(`${this.toString()} is not closable.`);
    return super.service(request, everError);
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

  /** Keeps the desktop's list of overlays true, and wakes whoever waits for this one to go. */
  private restack(): void {
    const { desktop, closing } = this;
    const floats = this.page !== null && this.visible && this.mode !== 'embedded';
    if (!desktop || (!floats && !desktop._overlays)) return;
    const others = desktop._overlays?.filter((other) => other !== this) ?? [];
    desktop._overlays = floats ? [...others, this] : others;
    if (!closing || (floats && this.blocksOthers)) return;
    this.closing = undefined;
    if (desktop.isAlive()) closing.give();
  }
}
