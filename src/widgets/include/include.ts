import type { Component } from '../../core/component.js';
import { currentExecution } from '../../core/current.js';
import { define } from '../../core/define.js';
import { LimitException, located, MissingPartException, UiException } from '../../core/errors.js';
import { Event } from '../../core/event.js';
import type { Execution } from '../../core/execution.js';
import { Page } from '../../core/page.js';
import { prop } from '../../core/property.js';
import { drive, wait, type Steps } from '../../core/steps.js';
import { shownParent } from '../../core/walk.js';
import { loaderOf } from '../../zuml/current-loader.js';
import { isPageUri, splitUri } from '../../zuml/loader.js';
import type { ComponentInfo } from '../../zuml/model/component-info.js';
import { currentFrame } from '../../zuml/names/frame.js';
import { trustedHtml } from '../../zuml/trusted-html.js';
import { HtmlNativeComponent } from '../native/native.js';
import { checkIncludable, isHtml, readHtml } from './included-file.js';
import { PageHolder } from './page-holder.js';

const DEFAULT_MODE = 'org.zkoss.zul.include.mode';
/** A deferred page loads after all else that the event has posted. */
const LAST = -100_000;
const RELOADING = new Set(['src', 'mode', 'localized', 'comment']);

/** Executions in which includes have reached a limit. Loading the others that wait would only take for ever. */
const overrun = new WeakSet<Execution>();

