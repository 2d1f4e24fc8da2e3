import { isComposing } from '../../client/dom-events.js';
import type { Observer, Widget } from '../../client/widget.js';
import { isOpen, setOpen, type Dropdown } from '../choice/dropdown.client.js';
import { navigate } from '../choice/list-navigation.client.js';
import { TextField } from '../input/text-field.client.js';
import type { Combobox } from './combobox.js';

const labelOf = (item: Widget): string => item.props.label as string;

/** The user's way through a combobox's items, by typing and by keys: `widget.state(Picker)`. */
export class Picker implements Observer {
  /** The item that Enter would pick, and the one that the text stands for, as they were last drawn. */
  active: Widget | null = null;
  selected: Widget | null = null;
  /** Where the keys have led without selecting. */
  private reached: Widget | null = null;
  /** What the user has just typed, while it may be completed. */
  private typed: string | null = null;

  constructor(private readonly widget: Dropdown<Combobox>) {
    widget.observe(this);
  }

  private get field(): TextField {
    return this.widget.state(TextField);
  }

  private get items(): Widget[] {
    return this.widget.children.filter(({ props }) => props.visible && !props.disabled);
  }

  /** Works out `active` and `selected`, and draws the items that this concerns. */
  update(): void {
    const before = [this.active, this.selected];
    if (this.reached?.parent !== this.widget || !isOpen(this.widget)) this.reached = null;
    this.selected = this.match();
    this.active = this.reached ?? this.selected;
    const now = [this.active, this.selected];
    if (now.some((item, index) => item !== before[index]))
      for (const item of [...before, ...now]) item?.redraw();
  }

  pick(item: Widget): void {
    const { widget } = this;
    const value = labelOf(item);
    this.reached = this.typed = null;
    widget.fire(
      'onSelect',
      { item: item.key, value },
      {
        toServer: widget.listens('onChange') || widget.props.wantsChanges,
        writes: { shownText: value, preferred: item.key },
      },
    );
    this.field.received('shownText');
  }

  /** Text that names an item, in whatever case, is sent as a pick of it. */
  firing(name: string): boolean {
    if (name !== 'onChange') return true;
    const item = this.match();
    if (!item || (this.widget.props.instant && this.typed !== null)) return true;
    this.pick(item);
    return false;
  }

  /** Adds the rest of the first item that starts with what was typed, selected so that more typing replaces it. */
  complete(): void {
    const { typed, field } = this;
    const input = field.element;
    if (!typed || !this.widget.props.autocomplete || input?.value !== typed) return;
    if (input.selectionStart !== typed.length || this.match()) return;
    const item = this.items.find((one) => labelOf(one).toLowerCase().startsWith(typed.toLowerCase()));
    if (!item) return;
    field.enter(typed + labelOf(item).slice(typed.length));
    input.setSelectionRange(typed.length, input.value.length);
    this.widget.redraw();
  }

  readonly onInput = (event: Event): void => {
    const { widget } = this;
    const { value, selectionStart: start } = this.field.element!;
    this.reached = null;
    this.typed = (event as InputEvent).inputType === 'insertText' ? value : null;
    if (widget.props.searches && !widget.listens('onChanging'))
      widget.fire('onChanging', { value, start }, { toServer: true, writes: { shownText: value } });
    if (widget.props.autodrop) setOpen(widget, true);
    this.complete();
    widget.redraw();
  };

  readonly onBlur = (): void => {
    this.typed = null;
    if (this.reached) this.pick(this.reached);
    setOpen(this.widget, false);
  };

  readonly onKeyDown = (event: KeyboardEvent): void => {
    if (isComposing(event)) return;
    const { widget } = this;
    const { readonly, instantSelect } = widget.props;
    const { key } = event;
    const open = isOpen(widget);
    const isArrow = key === 'ArrowDown' || key === 'ArrowUp';
    if (isArrow && (event.altKey || (!open && this.match()))) {
      event.preventDefault();
      return setOpen(widget, !event.altKey || key === 'ArrowDown');
    }
    const current = this.reached ?? this.match();
    const next = navigate(event, { items: this.items, current, textOf: readonly ? labelOf : undefined });
    if (isArrow || (next && !instantSelect) || (!next && readonly && key === ' ')) {
      event.preventDefault();
      setOpen(widget, true);
    }
    if (next && instantSelect) this.pick(next);
    else if (next) {
      this.reached = next;
      widget.redraw();
    } else if (key === 'Enter') {
      this.typed = null;
      // Enter that picks from the open list is not also `onOK`.
      if (open && current) {
        event.preventDefault();
        this.pick(current);
      }
      setOpen(widget, false);
    }
  };

  private match(): Widget | null {
    const { items } = this;
    const text = this.field.element?.value ?? this.widget.props.shownText;
    const preferred = items.find(({ key }) => key === this.widget.props.preferred);
    if (preferred && labelOf(preferred) === text) return preferred;
    if (!text) return null;
    const lower = text.toLowerCase();
    return (
      items.find((one) => labelOf(one) === text) ??
      items.find((one) => labelOf(one).toLowerCase() === lower) ??
      null
    );
  }
}
