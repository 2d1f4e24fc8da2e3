import type { Component } from '../core/component.js';
import { listOf, type List } from '../core/list.js';
import { EL_PROPERTY, toText } from '../el/index.js';
import { hasMember } from '../el/members.js';
import { markField, PendingMarks, type Objection } from './field-marks.js';

interface Message extends Objection {
  readonly component: Component;
  readonly attribute: string;
  readonly key: string | null;
}

const METHODS = /^(getMessages|getKeyMessages|clear\w*Messages)$/;

/** Whoever reads a message is taken to show it. */
function read(messages: readonly Message[]): List<string> {
  for (const message of messages) message.isRead = true;
  return listOf(messages.map(({ text }) => text));
}

function textsOf(messages: readonly Message[], subject: unknown): List<string> {
  return read(messages.filter(({ component, key }) => component === subject || key === subject));
}

/** `vmsgs.texts`: every message, and by `[component]` or `['key']` all of those. */
class Texts extends Array<string> {
  declare messages: readonly Message[];

  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  [EL_PROPERTY](key: unknown): unknown {
    if (typeof key === 'number' || key === 'length') return this[key];
    const texts = textsOf(this.messages, key);
    return texts.length > 0 ? texts : null;
  }
}

/** What validators have objected to. In an expression, `vmsgs[component]` and `vmsgs['key']` give the first message. */
export class ValidationMessages {
  private messages: readonly Message[] = [];

  [EL_PROPERTY](key: unknown): unknown {
    if (key === 'texts') return Object.assign(Texts.from(this.getMessages()), { messages: this.messages });
    if (typeof key === 'string' && METHODS.test(key) && hasMember(this, key)) return Reflect.get(this, key);
    return this.messages.length === 0 ? null : textsOf(this.messages, key)[0];
  }

  /** All of them, or those of one component. */
  getMessages(component?: Component): List<string> {
    return component ? textsOf(this.messages, component) : read(this.messages);
  }

  getKeyMessages(key: string): List<string> {
    return textsOf(this.messages, key);
  }

  addMessages(component: Component, attribute: string, key: string | null, texts: readonly unknown[]): void {
    const form = attribute === 'form' ? component._form : undefined;
    const place = { component, attribute, key, field: form ? form.fieldAt(key) : component };
    const added = texts.map((text) => ({ ...place, text: toText(text), isRead: false, isWithdrawn: false }));
    this.messages = [...this.messages, ...added];
    if (component.desktop) PendingMarks.add(component.desktop, added);
  }

  /** Returns whether there were any. */
  clearMessages(component: Component, attribute?: string): boolean {
    return this.clear((one) => one.component === component && (!attribute || one.attribute === attribute));
  }

  clearKeyMessages(key: string): boolean {
    return this.clear((one) => one.key === key);
  }

  clearAllMessages(): boolean {
    return this.clear(() => true);
  }

  private clear(test: (message: Message) => boolean): boolean {
    if (!this.messages.some(test)) return false;
    const cleared = this.messages.filter(test);
    this.messages = this.messages.filter((message) => !test(message));
    for (const message of cleared) {
      const { field } = message;
      message.isWithdrawn = true;
      if (field && !this.messages.some((other) => other.field === field)) markField(field, null);
    }
    return true;
  }
}
