import { isComposing } from '../../client/dom-events.js';
import type { WidgetOf } from '../../client/widget.js';
import { navigate } from '../choice/list-navigation.client.js';
import type { Choice } from '../choice/text-choices.js';
import type { Chosenbox } from './chosenbox.js';

/** The id of the line that asks for a new element. Those of choices start at 1. */
export const NEW = 0;
/** How many more options are drawn at a time. */
const BATCH = 100;

/** What the user is doing in a chosenbox: `widget.state(Chooser)`. */
export class Chooser {
  readonly input: { current: HTMLInputElement | null } = { current: null };
  text = '';
  drawnCount = BATCH;
  /** The text that the server has not searched for yet. Until it has, the options are those of an older one. */
  pending: string | null = null;
  private reachedId: number | null = null;

  constructor(private readonly widget: WidgetOf<Chosenbox>) {}

  get chosen(): Choice[] {
    return this.widget.props.chosen ?? [];
  }

  /** What can be added: an exact match first, and a new element last. */
  get options(): Choice[] {
    const { choices, searches, creatable, createMessage } = this.widget.props;
    const text = this.text.trim();
    const lower = text.toLowerCase();
    const taken = new Set(this.chosen.map(([id]) => id));
    const isExact = (choice: Choice): boolean => text !== '' && choice[1].toLowerCase() === lower;
    const matches = (choices ?? []).filter(
      ([id, label]) => !taken.has(id) && (searches || label.toLowerCase().includes(lower)),
    );
    const options = [...matches.filter(isExact), ...matches.filter((choice) => !isExact(choice))];
    if (creatable && text && !options.some(isExact) && !this.chosen.some(isExact))
      options.push([NEW, createMessage?.replaceAll('{0}', () => text) ?? this.widget.text('create', text)]);
    return options;
  }

  /** The option that Enter would take. */
  activeAmong(options: Choice[]): Choice | undefined {
    return (
      options.find(([id]) => id === this.reachedId) ??
      (this.text.trim() && !this.pending ? options[0] : undefined)
    );
  }

  setOpen(open: boolean): void {
    const { props } = this.widget;
    if (open === props.open || props.disabled) return;
    this.reachedId = null;
    this.drawnCount = BATCH;
    this.widget.fire('onOpen', { open }, { writes: { open } });
  }

  readonly dismiss = (): void => {
    this.setText('');
    this.setOpen(false);
  };

  drawMore(): void {
    this.drawnCount += BATCH;
    this.widget.redraw();
  }

  add(choice: Choice): void {
    if (choice[0] === NEW) this.widget.fire('onSearch', { value: this.text.trim() });
    else this.choose([...this.chosen, choice]);
    this.dismiss();
  }

  remove(id: number): void {
    this.input.current?.focus();
    this.choose(this.chosen.filter((choice) => choice[0] !== id));
  }

  readonly onInput = (): void => {
    this.setText(this.input.current!.value);
    this.setOpen(true);
  };

  readonly onKeyDown = (event: KeyboardEvent): void => {
    if (isComposing(event) || this.movesAmongTags(event)) return;
    const { key } = event;
    const { open, separator } = this.widget.props;
    const { options } = this;
    const active = open ? this.activeAmong(options) : undefined;
    const isSeparator = key.length === 1 && separator.toLowerCase().includes(key.toLowerCase());
    if (key === 'ArrowDown' || key === 'ArrowUp') this.setOpen(!event.altKey || key === 'ArrowDown');
    const next = this.widget.props.open ? navigate(event, { items: options, current: active }) : undefined;
    if (next) {
      this.reachedId = next[0];
      this.drawnCount = Math.max(this.drawnCount, options.indexOf(next) + BATCH / 2);
      this.widget.redraw();
    } else if (isSeparator || (key === 'Enter' && (active ?? this.text))) {
      event.preventDefault();
      if (active) this.add(active);
    } else if (key === 'Backspace' && !this.text && !event.repeat && this.chosen.length > 0) {
      this.remove(this.chosen.at(-1)![0]);
    }
  };

  /** The arrows go from the empty field to the tags' buttons and back. */
  movesAmongTags(event: KeyboardEvent): boolean {
    if (this.text) return false;
    const items = [
      ...this.widget.element!.querySelectorAll<HTMLElement>('.z-chosenbox-delete'),
      this.input.current!,
    ];
    const next = navigate(event, { items, current: event.target as HTMLElement, isHorizontal: true });
    next?.focus();
    return next !== undefined;
  }

  private choose(chosen: Choice[]): void {
    this.widget.fire('onSelect', { ids: chosen.map(([id]) => id) }, { writes: { chosen } });
  }

  private setText(text: string): void {
    if (text === this.text) return;
    const { widget } = this;
    const { searches } = widget.props;
    this.text = text;
    this.reachedId = null;
    widget.redraw();
    if (!searches && !widget.listens('onSearching')) return;
    this.pending = searches ? text : null;
    const onDone = (): void => {
      if (this.pending === text) this.pending = null;
      widget.redraw();
    };
    widget.fire('onSearching', { value: text }, { toServer: searches, onDone });
  }
}
