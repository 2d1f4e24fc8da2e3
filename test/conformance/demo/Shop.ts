// The view model of the binding cases, for Zelkova. Shop.java is its twin.
import { AfterCompose, GlobalCommand, Init, ListModelList, NotifyChange } from 'zelkova';
import type { Converter, Validator } from 'zelkova';

export class Item {
  constructor(
    public name: string,
    public price: number,
  ) {}
}

export default class Shop {
  log = '';
  text = 'start';
  count = 0;
  flag = false;
  selected: Item | null = null;
  draft = new Item('Draft', 1);
  items = [new Item('Apple', 3), new Item('Pear', 5), new Item('Plum', 8)];
  tags = new ListModelList(['new', 'sale']);
  notes = new Map([['a', 'first']]);
  amount = 1234567.891;

  get doubled() {
    return this.count * 2;
  }
  greet(name: string) {
    return `Hello ${name}`;
  }

  @Init() init() {
    this.log += 'init;';
  }
  @AfterCompose() composed() {
    this.log += 'composed;';
  }
  increment() {
    this.count++;
  }
  note({ what }: { what: unknown }) {
    this.log += `${what};`;
  }
  save() {
    this.log += `save ${this.text};`;
  }
  shout() {
    this.text = this.text.toUpperCase();
  }
  saveDraft() {
    this.log += `draft ${this.draft.name} ${this.draft.price};`;
  }
  add() {
    this.items.push(new Item('Fig', 13));
  }
  remove({ item }: { item: Item }) {
    this.items.splice(this.items.indexOf(item), 1);
  }
  pickLast() {
    this.selected = this.items.at(-1)!;
  }
  tag() {
    this.tags.add('last');
  }
  @NotifyChange('count') onlyCount() {
    this.count++;
    this.text = 'unannounced';
  }
  fail() {
    throw new Error('failed on purpose');
  }
  @GlobalCommand() announce({ what }: { what: unknown }) {
    this.log += `heard ${what};`;
  }

  shortText: Validator = {
    validate(context) {
      const most = Number(context.args.most);
      if (String(context.value).length > most) context.addInvalidMessage(`at most ${most}`);
    },
  };

  brackets: Converter<string, string> = {
    coerceToUi: (value, _component, context) => `[${value}]${context.args.mark ?? ''}`,
    coerceToBean: (value) => value.replaceAll(/[[\]]/g, ''),
  };
}
