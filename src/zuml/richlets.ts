import { describe, UiException } from '../core/errors.js';
import type { Page } from '../core/page.js';
import { wait, type Steps } from '../core/steps.js';
import type { Loader } from './loader.js';

/** A page that is made wholly in code. One instance serves every visitor, so keep no components in its fields. */
export interface Richlet {
  /** Called once, before the first visitor. */
  init?(): unknown;
  /** Makes the components, and attaches the roots with `setPage`. A promise is awaited. */
  service(page: Page): unknown;
}

/** A base for richlets, as ZK has it. */
export abstract class GenericRichlet implements Richlet {
  init(): unknown {
    return undefined;
  }

  abstract service(page: Page): unknown;
}

/** A richlet, its class, the class's name, or just its `service` function. */
export type RichletSetting = Richlet | (new () => Richlet) | string | ((page: Page) => unknown);

/** The richlets of the settings. A path that ends in `/*` also takes all below it; the longest match wins. */
export class Richlets {
  private readonly settings: Map<string, RichletSetting>;
  private readonly started = new Map<RichletSetting, { richlet: Richlet; ready: unknown }>();

  constructor(private readonly loader: Loader) {
    this.settings = new Map(Object.entries(loader.options.richlets ?? {}));
    const wrong = [...this.settings.keys()].find((path) => !path.startsWith('/'));
    if (wrong !== undefined)
      throw new UiException(`The path of a richlet starts with a slash, and "${wrong}" does not.`);
  }

  at(path: string): RichletSetting | null {
    if (this.settings.size === 0) return null;
    let found = this.settings.get(path);
    for (let end = path.length; !found && end >= 0; end = end === 0 ? -1 : path.lastIndexOf('/', end - 1)) {
      found = this.settings.get(`${path.slice(0, end)}/*`);
    }
    return found ?? null;
  }

  *serve(setting: RichletSetting, page: Page): Steps {
    const { classes, application } = this.loader;
    const named = (
      typeof setting === 'string' ? yield* classes.load(setting, application, null, true) : setting
    ) as RichletSetting;
    let started = this.started.get(named);
    if (!started) {
      const richlet = this.instanceOf(named);
      this.started.set(named, (started = { richlet, ready: richlet.init?.() }));
    }
    try {
      yield* wait(started.ready);
    } catch (error) {
      this.started.delete(named);
      throw error;
    }
    yield* wait(started.richlet.service(page));
  }

  private instanceOf(named: RichletSetting): Richlet {
    const isClass = typeof named === 'function' && /^class\b/.test(Function.prototype.toString.call(named));
    if (typeof named === 'function' && !isClass) return { service: named as Richlet['service'] };
    const richlet = (isClass ? this.loader.classes.instantiate(named) : named) as Richlet | null;
    if (typeof richlet?.service === 'function') return richlet;
    throw new UiException(`A richlet needs a method service(page), and ${describe(richlet)} has none.`);
  }
}
