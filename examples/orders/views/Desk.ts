import { Executions, Router, Sessions } from 'zelkova';
import type { Account } from '../data/accounts.js';

/** The frame around every view: who is signed in, and where they are. */
export default class Desk {
  account = Sessions.getCurrent()!.getAttribute('account') as Account;

  get isManager() {
    return this.account.role === 'manager';
  }

  /** Anyone can type a URL, so the role is checked here and not only by leaving out a button. */
  get view() {
    return this.isManager && Router.params.view !== 'orders' ? 'dashboard' : 'orders';
  }

  get orderId() {
    return Router.params.id;
  }

  async speak({ locale }: { locale: string }) {
    if (!(await Router.mayLeave())) return;
    Sessions.getCurrent()!.locale = locale;
    Executions.sendRedirect(null);
  }

  async signOut() {
    if (!(await Router.mayLeave())) return;
    Executions.sendRedirect('/login.zul');
    Sessions.getCurrent()!.invalidate();
  }
}
