import type { VNode } from 'preact';
import { rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import { drawError, frameClass, inputAttributesOf } from './parts.client.js';
import { TextField } from './text-field.client.js';
import type { Textbox } from './textbox.js';

/** Joins a field's text to its widget's root element. It is one function for good, or Preact would call it on every drawing. */
class Root {
  escaped = false;

  constructor(private readonly widget: WidgetOf<Textbox>) {}

  readonly attach = (element: HTMLInputElement | HTMLTextAreaElement | null): void => {
    this.widget.attach(element);
    this.widget.state(TextField).attach(element);
  };

  /** Tab types a tab, but right after Escape it leaves, so that the field is no trap. */
  readonly typeTab = (event: KeyboardEvent): void => {
    const types = event.key === 'Tab' && !event.shiftKey && !this.escaped && !this.widget.props.readonly;
    this.escaped = event.key === 'Escape';
    if (!types) return;
    event.preventDefault();
    const element = event.currentTarget as HTMLTextAreaElement;
    element.setRangeText('\t', element.selectionStart, element.selectionEnd, 'end');
    element.dispatchEvent(new Event('input', { bubbles: true }));
  };
}

export default function InputView(widget: WidgetOf<Textbox>): VNode {
  const { props } = widget;
  const root = widget.state(Root);
  const shared = {
    ...rootAttributes(widget, frameClass(widget)),
    ...inputAttributesOf(widget),
    ref: root.attach,
    onKeyDown: props.tabbable ? root.typeTab : undefined,
  };
  const size = props.cols || undefined;
  return (
    <>
      {props.multiline ? (
        <textarea {...shared} rows={props.rows} cols={size} data-submit={props.submitByEnter || undefined} />
      ) : (
        <input {...shared} type={props.type as 'text'} size={size} />
      )}
      {drawError(widget)}
    </>
  );
}
