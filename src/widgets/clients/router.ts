import { currentDesktop } from '../../core/current.js';
import type { Desktop } from '../../core/desktop.js';
import { describe, UiException } from '../../core/errors.js';
import { Event } from '../../core/event.js';
import type { HistoryFollower } from '../../core/history.js';
import { message, say } from '../../core/message.js';
import { Messagebox } from '../messagebox/messagebox.js';

declare module '../../core/desktop.js' {
  interface Desktop {
    /** @internal What to ask before the user leaves: a text, or true for the usual one. */
    _leaveQuestion?: string | true;
  }
}

const LEAVE = message('clients.leave', {
  en: 'Leave and lose your unsaved changes?',
  de: 'Verlassen und ungespeicherte Änderungen verwerfen?',
  fr: 'Quitter et perdre les modifications non enregistrées ?',
  es: '¿Salir y perder los cambios no guardados?',
  pt: 'Sair e perder as alterações não salvas?',
  it: 'Uscire e perdere le modifiche non salvate?',
  zh: '要离开并放弃未保存的更改吗？',
  ja: '保存されていない変更を破棄して移動しますか？',
});

type Params = Readonly<Record<string, string | undefined>>;
type GivenParams = Record<string, string | number | bigint | boolean | null | undefined>;

const paramsOf = (query: string): Params => Object.fromEntries(new URLSearchParams(query));

/** The same text for the same parameters, in whatever order. */
function sorted(query: string): string {
  const params = new URLSearchParams(query);
  params.sort();
  return params.toString();
}
const isSame = (one: string, other: string): boolean => sorted(one) === sorted(other);

function queryOf(params: GivenParams): string {
  const refuse = (value: unknown): never => {
    throw new UiException(
      `Router takes an object of texts and numbers, such as { view: 'orders', id: 12 }, not ${describe(value)}.`,
    );
  };
  if (typeof params !== 'object' || params === null) refuse(params);
  const given = Object.entries(params).filter(([, value]) => value != null);
  const texts = given.map(([name, value]) => [name, Object(value) === value ? refuse(value) : String(value)]);
  return new URLSearchParams(texts).toString();
}

export function setLeaveQuestion(desktop: Desktop, question: string | boolean | null): void {
  desktop._leaveQuestion = question || undefined;
  desktop.callClient('confirmClose', Boolean(question));
}

async function isLeavingAllowed({ _leaveQuestion: question }: Desktop): Promise<boolean> {
  return !question || Messagebox.confirm(question === true ? say(LEAVE) : question);
}

/** Where a route is headed while its user is being asked. An open question is not saved, and so neither is this. */
const destinations = new WeakMap<Route, string>();

/** The place that a desktop shows, and the browser's address, which is ahead of it after Back until the user agrees. */
export class Route implements HistoryFollower {
  params: Params;
  private query: string;
  private address: string;

  constructor(private readonly desktop: Desktop) {
    this.query = this.address = desktop.queryString;
    this.params = paramsOf(this.query);
  }

  static of(desktop: Desktop): Route {
    return (desktop._historyFollower ??= new Route(desktop)) as Route;
  }

  follow(url: string): Promise<void> {
    this.address = /^[^?#]*\?([^#]*)/.exec(url)?.[1] ?? '';
    return this.move(this.address);
  }

  async move(query: string): Promise<void> {
    const isAsking = destinations.has(this);
    destinations.set(this, query);
    if (isAsking) return;
    try {
      const isAllowed = !isSame(query, this.query) && (await isLeavingAllowed(this.desktop));
      if (isAllowed && this.show(destinations.get(this)!) && this.desktop._leaveQuestion)
        setLeaveQuestion(this.desktop, null);
    } finally {
      destinations.delete(this);
    }
    if (isSame(this.address, this.query)) return;
    this.address = this.query;
    this.desktop.pushHistoryState(null, null, `?${this.query}`);
  }

  replace(query: string): void {
    this.show(query);
    this.address = query;
    this.desktop.replaceHistoryState(null, null, `?${query}`);
  }

  /** Gives whether that is another place. */
  private show(query: string): boolean {
    if (isSame(query, this.query)) return false;
    this.query = query;
    this.params = paramsOf(query);
    this.desktop._post(new Event('onRouteChange', null, this.params), 0);
    return true;
  }
}

const desktop = (): Desktop => currentDesktop('Router');

/** Places within one page, each with an address of its own: the parameters of the URL's query. */
export const Router = {
  /** Where the user is. Anyone can type an address, so check these as you would any input. */
  get params(): Params {
    return Route.of(desktop()).params;
  },

  /** Goes to a place after the current event, unless `Clients.confirmClose` is on and the user chooses to stay. */
  go(params: GivenParams): void {
    const [route, query] = [Route.of(desktop()), queryOf(params)];
    // A command that saves a form and then leaves must not ask, and the form tells that it is saved after the command.
    desktop()._schedule(() => route.move(query));
  },

  /** Gives the present place other parameters at once, with no question and no new entry in the history. */
  replace(params: GivenParams): void {
    Route.of(desktop()).replace(queryOf(params));
  },

  /** Asks the question of `Clients.confirmClose`, if that is on. For code that is about to redirect or sign out. */
  mayLeave(): Promise<boolean> {
    return isLeavingAllowed(desktop());
  },
};
