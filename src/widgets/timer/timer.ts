import { define } from '../../core/define.js';
import { RefusedEventException } from '../../core/errors.js';
import { clientEvent } from '../../core/event-row.js';
import { prop } from '../../core/property.js';
import type { AuRequest } from '../../core/request.js';
import { CE_DUPLICATE_IGNORE } from '../../protocol/messages.js';
import { HtmlBasedComponent } from '../base/html-based.js';

const delay = prop.integer('Milliseconds until it ticks.');

export class Timer extends define(HtmlBasedComponent, {
  tag: 'timer',
  description: 'Fires `onTimer` after a delay, once or again and again. It shows nothing.',
  argument: 'delay',
  children: [],
  properties: {
    delay: { ...delay, coerce: (value: number | string) => Math.max(0, delay.coerce(value)) },
    repeats: prop.flag('Whether it goes on after a tick.'),
    running: prop.flag('Whether it is running.', { default: true, writtenBy: 'onTimer' }),
  },
  events: {
    onTimer: clientEvent('The delay has passed.', { flags: CE_DUPLICATE_IGNORE, blockedBy: [] }),
  },
}) {
  start(): void {
    this.running = true;
  }

  stop(): void {
    this.running = false;
  }

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    // Stopping and starting in one event is no net change, but the delay begins anew.
    if (name === 'running' && this.running) this.resend(name);
  }

  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    if (request.command === 'onTimer') {
      if (!this.running) throw new RefusedEventException(`${this.toString()} has stopped.`);
      if (!this.repeats) this.updateFromClient('running', false);
    }
    return super.service(request, everError);
  }
}
