import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import {
  AsyncListModel,
  Executions,
  Filedownload,
  Listen,
  SelectorComposer,
  toCsv,
  Wire,
  type AsyncListSource,
  type Component,
  type Label,
  type Listbox,
  type ListQuery,
  type Textbox,
} from 'zelkova';

interface Order {
  id: number;
  customer: string;
  note: string;
  cents: number;
}

const schema = (size: number) => `
  PRAGMA busy_timeout = 120000;
  BEGIN IMMEDIATE;
  CREATE TABLE IF NOT EXISTS orders (id INTEGER PRIMARY KEY, customer TEXT, note TEXT, cents INTEGER);
  WITH RECURSIVE numbers(n) AS (
    SELECT 1 WHERE NOT EXISTS (SELECT 1 FROM orders) UNION ALL SELECT n + 1 FROM numbers LIMIT ${size}
  )
  INSERT INTO orders SELECT
    n,
    rtrim(substr('Alder  Birch  Cedar  Elm    Ginkgo Hazel  Juniper', n * 5 % 7 * 7 + 1, 7)) || ' ' ||
      rtrim(substr('Books  Cycles Foods  Timber Tools  ', n / 3 % 5 * 7 + 1, 7)) || ' ' || (n * 31 % 997),
    CASE WHEN n % 7 = 0 THEN 'Call before delivery, and leave it at the side gate' WHEN n % 3 = 0 THEN 'Gift' ELSE '' END,
    n * 7919 % 250000
  FROM numbers;
  CREATE INDEX IF NOT EXISTS by_customer ON orders (customer);
  CREATE INDEX IF NOT EXISTS by_cents ON orders (cents);
  COMMIT;`;

/** The table is made on first use, away from the main thread. */
async function connect(size: number) {
  const { default: Database } = await import('libsql/promise');
  const database = new Database(join(tmpdir(), `zelkova-orders-${userInfo().uid}-${size}.db`), {});
  await database.exec(schema(size));
  return database;
}

const databases = new Map<number, ReturnType<typeof connect>>();

export class OrderTable implements AsyncListSource<Order, string> {
  constructor(private readonly size: number) {}

  async count({ filter }: ListQuery<string>) {
    const [{ count }] = await this.select(`SELECT count(*) AS count FROM orders ${where(filter)}`, filter);
    return count;
  }

  range(offset: number, limit: number, { sort: [key], filter }: ListQuery<string>) {
    const direction = key?.ascending === false ? 'DESC' : 'ASC';
    const order = `ORDER BY ${key?.field ?? 'id'} ${direction}, id ${direction}`;
    // Skipping through an index is much quicker than through whole rows.
    const ids = `SELECT id FROM orders ${where(filter)} ${order} LIMIT ${limit} OFFSET ${offset}`;
    return this.select(`SELECT * FROM orders WHERE id IN (${ids}) ${order}`, filter);
  }

  private async select(sql: string, filter: string | null) {
    if (!databases.has(this.size)) databases.set(this.size, connect(this.size));
    const statement = await (await databases.get(this.size)!).prepare(sql);
    return statement.all(filter ? [`%${filter.replaceAll(/[%_!]/g, '!$&')}%`] : []);
  }
}

const where = (filter: string | null) => (filter ? "WHERE customer LIKE ? ESCAPE '!'" : '');

export default class Orders extends SelectorComposer {
  @Wire() search!: Textbox;
  @Wire() orders!: Listbox;
  @Wire() count!: Label;
  model!: AsyncListModel<Order, string>;

  override doAfterCompose(root: Component) {
    super.doAfterCompose(root);
    const size = Executions.getCurrent().getParameter('rows') === '100000' ? 100_000 : 1_000_000;
    this.orders.model = this.model = new AsyncListModel(new OrderTable(size));
  }

  @Listen('onChange = #search')
  filter() {
    this.model.setFilter(this.search.value.trim());
  }

  @Listen('onAfterRender = #orders; onSelect = #orders')
  showCount() {
    this.count.value = `${this.model.length.toLocaleString('en')} orders, ${this.model.selectedCount} selected`;
  }

  @Listen('onClick = #download')
  download() {
    const columns = {
      Order: 'id',
      Customer: 'customer',
      Note: 'note',
      Total: (order: Order) => order.cents / 100,
    };
    Filedownload.save(toCsv(this.model, columns), 'text/csv', 'orders.csv');
  }
}
