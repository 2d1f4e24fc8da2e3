import { fileURLToPath } from 'node:url';
import Database from 'libsql';
import { seed } from './seed.js';

const file = process.env.ORDERS_FILE ?? fileURLToPath(new URL('../WEB-INF/orders.db', import.meta.url));

const database = new Database(file);
database.exec('PRAGMA journal_mode = WAL; PRAGMA foreign_keys = ON');

export const select = <Row>(sql: string, values: object = {}) => database.prepare(sql).all(values) as Row[];
export const run = (sql: string, values: object) => database.prepare(sql).run(values);
export const transaction = <Result>(work: () => Result): Result => database.transaction(work)();

if (select('SELECT name FROM sqlite_schema').length === 0)
  transaction(() => seed(database, Number(process.env.ORDERS_COUNT ?? 100_000)));
