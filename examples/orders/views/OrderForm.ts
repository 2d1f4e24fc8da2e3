import { Event, Init, Labels, Router, Toast } from 'zelkova';
import { z } from 'zod';
import {
  customerNames,
  findOrder,
  isCurrent,
  Order,
  priceList,
  saveOrder,
  STATUSES,
  type Line,
} from '../data/orders.js';
import { orderNews } from './news.js';

/** A function, so that each user gets the message in their own language. */
const says = (key: string) => ({ error: () => Labels.getRequiredLabel(`error.${key}`) });

const RULES = z
  .object({
    id: z.number().nullable(),
    version: z.number(),
    customer: z.string().refine((name) => customerNames().includes(name), says('customer')),
    placed: z.date(),
    due: z.date(),
    lines: z.array(z.unknown()).min(1, says('lines')),
  })
  .refine(({ placed, due }) => due >= placed, { path: ['due'], ...says('due') })
  .refine(isCurrent, { path: ['version'], ...says('conflict') });

/** The page edits `fx`, a draft of the order. The order changes only when Save has passed the rules. */
export default class OrderForm {
  order: Order | null = null;
  /** The line in the modal editor. */
  line: Line | null = null;
  customers = customerNames();
  prices = priceList();
  products = [...this.prices.keys()];
  statuses = STATUSES;
  rules = RULES;

  @Init() start({ id }: { id: string }) {
    this.order = id === 'new' ? new Order() : findOrder(Number(id));
  }

  save() {
    const id = saveOrder(this.order!);
    this.order = findOrder(id);
    Toast.show(Labels.getRequiredLabel('order.saved', [id]), 'success');
    orderNews().publish(new Event('onOrderSaved', null, id));
    // A new order has its own address from now on.
    Router.replace({ view: 'orders', id });
  }

  discard() {
    const { id } = this.order!;
    this.order = id === null ? new Order() : findOrder(id);
  }

  addLine() {
    this.line = { product: this.products[0]!, quantity: 1, price: 0 };
    this.priceLine({ line: this.line });
  }

  editLine({ line }: { line: Line }) {
    this.line = line;
  }

  priceLine({ line }: { line: Line }) {
    line.price = this.prices.get(line.product)!;
  }

  keepLine({ lines }: { lines: Line[] }) {
    if (!lines.includes(this.line!)) lines.push(this.line!);
    this.closeLine();
  }

  closeLine() {
    this.line = null;
  }

  removeLine({ lines, line }: { lines: Line[]; line: Line }) {
    lines.splice(lines.indexOf(line), 1);
  }
}
