import type { AsyncListSource } from 'zelkova';
import { run, select, transaction } from './database.js';

export const STATUSES = ['open', 'shipped', 'paid', 'cancelled'] as const;
export type Status = (typeof STATUSES)[number];

/** All money is in cents. */
export interface Line {
  product: string;
  quantity: number;
  price: number;
}

export class Order {
  id: number | null = null;
  version = 0;
  customer = '';
  status: Status = 'open';
  placed = new Date(dayOf(new Date()));
  due = new Date(this.placed.getTime() + 14 * 86_400_000);
  note = '';
  lines: Line[] = [];

  get total(): number {
    return this.lines.reduce((sum, line) => sum + line.quantity * line.price, 0);
  }
}

export type OrderRow = Pick<Order, 'customer' | 'status' | 'placed' | 'due' | 'total'> & { id: number };

export interface OrderFilter {
  text: string;
  status: Status | 'all';
}

export const dayOf = (date: Date) => date.toISOString().slice(0, 10);
const withDates = <Row extends OrderRow>(row: Row) => ({
  ...row,
  placed: new Date(row.placed),
  due: new Date(row.due),
});

const MATCHES = `(:status = 'all' OR status = :status) AND (:text = '' OR id = :text
  OR customer IN (SELECT name FROM customers WHERE instr(lower(name), lower(:text))))`;
const EVERYTHING: OrderFilter = { text: '', status: 'all' };

/** It is exported, so that a saved desktop can find it again. */
export const orderSource: AsyncListSource<OrderRow, OrderFilter> = {
  count: ({ filter }) =>
    select<{ n: number }>(`SELECT count(*) AS n FROM orders WHERE ${MATCHES}`, filter ?? EVERYTHING)[0]!.n,

  range(offset, limit, { sort: [key], filter }) {
    // The field is named by the page's sort="auto(…)", and never by the browser.
    const direction = key?.ascending ? 'ASC' : 'DESC';
    const sql = `SELECT id, customer, status, placed, due, total FROM orders WHERE ${MATCHES}
      ORDER BY ${key?.field ?? 'id'} ${direction}, id ${direction} LIMIT :limit OFFSET :offset`;
    return select<OrderRow>(sql, { ...(filter ?? EVERYTHING), limit, offset }).map(withDates);
  },
};

export const customerNames = () =>
  select<{ name: string }>('SELECT name FROM customers ORDER BY name').map(({ name }) => name);

export const priceList = () =>
  new Map(select<Line>('SELECT name AS product, price FROM products').map((row) => [row.product, row.price]));

export function findOrder(id: number): Order | null {
  const [row] = select<OrderRow>('SELECT * FROM orders WHERE id = :id', { id });
  if (!row) return null;
  const { total, ...fields } = withDates(row);
  const lines = select<Line>('SELECT product, quantity, price FROM lines WHERE orderId = :id', { id });
  return Object.assign(new Order(), fields, { lines });
}

/** Whether nobody has saved the order since this version was read. */
export const isCurrent = ({ id, version }: Pick<Order, 'id' | 'version'>) =>
  select('SELECT id FROM orders WHERE id = :id AND version <> :version', { id, version }).length === 0;

/** Gives the order's id. */
export function saveOrder(order: Order): number {
  const { lines, placed, due, total, ...fields } = order;
  return transaction(() => {
    const [saved] = select<{ id: number }>(
      `INSERT INTO orders (id, customer, status, placed, due, note, total)
       VALUES (:id, :customer, :status, :placed, :due, :note, :total)
       ON CONFLICT DO UPDATE SET customer = :customer, status = :status, placed = :placed, due = :due,
         note = :note, total = :total, version = version + 1 WHERE version = :version
       RETURNING id`,
      { ...fields, total, placed: dayOf(placed), due: dayOf(due) },
    );
    if (!saved) throw new Error(`Order ${order.id} has changed since it was read.`);
    run('DELETE FROM lines WHERE orderId = :id', saved);
    for (const line of lines)
      run('INSERT INTO lines VALUES (:id, :product, :quantity, :price)', { ...saved, ...line });
    return saved.id;
  });
}
