import type { IncomingMessage } from 'node:http';
import { isDeepStrictEqual } from 'node:util';
import type { Session } from '../core/session.js';
import type { Site } from './site.js';

const identityOf = (user: unknown): unknown => (user as { id?: unknown } | null)?.id ?? user;

/** The session for a page load, with the host's user in it. Another user gets nothing of the last one's session. */
export async function sessionOfUser(
  site: Site,
  found: Session | null,
  request: IncomingMessage,
): Promise<Session> {
  const user = (await site.settings.user!(request)) ?? null;
  const isSame = found && isDeepStrictEqual(identityOf(found.getAttribute('user')), identityOf(user));
  if (!isSame) found?.invalidate();
  const session = isSame ? found : site.sessions.create();
  if (user !== null) session.setAttribute('user', user);
  return session;
}
