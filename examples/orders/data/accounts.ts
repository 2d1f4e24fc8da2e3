import { select } from './database.js';
import { isPassword } from './passwords.js';

export interface Account {
  name: string;
  role: 'clerk' | 'manager';
}

export async function findAccount(name: string, password: string): Promise<Account | null> {
  const [row] = select<Account & { hash: string }>('SELECT * FROM accounts WHERE name = :name', { name });
  return (await isPassword(password, row?.hash)) && row ? { name: row.name, role: row.role } : null;
}
