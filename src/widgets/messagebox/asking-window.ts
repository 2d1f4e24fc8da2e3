import { Answer } from '../../core/answer.js';
import type { Event } from '../../core/event.js';
import { callListener, type EventListener } from '../../core/listeners.js';
import { say } from '../../core/message.js';
import { Window } from '../window/window.js';
import { INTERRUPTED } from './buttons.js';

/** Kept apart like a pending `await`, since a listener is usually a closure and cannot be saved. */
const listeners = new WeakMap<AskingWindow, EventListener<never>>();

/** A modal window for whose answer some code waits, by `await` or with a listener. */
export class AskingWindow extends Window {
  declare protected answer?: Answer<unknown>;
  declare private isWaitedFor?: boolean;

  /** The code that wanted the answer is gone, so an answer would do nothing. */
  afterRestore(): void {
    if (!this.page || !(this.isWaitedFor || this.answer?.isOrphaned)) return;
    this.detach();
    this.desktop!.callClient('notice', say(INTERRUPTED));
  }

  protected pose<T>(title: string, listener: EventListener<never> | null | undefined): Promise<T> {
    Object.assign(this, { title, border: 'normal', closable: true, isWaitedFor: listener != null });
    if (listener) listeners.set(this, listener);
    void this.doModal();
    return (this.answer = new Answer(this.desktop!)) as Promise<T>;
  }

  protected tellListener(event: Event): unknown {
    const listener = listeners.get(this);
    return listener && callListener(listener as EventListener, event);
  }
}
