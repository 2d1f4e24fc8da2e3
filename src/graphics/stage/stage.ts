import type { Component } from '../../core/component.js';
import { treeHelpers } from '../../core/components.js';
import { define } from '../../core/define.js';
import { UiException } from '../../core/errors.js';
import { clientEvent } from '../../core/event-row.js';
import { callListener, type EventListener } from '../../core/listeners.js';
import type { Page } from '../../core/page.js';
import { prop } from '../../core/property.js';
import { CE_IMPORTANT, CE_NON_DEFERRABLE } from '../../protocol/messages.js';
import { XulElement } from '../../widgets/base/xul-element.js';
import type { AImage } from '../../widgets/transfer/media.js';
import { Transfers } from '../../widgets/transfer/transfers.js';
import {
  rulesOf,
  UPLOAD_EVENTS,
  UPLOAD_TEXTS,
  type UploadEvent,
  type UploadRules,
} from '../../widgets/transfer/upload.js';
import { Animation } from '../animation/animation.js';
import { Figure, Group, Layer } from './figure.js';
import { renderPng, type PngOptions } from './png.js';
import { Circle, Ellipse, Image, Line, Path, Polygon, Polyline, Rect, Text } from './shapes.js';

/** For each picture that the browser owes a stage, its listener. Kept apart, so that the desktop can be saved meanwhile. */
const owed = new WeakMap<Component, (EventListener<UploadEvent> | null)[]>();

export class Stage extends define(XulElement, {
  tag: 'stage',
  description: 'A surface on which layers of shapes are drawn.',
  vocabulary: [Layer, Group, Circle, Ellipse, Rect, Path, Line, Polygon, Polyline, Text, Image, Animation],
  texts: UPLOAD_TEXTS,
  properties: {
    alt: prop.optionalText('What it shows, for those who cannot see it.'),
  },
  events: {
    ...UPLOAD_EVENTS,
    onSaveFailed: clientEvent('The picture that `saveAsImage` asked for could not be made or sent.', {
      flags: CE_IMPORTANT | CE_NON_DEFERRABLE,
      blockedBy: [],
    }),
  },
}) {
  /** Its first `<animation>`. */
  get animation(): Animation | null {
    return (this.children.find((child) => child instanceof Animation) as Animation | null) ?? null;
  }

  getAnimation(): Animation | null {
    return this.animation;
  }

  /** Asks the browser for a PNG of what it shows, and gives that to the listener and to `onUpload`. The message shows meanwhile. */
  saveAsImage(message: string | null = null, listener: EventListener<UploadEvent> | null = null): void {
    if (!this.page || !treeHelpers.isRealVisible(this))
      throw new UiException(
        `${this.toString()} is not shown, so the browser has no picture of it. Use toPng().`,
      );
    owed.set(this, [...(owed.get(this) ?? []), listener]);
    this.callClient('save', message);
  }

  /** Draws it with no browser, as it is once the rules without an event have run. It needs `@napi-rs/canvas`. */
  toPng(options: PngOptions = {}): Promise<AImage> {
    return renderPng(this, options);
  }

  /** It takes as many files as `saveAsImage` has asked for. */
  uploadRules(): UploadRules | null {
    const wanted = owed.get(this)?.length;
    if (!wanted) return null;
    const arrived = [...Transfers.of(this.desktop!).uploads.values()].filter(
      ({ component }) => component === this,
    );
    return arrived.length < wanted ? rulesOf(this, 0, false, 'image/png') : null;
  }

  onUpload(event: UploadEvent): unknown {
    const listener = owed.get(this)?.shift();
    return listener && callListener(listener as EventListener, event);
  }

  onSaveFailed(): void {
    owed.get(this)?.shift();
  }

  override beforeChildAdded(child: Component, insertBefore: Component | null): void {
    super.beforeChildAdded(child, insertBefore);
    if (child instanceof Layer || child instanceof Animation || child.table.is('include')) return;
    const advice = child instanceof Figure ? 'Put it in a <layer>.' : 'It takes <layer> and <animation>.';
    throw new UiException(`<${child.tagName}> cannot stand directly in <stage>. ${advice}`);
  }

  override onPageDetached(page: Page): void {
    super.onPageDetached(page);
    owed.delete(this);
  }
}