export class Include extends define(PageHolder, {
  tag: 'include',
  description: 'Shows another page. Attributes of any other name are passed to that page.',
  argument: 'src',
  properties: {
    src: prop.url('The page, which may have a query string.', {
      wire: false,
      samples: ['/include/_summary.zul'],
    }),
    mode: prop.choice(
      ['auto', 'instant', 'defer'],
      '`instant` makes the components its children at once; `defer` makes a page of their own at the end of the event. ' +
        '`auto` is `instant` for a page with no query string.',
      { wire: false },
    ),
    progressing: prop.flag('Whether the browser first shows that it is busy, and then asks for the page.', {
      wire: false,
      samples: [],
    }),
    localized: prop.flag("Whether `a.zul` means `a_de.zul` where there is one for the session's language.", {
      wire: false,
    }),
    comment: prop.flag('Whether a file that is no page is left unshown.', { wire: false }),
    renderingResult: prop.text('The text of a file that is no page.', { internal: true }),
    waiting: prop.flag('Whether its page has yet to come.', { internal: true }),
  },
}) {
  /** The element that it was made from. */
  declare private origin?: ComponentInfo;
  /** `stale` while it waits to be loaded; absent until markup has composed it, or it has been attached. */
  declare private state?: 'stale' | 'loaded';

  /** The page of the mode `defer`. */
  get childPage(): Page | null {
    return this._ownedPage ?? null;
  }

  getChildPage(): Page | null {
    return this.childPage;
  }

  afterCompose(): void | Promise<void> {
    this.origin ??= currentFrame()?.element ?? undefined;
    return this.refresh();
  }

  /** Loads the page again. */
  override invalidate(): void {
    super.invalidate();
    this.reload();
  }

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    if (RELOADING.has(name)) this.reload();
  }

  override beforeChildAdded(child: Component, before: Component | null): void {
    super.beforeChildAdded(child, before);
    if (!this.isInstant())
      throw new UiException(`<include> takes no children, so ${child.toString()} cannot stand in it.`);
  }

  override onPageAttached(page: Page, oldPage: Page | null): void {
    super.onPageAttached(page, oldPage);
    if (this.state !== 'loaded') this.loadLater(this.isInstant() ? 0 : LAST);
  }

  override onPageDetached(page: Page): void {
    super.onPageDetached(page);
    if (!this._ownedPage) return;
    this._ownedPage.destroy();
    this.state = 'stale';
  }

  override afterClone(original: Component): void {
    super.afterClone(original);
    if (original._ownedPage) this.state = 'stale';
  }

  /** @internal Posted to itself, by one that code has made and by one that is deferred. */
  onAfterCompose(event: Event): void | Promise<void> {
    if (!this.page || this.state === 'loaded') return;
    // Its mode may have changed since the event was posted.
    if (!this.isInstant() && (this.state === undefined || event.data !== LAST)) return this.refresh();
    if (!this.progressing || this.isInstant()) return this.onEchoInclude();
    this.waiting = true;
    this.desktop!._echo(new Event('onEchoInclude', this), this);
  }

  /** @internal */
  onEchoInclude(): void | Promise<void> {
    this.waiting = false;
    return this.page && this.state !== 'loaded' ? drive(this.load()) : undefined;
  }

  private isInstant(): boolean {
    const mode =
      this.mode === 'auto' ? (this.desktop?.webApp.getProperty(DEFAULT_MODE) ?? 'auto') : this.mode;
    if (mode !== 'auto') return mode === 'instant';
    return (
      this.src !== null &&
      isPageUri(this.src) &&
      !this.src.includes('?') &&
      !this.progressing &&
      !this.localized
    );
  }

  private reload(): void {
    const rest = this.state && this.refresh();
    if (rest) currentExecution()?.join(rest);
  }

  private refresh(): void | Promise<void> {
    this.state = 'stale';
    if (currentExecution() && (this.isInstant() || !this.src)) return drive(this.load());
    if (this.page) this.loadLater(LAST);
  }

  private loadLater(priority: number): void {
    // The deepest goes first, so that a cycle reaches the limit at once.
    this.desktop!._post(
      new Event('onAfterCompose', this, priority),
      priority === LAST ? LAST + this.depth() : priority,
    );
  }

  private depth(): number {
    let depth = 0;
    for (let one = this as Component | null; one; one = shownParent(one))
      if (one instanceof PageHolder) depth++;
    return depth;
  }

  private *load(): Steps {
    const execution = currentExecution()!;
    this.state = 'loaded';
    this._ownedPage?.destroy();
    this._children?.clear();
    this.renderingResult = '';
    if (!this.src || overrun.has(execution)) return;
    const passed = this.getDynamicProperties();
    const hidden = [...passed.keys()].map(
      (name) => [name, execution.setAttribute(name, passed.get(name))] as const,
    );
    try {
      yield* this.fill(execution, this.src);
    } catch (thrown) {
      const error = this.origin ? located(thrown, this.origin.location) : thrown;
      if (error instanceof LimitException) overrun.add(execution);
      if (!(error instanceof MissingPartException)) throw error;
      loaderOf(execution.desktop).skip(error);
    } finally {
      for (const [name, value] of hidden) {
        if (value === null) execution.removeAttribute(name);
        else execution.setAttribute(name, value);
      }
    }
  }

  private *fill(execution: Execution, src: string): Steps {
    const { desktop } = execution;
    const loader = loaderOf(desktop);
    const [written, query] = splitUri(src);
    const depth = this.depth();
    const isRichlet = !isPageUri(written) && loader.hasRichlet(written);
    const uri = this.localized && !written.includes('*') ? written.replace(/(?=\.\w+$)/, '*') : written;
    const path = isRichlet ? written : loader.locate(uri, this.origin?.pageDefinition ?? null);
    if (!isRichlet && (!isPageUri(path) || isHtml(path))) {
      const isLiteral = this.origin?.properties.some(
        (one) => one.name === 'src' && one.getRawValue() === src,
      );
      checkIncludable(loader, path, isLiteral ?? false);
      const content = isHtml(path) ? readHtml(loader, path) : loader.files.read(path).text;
      if (typeof content === 'string') return this.show(content, path);
    }
    if (this.isInstant() && !isRichlet) {
      const target = { parent: this, args: this.getDynamicProperties(), depth };
      yield* wait(loader.createPage(execution, loader.pages.at(path), target, true));
    } else {
      yield* wait(loader.fillPage(execution, new Page(desktop, path, this), `${path}?${query}`, null, depth));
    }
  }

  private show(content: string, path: string): void {
    if (this.comment) return;
    if (!isHtml(path)) return void (this.renderingResult = content);
    const markup = new HtmlNativeComponent(null, trustedHtml(content));
    if (this.isInstant()) this.appendChild(markup);
    else markup.setPage(new Page(this.desktop!, path, this));
  }
}
