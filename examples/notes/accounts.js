import { randomUUID } from 'node:crypto';

// It stands for the host's own login, and asks for no password.

const logins = new Map();
const tokenOf = (request) => /\blogin=([\w-]+)/.exec(request.headers.cookie ?? '')?.[1];

export const LOGIN_FORM = `<!doctype html><html lang="en"><title>Log in</title>
<form method="post" action="/login"><label>Name <input name="name" required></label> <button>Log in</button></form>`;

/** Returns the cookie to set. */
export function logIn(name) {
  const token = randomUUID();
  logins.set(token, { id: name.toLowerCase(), name });
  return `login=${token}; Path=/; HttpOnly; SameSite=Lax`;
}

export const logOut = (request) => logins.delete(tokenOf(request));
export const userOf = (request) => logins.get(tokenOf(request)) ?? null;
