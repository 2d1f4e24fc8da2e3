import { define } from '../../core/define.js';
import { UiException } from '../../core/errors.js';
import { clientEvent } from '../../core/event-row.js';
import { prop, type Property } from '../../core/property.js';
import type { AuRequest } from '../../core/request.js';
import { shape } from '../../core/shape.js';
import { CE_DUPLICATE_IGNORE, CE_IMPORTANT } from '../../protocol/messages.js';
import { OPEN_EVENT } from '../base/state-events.js';
import { amended } from '../layout/rows.js';
import { borderRow, Captioned } from './captioned.js';
import { MaximizeEvent, MinimizeEvent, MoveEvent, SizeEvent, ZIndexEvent } from './frame-events.js';
import { CLOSE, MAXIMIZE, MINIMIZE, MOVE, RESIZE, RESTORE } from './texts.js';

const flags = CE_IMPORTANT | CE_DUPLICATE_IGNORE;
const PLACE = { left: shape.pixels, top: shape.pixels };
const SIZE = { width: shape.pixels, height: shape.pixels };

export const SIZE_EVENT = clientEvent('The user changed its size.', { flags, data: SIZE, type: SizeEvent });

/** As in ZK, a negative value stands for the default. */
function leastSize(description: string, fallback: number): Property<number, number | string> {
  const row = prop.integer(description, { default: fallback });
  return { ...row, coerce: (value) => (row.coerce(value) < 0 ? fallback : row.coerce(value)) };
}

/** For each event, the flag without which the user cannot cause it. */
const NEEDS = new Map([
  ['onClose', 'closable'],
  ['onMaximize', 'maximizable'],
  ['onMinimize', 'minimizable'],
  ['onSize', 'sizable'],
]);

/** What windows and panels share: a title bar with buttons, and a place and size that the user may change. */
export abstract class Frame extends define(Captioned, {
  view: 'frame',
  texts: {
    close: CLOSE,
    maximize: MAXIMIZE,
    restore: RESTORE,
    minimize: MINIMIZE,
    move: MOVE,
    resize: RESIZE,
  },
  properties: {
    border: borderRow('none'),
    closable: prop.flag('Whether it has a button that closes it.'),
    maximizable: prop.flag('Whether it has a button that maximizes it.'),
    maximized: prop.flag(
      'Whether it fills its parent, or the screen if it floats. Set `maximizable` first.',
      {
        writtenBy: 'onMaximize',
      },
    ),
    minimizable: prop.flag('Whether it has a button that hides it.'),
    minimized: prop.flag('Whether it is hidden by that button. Set `minimizable` first.', {
      writtenBy: 'onMinimize',
    }),
    sizable: prop.flag('Whether the user can drag its edges.'),
    minwidth: leastSize('The least width in pixels that the user can give it.', 200),
    minheight: leastSize('The least height in pixels that the user can give it.', 100),
    left: amended(Captioned, 'left', { writtenBy: 'onMove' }),
    top: amended(Captioned, 'top', { writtenBy: 'onMove' }),
    width: amended(Captioned, 'width', { writtenBy: 'onSize' }),
    height: amended(Captioned, 'height', { writtenBy: 'onSize' }),
    zIndex: amended(Captioned, 'zIndex', { writtenBy: 'onZIndex' }),
    frameHandling: prop.computed<boolean>(
      'boolean',
      'Whether the browser needs the code that moves and sizes.',
      {
        default: false,
        internal: true,
        wire: (value) => value,
        from: ['sizable', 'mode', 'floatable'],
      },
    ),
  },
  events: {
    onClose: clientEvent('The user wants it closed. Unless a listener stops the event, it is detached.'),
    onOpen: OPEN_EVENT,
    onMove: clientEvent('The user moved it.', { flags, data: PLACE, type: MoveEvent }),
    onSize: SIZE_EVENT,
    onZIndex: clientEvent('The user brought it to the front.', {
      flags,
      data: { zIndex: shape.natural },
      type: ZIndexEvent,
    }),
    onMaximize: clientEvent('The user maximized or restored it.', {
      flags,
      data: { ...PLACE, ...SIZE, maximized: shape.flag },
      type: MaximizeEvent,
    }),
    onMinimize: clientEvent('The user minimized it.', {
      flags,
      data: { ...PLACE, ...SIZE, minimized: shape.flag },
      type: MinimizeEvent,
    }),
  },
}) {
  /** Whether it lies over the page, and not in it. */
  protected abstract get floats(): boolean;

  override get frameHandling(): boolean {
    return this.sizable || this.floats;
  }

  onClose(): unknown {
    return this.detach();
  }

  protected override lacks({ command }: AuRequest): string | null {
    if (command === 'onMove' || command === 'onZIndex') return this.floats ? null : 'floating';
    const flag = NEEDS.get(command);
    return flag && !this.getProperty(flag) ? flag : null;
  }

  override updateFromClient(name: string, value: unknown): void {
    super.updateFromClient(name, value);
    // A share of the room would overrule the size that the user chose.
    if (name === 'width') this.hflex = null;
    if (name === 'height') this.vflex = null;
  }

  override onEventRefused(name: string): void {
    super.onEventRefused(name);
    for (const written of ['visible', 'hflex', 'vflex']) this.resend(written);
  }

  override beforePropertyChanged(name: string, value: unknown): void {
    super.beforePropertyChanged(name, value);
    const flag = name === 'maximized' ? 'maximizable' : name === 'minimized' ? 'minimizable' : null;
    if (flag && value && !this[flag])
      throw new UiException(`${this.toString()} is not ${flag}. Set ${flag}="true" before ${name}.`);
  }

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    if (name === 'minimized') this.visible = !this.minimized;
    if (name === 'maximized' && this.maximized) this.visible = true;
    if (name === 'visible') this[this.visible ? 'minimized' : 'maximized'] = false;
  }
}
