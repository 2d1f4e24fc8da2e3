import { boot } from '../../client/boot.js';
import { isComposing } from '../../client/dom-events.js';
import type { Observer, WidgetOf } from '../../client/widget.js';
import type { Json, Props } from '../../protocol/messages.js';
import type { InputElement } from './input-element.js';

type FieldElement = HTMLInputElement | HTMLTextAreaElement;

/**
 * Owns the text of a field: `widget.state(TextField)`. The element is never controlled by drawing. Its text changes
 * only when the user types, or when the server says something new.
 */
export class TextField implements Observer {
  element: FieldElement | null = null;
  /** The text is too long for a message, which only the browser can know. */
  private isTooLarge = false;
  private text: string;
  /** The user has typed since the last `onChange`. */
  private isDirty = false;
  private isComposing = false;
  /** What the server set during a composition, which must not be disturbed. */
  private postponed: string | null = null;

  constructor(private readonly widget: WidgetOf<InputElement>) {
    this.text = widget.props.shownText;
    widget.observe(this);
    widget.methods = {
      ...widget.methods,
      select: (start?: number, end?: number) => {
        this.element?.focus();
        if (start === undefined) this.element?.select();
        else this.element?.setSelectionRange(start, end ?? start);
      },
    };
  }

  /** Empty for a field that is marked as wrong, and whose message stands elsewhere. */
  get error(): string | null {
    const { errorMessage, validationMessage } = this.widget.props;
    return this.isTooLarge ? boot.texts.tooLarge : errorMessage || validationMessage;
  }

  readonly attach = (element: FieldElement | null): void => {
    if (!element || element === this.element) return;
    this.element = element;
    element.value = this.text;
    // Preact does not know the composition events by their names.
    element.addEventListener('compositionstart', () => (this.isComposing = true));
    element.addEventListener('compositionend', () => this.endComposition());
    element.addEventListener('input', () => this.typed());
    element.addEventListener('blur', () => this.commit());
    // Autofill changes a field that does not have the focus.
    element.addEventListener('change', () => this.commit());
    element.addEventListener('keydown', (event) => {
      const key = event as KeyboardEvent;
      if (key.key === 'Enter' && !isComposing(key) && element instanceof HTMLInputElement) this.commit();
    });
  };

  /** Puts text in the field as the user's own doing, such as a picked item. Follow it with `commit`. */
  enter(text: string): void {
    this.show(text);
    this.isDirty = true;
  }

  /** Sends what the user has entered. `writes` are other props that changed with it, and join the event's data. */
  commit(writes?: Props): void {
    if (!this.isDirty) return;
    this.isDirty = false;
    this.send('onChange', this.widget.props.wantsChanges, writes, writes);
  }

  received(name: string): void {
    if (name === 'shownText') this.takeFromServer(this.widget.props.shownText);
  }

  /** An echo of older typing changes nothing. A deliberate change wins, and is sent back after the typing that it overtook. */
  overruled(name: string, value: Json, isEcho: boolean): void {
    if (name !== 'shownText' || isEcho) return;
    this.takeFromServer(value as string);
    if (this.postponed === null) this.send('onChange', true);
  }

  private takeFromServer(text: string): void {
    if (this.isComposing) {
      this.postponed = text;
      return;
    }
    this.isDirty = this.isTooLarge = false;
    this.show(text);
  }

  private show(text: string): void {
    this.text = text;
    const { element } = this;
    if (!element || element.value === text) return;
    const { selectionStart: caret, value: before } = element;
    element.value = text;
    // Setting the text sends the caret to the end, which is wrong where only the case of a letter changed.
    if (caret !== null && before.length === text.length && document.activeElement === element)
      element.setSelectionRange(caret, caret);
  }

  private typed(): void {
    this.text = this.element!.value;
    this.isDirty = true;
    if (this.isComposing) return;
    if (this.widget.listens('onChanging')) this.send('onChanging', false);
    if (!this.widget.props.instant) return;
    // The server must not reformat half a number. The text stays dirty, so it does that when the user leaves.
    if (this.widget.props.wantsChanges) this.send('onChange', true, { partial: true });
    else this.commit();
  }

  private endComposition(): void {
    const { postponed } = this;
    this.isComposing = false;
    this.postponed = null;
    // What the user composed is newer than the server's text, unless the composition was given up.
    if (postponed !== null && !this.isDirty) this.takeFromServer(postponed);
    else this.typed();
  }

  private send(name: 'onChange' | 'onChanging', toServer: boolean, more?: Props, writes?: Props): void {
    const data = { value: this.text, start: this.element?.selectionStart ?? null, ...more };
    this.isTooLarge = !this.widget.fire(name, data, {
      toServer,
      writes: { ...writes, shownText: this.text },
    });
  }
}
