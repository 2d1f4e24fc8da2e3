import { define } from '../../core/define.js';
import { RefusedEventException } from '../../core/errors.js';
import { clientEvent } from '../../core/event-row.js';
import { Event } from '../../core/event.js';
import { listOf, type List } from '../../core/list.js';
import { expected, prop } from '../../core/property.js';
import type { AuRequest, Gesture, GestureEvent } from '../../core/request.js';
import { shape } from '../../core/shape.js';
import type { AbstractListModel } from '../../models/list-model.js';
import { isSubModel, search } from '../../models/sub-model.js';
import { CE_DUPLICATE_IGNORE, CE_IMPORTANT } from '../../protocol/messages.js';
import { SelectEvent } from '../base/select-event.js';
import { ON_OPEN } from '../choice/dropdown-box.js';
import { TextChoices } from '../choice/text-choices.js';
import { CHOICES, CREATE, NO_RESULTS, REMOVE } from '../choice/texts.js';
import { InputEvent } from '../input/input-event.js';

const typed = { data: { value: shape.text }, type: InputEvent };

export class Chosenbox extends define(TextChoices, {
  tag: 'chosenbox',
  description: 'A choice of several elements of a model, found by typing and shown as tags.',
  texts: { choices: CHOICES, create: CREATE, noResults: NO_RESULTS, remove: REMOVE },
  properties: {
    selectedObjects: prop.object<List<unknown>, Iterable<unknown>>(
      'List<unknown>',
      'The selected elements, in the order in which they were selected.',
      {
        derived: true,
        savesOn: 'onSelect',
        coerce(value) {
          if (typeof value !== 'object' || !(Symbol.iterator in value))
            throw expected('a list of elements', value);
          return listOf(value);
        },
      },
    ),
    creatable: prop.flag('Whether the user may ask for a new element, which sends `onSearch`.'),
    emptyMessage: prop.optionalText('A hint that shows while nothing is selected.'),
    noResultsText: prop.optionalText('What the list says when nothing matches. `{0}` is the typed text.'),
    createMessage: prop.optionalText('The line that offers a new element. `{0}` is the typed text.'),
    separator: prop.text('The characters that act as Enter does, such as `,;`.'),
    inplace: prop.flag('Whether it looks like plain text until the user comes to it.'),
    open: prop.flag('Whether its list shows.', { writtenBy: 'onOpen' }),
    searches: prop.flag('Whether its model wants to hear of typing.', {
      derived: true,
      internal: true,
      from: ['model'],
    }),
  },
  events: {
    onSelect: clientEvent<SelectEvent>('The user added or removed an element.', {
      flags: CE_IMPORTANT,
      data: { ids: shape.list(shape.natural) },
      type: SelectEvent,
    }),
    onSearch: clientEvent('The user wants an element for a text that the model does not have.', typed),
    onSearching: clientEvent('The user is typing.', { ...typed, flags: CE_IMPORTANT | CE_DUPLICATE_IGNORE }),
    onItemClick: clientEvent("The user clicked a tag. The event's data is its element.", {
      data: { id: shape.natural },
    }),
    onOpen: ON_OPEN,
  },
}) {
  declare private searchText?: string;

  override get selectedObjects(): List<unknown> {
    return listOf(this.selection);
  }

  override set selectedObjects(elements: Iterable<unknown> | null) {
    this.selection = [...(elements ?? [])];
  }

  override get searches(): boolean {
    return isSubModel(this.model);
  }

  addItemToSelection(element: unknown): void {
    this.selection = [...this.selection, element];
  }

  removeItemFromSelection(element: unknown): void {
    this.selection = this.selection.filter((one) => one !== element);
  }

  clearSelection(): void {
    this.selection = [];
  }

  protected override prepare(model: AbstractListModel): void {
    model.multiple = true;
  }

  protected override offered(model: AbstractListModel): unknown[] {
    return isSubModel(this.model) ? search(this.model, this.searchText ?? '') : super.offered(model);
  }

  override onEventRefused(name: string): void {
    super.onEventRefused(name);
    if (name === 'onOpen') this.open = false;
  }

  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    const { command, desktop } = request;
    const data = request.data as { ids: number[]; id: number; value: string };
    if (command === 'onSelect') return this.selectIds(data.ids, request);
    if (command === 'onItemClick') return desktop._post(new Event(command, this, this.elementOf(data.id)), 0);
    if (command !== 'onSearch' && command !== 'onSearching') return super.service(request, everError);
    if (command === 'onSearch' && !this.creatable)
      throw new RefusedEventException(`${this.toString()} is not creatable.`);
    if (command === 'onSearching' && this.searches) {
      this.searchText = data.value;
      this.renderModel(this.modelLink!, { dirty: new Set() });
    }
    desktop._post(new InputEvent(command, this, data.value), 0);
  }

  /** `select` adds an element by its text. `type` searches, and asks for a new element where it may. */
  override eventsFor(gesture: Gesture, text: string): GestureEvent[] | null {
    const chosen = this.chosen ?? [];
    if (gesture === 'select')
      return [[this, 'onSelect', { ids: [...chosen.map(([id]) => id), this.idOf(text)] }]];
    if (gesture !== 'type') return super.eventsFor(gesture, text);
    const isNew = ![...chosen, ...(this.choices ?? [])].some((choice) => choice[1] === text);
    const names = this.creatable && isNew ? ['onSearching', 'onSearch'] : ['onSearching'];
    return names.map((name) => [this, name, { value: text }]);
  }
}
