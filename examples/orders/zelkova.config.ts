import { defineConfig } from 'zelkova';

export default defineConfig({
  styles: ['/desk.css'],
  // Orders have days and no hours, and a day is the same for every user.
  timeZone: 'UTC',
  authorize({ path, session, request }) {
    if (path === '/login.zul' || session.hasAttribute('account')) return true;
    // The query goes along, so that a deep link still leads to its place after the login.
    return { redirect: `/login.zul${/\?.*/.exec(request.url ?? '')?.[0] ?? ''}` };
  },
});
