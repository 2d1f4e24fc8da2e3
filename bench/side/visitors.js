// A visitor does what a browser does on the wire, each server's way, and checks every answer.
import { once } from 'node:events';
import { WebSocket } from 'ws';
import { exchange } from './http.js';
import { check, PAGES } from './pages.js';

const POINTER = { x: 30, y: 12, pageX: 48, pageY: 420 };

class Visitor {
  clicks = 0;

  constructor(origin, page) {
    this.origin = origin;
    this.page = page;
  }

  /** Loads the page's HTML in the session of that cookie, or else in a new one. */
  async load(known) {
    const { text, cookie } = await exchange(`${this.origin}/${this.page}.zul`, {
      headers: known && { cookie: known },
    });
    this.cookie = cookie ?? known;
    this.read(text);
    return this;
  }

  async connect() {
    return this;
  }

  async click() {
    check(await this.sendClick(), PAGES[this.page].clicked(++this.clicks), `A click on ${this.page}`);
    return this;
  }

  read(html) {
    check(html, PAGES[this.page].loaded, `The page ${this.page}`);
  }
}

export class ZkVisitor extends Visitor {
  read(html) {
    super.read(html);
    this.desktop = /dt:'([^']+)'/.exec(html)[1].replaceAll('\\', '');
    this.button = /'zul\.wgt\.Button','([^']+)'/.exec(html)[1];
  }

  async sendClick() {
    const data = JSON.stringify({ ...POINTER, which: 1 });
    return (await this.post({ cmd_0: 'onClick', uuid_0: this.button, data_0: data })).text;
  }

  leave() {
    return this.post({ cmd_0: 'rmDesktop', opt_0: 'i' }, -1);
  }

  post(fields, number = this.clicks + 1) {
    return exchange(`${this.origin}/zkau`, {
      body: String(new URLSearchParams({ dtid: this.desktop, ...fields })),
      headers: {
        cookie: this.cookie,
        'content-type': 'application/x-www-form-urlencoded;charset=UTF-8',
        ...(number > 0 && { 'zk-sid': number }),
      },
    });
  }
}

export class ZelkovaVisitor extends Visitor {
  received = 1;

  read(html) {
    super.read(html);
    this.desktop = /"desktop":"([^"]+)"/.exec(html)[1];
    this.button = Number(/\[(\d+),"button"/.exec(html)[1]);
  }

  async connect() {
    const url = `${this.origin.replace('http', 'ws')}/_zk/socket?d=${this.desktop}`;
    this.socket = new WebSocket(url, { origin: this.origin, headers: { cookie: this.cookie } });
    await once(this.socket, 'open');
    check(await this.send([]), ['alive'], 'The greeting');
    return this;
  }

  async sendClick() {
    const answer = await this.send([[this.button, 'onClick', POINTER]]);
    this.received++;
    return answer;
  }

  async send(events) {
    this.socket.send(JSON.stringify({ ack: this.received, first: this.clicks + 1, events }));
    const answer = String((await once(this.socket, 'message'))[0]);
    if (events.length > 0) check(answer, [`"done":${this.clicks + 1},`], 'An update');
    return answer;
  }

  async leave() {
    await exchange(`${this.origin}/_zk/leave?d=${this.desktop}`, {
      body: '',
      headers: { cookie: this.cookie },
    });
    this.socket?.terminate();
  }
}

export class FloorVisitor extends Visitor {
  read(html) {
    check(html, ['clicks: 0'], 'The page');
  }

  async connect() {
    this.socket = new WebSocket(this.origin.replace('http', 'ws'));
    await once(this.socket, 'open');
    return this;
  }

  async sendClick() {
    this.socket.send(JSON.stringify({ event: 'onClick', data: POINTER }));
    return String((await once(this.socket, 'message'))[0]);
  }

  async leave() {
    this.socket?.terminate();
  }
}
