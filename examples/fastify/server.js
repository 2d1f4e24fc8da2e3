import Fastify from 'fastify';
import { LOGIN_FORM, logIn, logOut } from '../notes/accounts.js';
import { admin } from '../notes/app.js';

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
