import type { VNode } from 'preact';
import { isComposing } from '../../client/dom-events.js';
import type { WidgetOf } from '../../client/widget.js';
import { CHEVRON_DOWN, CHEVRON_UP } from '../base/glyph.client.js';
import { fieldButton, type FieldParts } from '../input/field.client.js';
import type { InputElement } from '../input/input-element.js';
import { TextField } from '../input/text-field.client.js';
import './steps.css';

const KEYS: Record<string, number> = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 };
const [FIRST_REPEAT, REPEAT] = [400, 60];

/** Works out the text after so many steps, and the part of it to select. */
export type Step = (input: HTMLInputElement, count: number) => [text: string, start?: number, end?: number];

/** The keys and buttons that step a field. Each step shows at once; `onChange` comes when the key or button is let go. */
export function stepping(
  widget: WidgetOf<InputElement & { buttonVisible: boolean }>,
  step: Step,
): Required<Pick<FieldParts, 'inputAttributes' | 'buttons'>> {
  const field = widget.state(TextField);
  const { zclass, buttonVisible, disabled, readonly } = widget.props;

  const take = (count: number): void => {
    const input = field.element as HTMLInputElement;
    if (input.disabled || input.readOnly) return;
    const [text, start, end] = step(input, count);
    if (text !== input.value) {
      input.value = text;
      input.dispatchEvent(new Event('input', { bubbles: true }));
    }
    if (start !== undefined) input.setSelectionRange(start, end!);
  };

  const hold = (event: PointerEvent, count: number): void => {
    if (event.button !== 0 || disabled || readonly) return;
    // A field that the user has not come to has its caret at the end, but its first part is the one to step.
    if (document.activeElement !== field.element) field.element!.setSelectionRange(0, 0);
    // The focus would bring up a phone's keyboard.
    if (event.pointerType === 'mouse') field.element!.focus();
    const held = new AbortController();
    let timer = 0;
    const repeat = (delay: number): void => {
      take(count);
      timer = window.setTimeout(() => repeat(REPEAT), delay);
    };
    const release = (): void => {
      held.abort();
      clearTimeout(timer);
      field.commit();
    };
    for (const name of ['pointerup', 'pointercancel', 'blur']) addEventListener(name, release, held);
    repeat(FIRST_REPEAT);
  };

  const button = (path: string, name: 'up' | 'down', count: number): VNode =>
    fieldButton(widget, path, widget.text(name), {
      class: `${zclass}-${name}`,
      disabled: disabled || readonly,
      onPointerDown: (event: PointerEvent) => hold(event, count),
      // A screen reader clicks without a pointer.
      onClick: (event: MouseEvent) => {
        if (event.detail > 0) return;
        take(count);
        field.commit();
      },
    });

  return {
    inputAttributes: {
      onKeyDown: (event: KeyboardEvent) => {
        const count = KEYS[event.key];
        if (!count || readonly || event.altKey || event.ctrlKey || event.metaKey || isComposing(event))
          return;
        event.preventDefault();
        take(count);
      },
      onKeyUp: (event: KeyboardEvent) => KEYS[event.key] && field.commit(),
    },
    buttons: buttonVisible && (
      <span class={`z-steps ${zclass}-button`}>
        {button(CHEVRON_UP, 'up', 1)}
        {button(CHEVRON_DOWN, 'down', -1)}
      </span>
    ),
  };
}
