import { fileURLToPath } from 'node:url';
import Fastify from 'fastify';
import { createApp } from 'zelkova';
import { LOGIN_FORM, logIn, logOut, userOf } from './accounts.js';
import { NoteStore } from './notes.js';

const services = { notes: new NoteStore() };
const admin = await createApp({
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

const host = Fastify();
// In this hook the body is still unread, which uploads need.
const handOver = {
  onRequest(request, reply) {
    reply.hijack();
    admin.handler(request.raw, reply.raw);
  },
};
for (const path of ['/admin', '/admin/*']) host.all(path, handOver, () => {});
admin.attach(host.server);
host.addHook('preClose', () => admin.close());

host.addContentTypeParser('application/x-www-form-urlencoded', { parseAs: 'string' }, (request, body, done) =>
  done(null, new URLSearchParams(body)),
);
host.get('/', (request, reply) => reply.type('text/html').send(LOGIN_FORM));
host.post('/login', (request, reply) =>
  reply.header('set-cookie', logIn(String(request.body.get('name')))).redirect('/admin/', 303),
);
host.post('/logout', (request, reply) => {
  logOut(request);
  return reply.redirect('/', 303);
});

console.log(
  `Serving at ${await host.listen({ port: Number(process.env.PORT ?? 8080), host: '127.0.0.1' })}/`,
);
