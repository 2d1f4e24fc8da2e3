import { Widget } from '../../client/widget.js';
import { linesAround } from '../../protocol/lines.js';
import { Layout, type MeshWidget } from './layout.client.js';

/*
 * Virtual scrolling. The rendered lines lie between two pads that stand for all the others. The user scrolls through
 * real lines pixel by pixel, and when lines come and go the upper pad takes up the difference, so nothing moves and a
 * fling is not interrupted. Only the pads are scaled, which is how any number of lines fits a browser's largest height.
 */

const MOST_PAD_PIXELS = 4_000_000;
/** So many lines at each end of a pad keep their true height, for scrolling that outruns the server. */
const TRUE_LINES = 100;
const IDLE_MS = 250;

/** A line, and how far below the top of the view it is. The index `Infinity` is the end of the list. */
interface Anchor {
  index: number;
  offset: number;
}

export class Scroller {
  private readonly layout: Layout;
  private anchor: Anchor | null = null;
  private lineHeight = 0;
  private target: { index: number; isForced: boolean; then?: () => void } | null = null;
  private asked = '';
  private isAsking = false;
  private idleTimer = 0;

  constructor(private readonly mesh: MeshWidget) {
    this.layout = mesh.state(Layout);
  }

  get body(): HTMLElement {
    return this.mesh.element!.querySelector(':scope > .z-mesh-body')!;
  }

  /** What was put off may find the mesh gone, or drawn as a `<select>`. */
  get isDrawn(): boolean {
    return Boolean(this.mesh.element && this.body);
  }

  get hasTarget(): boolean {
    return this.target !== null;
  }

  /** About how many lines are in view. */
  get linesInView(): number {
    const { top, bottom } = this.view(this.scroller());
    const height = this.lineHeight || this.layout.lines[0]?.element?.offsetHeight || Infinity;
    return Math.max(1, Math.floor((bottom - top) / height));
  }

  /** Call it before the lines change. */
  remember(): void {
    this.anchor ??= this.findAnchor();
  }

  /** Call it when they have changed, or the room for them has. */
  settle(isIdle = false): void {
    const { anchor } = this;
    this.anchor = null;
    if (!this.isDrawn || !this.mesh.element!.offsetWidth) return;
    if (this.pads) this.place(anchor, isIdle);
    this.approachTarget();
    this.askForLines();
  }

  scrolled(): void {
    if (!this.pads) return;
    this.askForLines();
    clearTimeout(this.idleTimer);
    // Puts the thumb where it belongs, which would cut short a scroll that is still going on.
    this.idleTimer = window.setTimeout(() => {
      this.remember();
      this.settle(true);
    }, IDLE_MS);
  }

  /** Scrolls a line into view, once it is here. Unless `isForced`, only the mesh's own body scrolls. */
  reveal(index: number, isForced: boolean, then?: () => void): void {
    this.target = { index, isForced, then };
    this.asked = '';
    queueMicrotask(() => {
      this.remember();
      this.settle();
    });
  }

  private get pads(): [HTMLElement, HTMLElement] | null {
    const pads = this.mesh.element?.querySelectorAll(':scope > .z-mesh-body > table > .z-mesh-pad td');
    return pads?.length === 2 ? ([...pads] as [HTMLElement, HTMLElement]) : null;
  }

  private get end(): number {
    return this.layout.first + this.layout.lines.length;
  }

  private scroller(): Element {
    for (let box: Element | null = this.body; box && box !== document.body; box = box.parentElement)
      if (box.scrollHeight > box.clientHeight + 1 && /auto|scroll/.test(getComputedStyle(box).overflowY))
        return box;
    return document.scrollingElement!;
  }

  private view(scroller: Element): { top: number; bottom: number } {
    const top =
      scroller === document.scrollingElement ? 0 : scroller.getBoundingClientRect().top + scroller.clientTop;
    return { top, bottom: top + scroller.clientHeight };
  }

  private padFor(lines: number): number {
    const scaled = Math.max(0, lines - 2 * TRUE_LINES);
    const unit = Math.min(this.lineHeight, MOST_PAD_PIXELS / this.layout.total);
    return Math.round((lines - scaled) * this.lineHeight + scaled * unit);
  }

  /** How many of a pad's lines lie within that distance of one of its ends. */
  private linesWithin(distance: number, pad: number, lines: number): number {
    const near = Math.min(TRUE_LINES, lines / 2);
    const pixels = Math.min(near * this.lineHeight, pad / 2);
    if (distance >= pad) return lines;
    if (distance <= pixels) return (distance / pixels) * near;
    if (distance >= pad - pixels) return lines - ((pad - distance) / pixels) * near;
    return near + ((distance - pixels) / (pad - 2 * pixels)) * (lines - 2 * near);
  }

  /** The line at a height in the window. */
  private indexAt(y: number): number {
    const { first, total, lines } = this.layout;
    const [above, below] = this.pads!.map((pad) => pad.getBoundingClientRect()) as [DOMRect, DOMRect];
    if (y < above.bottom) return Math.floor(first - this.linesWithin(above.bottom - y, above.height, first));
    if (y >= below.top)
      return Math.floor(this.end + this.linesWithin(y - below.top, below.height, total - this.end));
    return (
      first +
      Math.max(
        0,
        lines.findLastIndex((line) => (line.element?.getBoundingClientRect().top ?? Infinity) <= y),
      )
    );
  }

