import { fileURLToPath } from 'node:url';
import express from 'express';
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

const host = express();
host.use('/admin', admin.handler);
host.get('/', (request, response) => response.send(LOGIN_FORM));
host.post('/login', express.urlencoded(), (request, response) => {
  response.set('set-cookie', logIn(String(request.body.name))).redirect(303, '/admin/');
});
host.post('/logout', (request, response) => {
  logOut(request);
  response.redirect(303, '/');
});

const server = host.listen(Number(process.env.PORT ?? 8080), '127.0.0.1', (error) => {
  if (error) throw error;
  console.log(`Serving at http://127.0.0.1:${server.address().port}/`);
});
admin.attach(server);
