import { define } from '../../core/define.js';
import { Event } from '../../core/event.js';
import { MethodListener, type EventListener } from '../../core/listeners.js';
import { say } from '../../core/message.js';
import type { Page } from '../../core/page.js';
import { Button } from '../button/button.js';
import { Label } from '../label/label.js';
import { Div } from '../layout/div.js';
import { AskingWindow } from './asking-window.js';
import { BUTTONS, type MessageButton } from './buttons.js';

/** What a message box answers when it is closed without a button, and has no Cancel. */
export const CLOSED = -1;
const BUTTON_ATTRIBUTE = 'messagebox.button';

/** What the listener of a message box gets. Its name is that of the button, such as `onYes`, or `onClose`. */
export class MessageboxEvent extends Event<number> {
  get button(): number | null {
    return this.data === CLOSED ? null : this.data;
  }

  getButton(): number | null {
    return this.button;
  }
}

export interface Question {
  text: string;
  title: string;
  icon: string | null;
  buttons: MessageButton[];
  labels: readonly string[];
  focus: number | null;
  listener: EventListener<MessageboxEvent> | null;
  /** Whether the answer is true for OK and false for all else, and not the button's number. */
  isConfirmation: boolean;
}

/** The window of a message box. It is made of ordinary components, so a test can click its buttons. */
export class MessageDialog extends define(AskingWindow, { view: 'messagebox' }) {
  declare private question: Question;

  ask(question: Question): Promise<number | boolean> {
    this.question = { ...question, listener: null };
    this.sclass = 'z-messagebox-window';
    const body = new Div({ sclass: 'z-messagebox' });
    if (question.icon) body.appendChild(new Div({ sclass: question.icon }));
    body.appendChild(new Label({ value: question.text, multiline: true }));
    const bar = new Div({ sclass: 'z-messagebox-buttons' });
    this.children.addAll([body, bar]);
    const answer = this.pose<number | boolean>(question.title, question.listener);
    for (const [index, { id, label }] of question.buttons.entries()) {
      const button = new Button({
        label: question.labels[index] ?? say(label),
        sclass: `z-messagebox-button${index === 0 ? ' z-primary' : ''}`,
      });
      button.setAttribute(BUTTON_ATTRIBUTE, index);
      button.addEventListener('onClick', new MethodListener(this, 'choose'));
      bar.appendChild(button);
      if (id === question.focus) button.focus();
    }
    return answer;
  }

  choose({ target }: Event): unknown {
    return this.finish(this.question.buttons[target!.getAttribute<number>(BUTTON_ATTRIBUTE)!]!);
  }

  override onClose(): unknown {
    return this.finish(this.question.buttons.find(({ id }) => id === BUTTONS.CANCEL.id) ?? null);
  }

  /** However it goes, whoever waits for it must go on. */
  override onPageDetached(page: Page): void {
    super.onPageDetached(page);
    if (page.desktop.isAlive()) this.give(CLOSED);
  }

  /** The box goes before an async listener has finished, so that it does not stand over what that does next. */
  private finish(button: MessageButton | null): unknown {
    const event = new MessageboxEvent(button?.event ?? 'onClose', this, button?.id ?? CLOSED);
    let result: unknown;
    try {
      result = this.tellListener(event);
    } finally {
      if (event.isPropagatable()) {
        this.give(event.data);
        this.detach();
      }
    }
    return result;
  }

  private give(id: number): void {
    this.answer?.give(this.question.isConfirmation ? id === BUTTONS.OK.id : id);
  }
}
