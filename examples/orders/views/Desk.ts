import { Clients, Executions, GlobalCommand, Init, Labels, Messagebox } from 'zelkova';
import type { Account } from '../data/accounts.js';

/** Where the user is. It is the URL's query: `?view=orders&id=12`. */
interface Place {
  view: string;
  id?: string | number | null;
}

const desktop = () => Executions.getCurrent()!.desktop;
const urlOf = ({ view, id }: Place) => `/?${new URLSearchParams(id ? { view, id: String(id) } : { view })}`;

/** The frame around every view: who is signed in, where they are, and whether they may leave. */
export default class Desk {
  account = desktop().session.getAttribute('account') as Account;
  place: Place = { view: 'orders' };
  isUnsaved = false;

  get isManager() {
    return this.account.role === 'manager';
  }

  @Init() start() {
    this.place = this.placeOf(desktop().queryString ?? '');
  }

  @GlobalCommand() async go({ view, id, replace }: Place & { replace?: boolean }) {
    const url = urlOf({ view, id });
    if (url === urlOf(this.place) || !(await this.mayLeave())) return;
    this.place = this.placeOf(url.slice(1));
    if (replace) desktop().replaceHistoryState(null, null, url);
    else desktop().pushHistoryState(null, null, url);
  }

  /** Back and Forward. The browser has moved already, so staying means putting the address back. */
  async follow({ url }: { url: string }) {
    const place = this.placeOf(new URL(url).search);
    if (urlOf(place) === urlOf(this.place)) return;
    if (await this.mayLeave()) this.place = place;
    else desktop().pushHistoryState(null, null, urlOf(this.place));
  }

  @GlobalCommand() markUnsaved({ isUnsaved }: { isUnsaved: boolean }) {
    this.isUnsaved = isUnsaved;
    Clients.confirmClose(isUnsaved);
  }

  async speak({ locale }: { locale: string }) {
    if (!(await this.mayLeave())) return;
    desktop().session.locale = locale;
    Executions.sendRedirect(urlOf(this.place));
  }

  async signOut() {
    if (!(await this.mayLeave())) return;
    Executions.sendRedirect('/login.zul');
    desktop().session.invalidate();
  }

  /** Anyone can type a URL, so the role is checked here and not only by leaving out a button. */
  private placeOf(search: string): Place {
    const query = new URLSearchParams(search);
    if (this.isManager && query.get('view') !== 'orders') return { view: 'dashboard' };
    return { view: 'orders', id: query.get('id') };
  }

  private async mayLeave() {
    if (!this.isUnsaved) return true;
    const label = Labels.getRequiredLabel;
    if (!(await Messagebox.confirm(label('unsaved.question'), label('unsaved.title')))) return false;
    this.markUnsaved({ isUnsaved: false });
    return true;
  }
}
