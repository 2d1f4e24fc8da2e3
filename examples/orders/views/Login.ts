import { Executions, type BindContext } from 'zelkova';
import { findAccount } from '../data/accounts.js';

export default class Login {
  name = '';
  password = '';
  isRefused = false;

  async signIn(_args: object, { desktop }: BindContext) {
    const account = await findAccount(this.name.trim(), this.password);
    this.password = '';
    this.isRefused = !account;
    if (!account) return;
    desktop.session.renewId();
    desktop.session.setAttribute('account', account);
    Executions.sendRedirect(desktop.queryString ? `/?${desktop.queryString}` : '/');
  }
}
