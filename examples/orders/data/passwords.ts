import { randomBytes, scrypt, scryptSync, timingSafeEqual } from 'node:crypto';
import { promisify } from 'node:util';

const LENGTH = 64;

/** Gives `salt:hash`. It blocks, so it is for seeding and not for a page. */
export function hashPassword(password: string): string {
  const salt = randomBytes(16).toString('hex');
  return `${salt}:${scryptSync(password, salt, LENGTH).toString('hex')}`;
}

/** With nothing stored it takes as long, so that the time does not tell which accounts exist. */
export async function isPassword(password: string, stored = ':'): Promise<boolean> {
  const [salt = '', hash = ''] = stored.split(':');
  const given = (await promisify(scrypt)(password, salt, LENGTH)) as Buffer;
  return hash !== '' && timingSafeEqual(given, Buffer.from(hash, 'hex'));
}
