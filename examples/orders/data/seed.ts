import type Database from 'libsql';
import { hashPassword } from './passwords.js';

const TABLES = `
  CREATE TABLE accounts (name TEXT PRIMARY KEY COLLATE NOCASE, role TEXT NOT NULL, hash TEXT NOT NULL);
  CREATE TABLE customers (name TEXT PRIMARY KEY);
  CREATE TABLE products (name TEXT PRIMARY KEY, price INTEGER NOT NULL);
  CREATE TABLE orders (
    id INTEGER PRIMARY KEY, version INTEGER NOT NULL DEFAULT 1, customer TEXT NOT NULL REFERENCES customers,
    status TEXT NOT NULL, placed TEXT NOT NULL, due TEXT NOT NULL, note TEXT NOT NULL DEFAULT '',
    total INTEGER NOT NULL DEFAULT 0
  );
  CREATE TABLE lines (
    orderId INTEGER NOT NULL REFERENCES orders, product TEXT NOT NULL REFERENCES products,
    quantity INTEGER NOT NULL, price INTEGER NOT NULL
  );
  CREATE TABLE attachments (
    id INTEGER PRIMARY KEY, orderId INTEGER NOT NULL REFERENCES orders, name TEXT NOT NULL, content BLOB NOT NULL
  );
  CREATE INDEX lines_by_order ON lines (orderId);
  CREATE INDEX attachments_by_order ON attachments (orderId);`;

const TREES = ['Alder', 'Birch', 'Cedar', 'Elm', 'Ginkgo', 'Juniper', 'Larch', 'Maple', 'Spruce', 'Walnut'];
const TRADES = ['Books', 'Cycles', 'Foods', 'Hotels', 'Labs', 'Logistics', 'Studios', 'Tools'];
const PRODUCTS = {
  'Archive box': 450,
  'Desk lamp': 3900,
  'Filing cabinet': 14900,
  'Monitor arm': 6450,
  'Office chair': 21900,
  'Printer paper': 590,
  Whiteboard: 8900,
};

/** A year of orders up to today, more of them lately. Multiplying by primes scatters the values. */
const orders = (count: number) => `
  WITH RECURSIVE numbers(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers LIMIT ${count}),
    ages(n, age) AS (SELECT n, 365 * (${count} - n) / ${count} * (3 * ${count} - n) / (3 * ${count}) FROM numbers)
  INSERT INTO orders (id, customer, status, placed, due) SELECT
    n,
    (SELECT name FROM customers WHERE rowid = 1 + (n * 7919 % 83) * (n * 613 % 79) / 81 * 37 % 80),
    CASE WHEN n % 23 = 0 THEN 'cancelled' WHEN age < n * 7 % 31 - 8 THEN 'open'
         WHEN age < n * 11 % 61 - 10 THEN 'shipped' ELSE 'paid' END,
    date('now', -age || ' days'),
    date('now', (7 + n % 21 - age) || ' days')
  FROM ages;
  INSERT INTO lines SELECT orders.id, name, 1 + orders.id * products.rowid * 31 % 11, price
  FROM orders, products WHERE (orders.id * 13 + products.rowid * 5) % 7 <= orders.id % 4;
  UPDATE orders SET total = (SELECT sum(quantity * price) FROM lines WHERE orderId = orders.id);
  CREATE INDEX orders_by_customer ON orders (customer);
  CREATE INDEX orders_by_status ON orders (status);
  CREATE INDEX orders_by_placed ON orders (placed);
  CREATE INDEX orders_by_due ON orders (due);
  CREATE INDEX orders_by_total ON orders (total);`;

export function seed(database: Database.Database, count: number): void {
  const insert = (table: string, ...values: unknown[]) =>
    database.prepare(`INSERT INTO ${table} VALUES (${values.map(() => '?').join()})`).run(values);
  database.exec(TABLES);
  for (const role of ['clerk', 'manager']) insert('accounts', role, role, hashPassword(`${role}-demo`));
  for (const trade of TRADES) for (const tree of TREES) insert('customers', `${tree} ${trade}`);
  for (const [name, price] of Object.entries(PRODUCTS)) insert('products', name, price);
  database.exec(orders(count));
}
