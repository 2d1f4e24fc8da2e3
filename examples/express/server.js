import express from 'express';
import { LOGIN_FORM, logIn, logOut } from '../notes/accounts.js';
import { admin } from '../notes/app.js';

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
