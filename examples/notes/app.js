import { fileURLToPath } from 'node:url';
import { createApp } from 'zelkova';
import { userOf } from './accounts.js';
import { NoteStore } from './notes.js';

// The application that examples/express and examples/fastify mount.

const services = { notes: new NoteStore() };

export const admin = await createApp({
  root: fileURLToPath(new URL('web', import.meta.url)),
  basePath: '/admin',
  create: (type) => new type(services),
  user: userOf,
  // It is asked again whenever an open page connects, so a page does not come back after its user has left.
  authorize: ({ request, session }) => {
    const user = userOf(request);
    return (user !== null && user.id === session.getAttribute('user')?.id) || { redirect: '../' };
  },
});
