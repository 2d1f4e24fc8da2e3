import { select } from './database.js';

export interface Sum {
  key: string;
  orders: number;
  total: number;
}

const LAST_12_MONTHS = `placed >= date('now', 'start of month', '-11 months')`;
const SOLD = `${LAST_12_MONTHS} AND status <> 'cancelled'`;

// Each sum reads most rows, which is quicker without an index.
const sums = (key: string, where: string, order: string) =>
  select<Sum>(`SELECT ${key} AS key, count(*) AS orders, sum(total) AS total
    FROM orders NOT INDEXED WHERE ${where} GROUP BY key ORDER BY ${order}`);

export const salesByMonth = () => sums('substr(placed, 1, 7)', SOLD, 'key');
export const bestCustomers = () => sums('customer', SOLD, 'sum(total) DESC LIMIT 6');
export const ordersByStatus = () => sums('status', LAST_12_MONTHS, 'key');