  /** Where a line is or, if it is near, would be. */
  private topOf(index: number): number | null {
    const { first } = this.layout;
    const [above, below] = this.pads!.map((pad) => pad.getBoundingClientRect()) as [DOMRect, DOMRect];
    if (index === Infinity) return below.bottom;
    if (index < first - TRUE_LINES || index > this.end + TRUE_LINES) return null;
    if (index < first) return above.bottom - (first - index) * this.lineHeight;
    if (index >= this.end) return below.top + (index - this.end) * this.lineHeight;
    return this.layout.lineAt(index)!.element?.getBoundingClientRect().top ?? null;
  }

  private findAnchor(): Anchor | null {
    const { pads } = this;
    if (!pads || !this.lineHeight || !this.mesh.element!.offsetWidth) return null;
    const { top, bottom } = this.view(this.scroller());
    const [above, below] = pads.map((pad) => pad.getBoundingClientRect()) as [DOMRect, DOMRect];
    // While the start of the list is in view, nothing above the view can change.
    if (above.top >= top) return null;
    if (below.bottom <= bottom + 1 && below.height > 0)
      return { index: Infinity, offset: below.bottom - top };
    const isAmongLines = above.bottom <= bottom && below.top >= top;
    const index = Math.max(isAmongLines ? this.layout.first : 0, this.indexAt(top));
    return { index, offset: (this.topOf(index) ?? top) - top };
  }

  private place(anchor: Anchor | null, isIdle: boolean): void {
    const [above, below] = this.pads!;
    const { first, total, lines } = this.layout;
    if (!this.lineHeight && lines.length > 0)
      this.lineHeight =
        (below.getBoundingClientRect().top - above.getBoundingClientRect().bottom) / lines.length;
    const ideal = this.padFor(first);
    above.style.height = `${ideal}px`;
    below.style.height = `${this.padFor(Math.max(0, total - this.end))}px`;
    const scroller = this.scroller();
    const actual = anchor && this.topOf(anchor.index);
    if (actual === null) return;
    const excess = actual - this.view(scroller).top - anchor!.offset;
    const leavesRoom = ideal - excess >= Math.min(ideal, TRUE_LINES * this.lineHeight) / 2;
    const isAtEdge = first === 0 || anchor!.index === Infinity;
    if (leavesRoom && !isAtEdge && !(isIdle && Math.abs(excess) > 100))
      above.style.height = `${ideal - excess}px`;
    else if (Math.abs(excess) >= 0.5) scroller.scrollBy({ top: excess, behavior: 'instant' });
  }

  private approachTarget(): void {
    const { target, body } = this;
    if (!target) return;
    const scroller = this.scroller();
    const element = this.layout.lineAt(target.index)?.element;
    const mayScroll = target.isForced || scroller === body;
    if (!element && mayScroll && this.pads && target.index < this.layout.total) return;
    this.target = null;
    if (!element || !mayScroll) return;
    const { top, bottom } = this.view(scroller);
    const table = body.firstElementChild as HTMLTableElement;
    // The head and the foot stay in view, and cover what is under them.
    const from = top + (table.tHead?.offsetHeight ?? 0);
    const to = bottom - (table.tFoot?.offsetHeight ?? 0);
    const box = element.getBoundingClientRect();
    const distance =
      box.top < from
        ? Math.floor(box.top - from)
        : Math.ceil(Math.max(0, Math.min(box.bottom - to, box.top - from)));
    if (distance) scroller.scrollBy({ top: distance, behavior: 'instant' });
    target.then?.();
  }

  private askForLines(): void {
    const { extent, loadState } = this.mesh.props;
    if (this.isAsking || !extent || !this.pads || !this.lineHeight || loadState === 'failed') return;
    const { total, first } = this.layout;
    const { top, bottom } = this.view(this.scroller());
    const inView = Math.ceil((bottom - top) / this.lineHeight);
    const margin = linesAround(inView);
    const atEnd = this.pads[1].getBoundingClientRect().bottom <= bottom + 1;
    let from = this.target?.index ?? (atEnd && this.end < total ? total - inView : this.indexAt(top));
    const isAmongLines = !this.target && from >= first - inView && from < this.end;
    let to = isAmongLines ? Math.min(this.indexAt(bottom), this.end + inView) : from + inView;
    if (this.target) from -= inView;
    if (Math.max(0, from - margin / 2) >= first && Math.min(total, to + margin / 2) <= this.end) return;
    from = Math.max(0, from - Math.min(margin, Math.max(0, (extent.most - (to - from)) >> 1)));
    to = Math.min(total, to + margin, from + extent.most);
    const request = `${from} ${to} ${total} ${first}`;
    if (request === this.asked || to <= from) return;
    this.asked = request;
    this.isAsking = true;
    // The row that the user is typing in may be about to go.
    if (this.body.contains(document.activeElement)) Widget.of(document.activeElement)?.commit();
    const onDone = (): void => {
      this.isAsking = false;
      queueMicrotask(() => this.askForLines());
    };
    this.mesh.fire('onDataLoading', { offset: from, limit: to - from }, { onDone });
  }
}
