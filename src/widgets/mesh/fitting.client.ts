import { flowOf } from '../../client/element.js';
import { Layout, type MeshWidget } from './layout.client.js';
import { Scroller } from './scroller.client.js';
import { fitColumns, hasFittedColumns, measureColumns } from './widths.client.js';

/** What a mesh has to measure after it draws, and when its size changes. */
export class Fitting {
  private readonly layout: Layout;
  private readonly scroller: Scroller;
  private start = 0;
  private pageRoom = 0;
  private mutations: MutationObserver | null = null;

  constructor(private readonly mesh: MeshWidget) {
    this.layout = mesh.state(Layout);
    this.scroller = mesh.state(Scroller);
  }

  /** Follows the mesh's element until the function that it returns is called. */
  follow(): () => void {
    const { body } = this.scroller;
    const scrolled = ({ target }: Event): void =>
      void ((target as Node).contains(body) && this.scroller.scrolled());
    const resized = (): void => this.later();
    const sizes = new ResizeObserver(() => {
      const scrolls = body.scrollHeight > body.clientHeight + 1 || body.scrollWidth > body.clientWidth + 1;
      // The keyboard must be able to scroll it. A listbox and a tree take the focus anyway.
      if (scrolls && this.mesh.is('grid')) body.tabIndex = 0;
      else body.removeAttribute('tabindex');
      this.later();
    });
    sizes.observe(body);
    sizes.observe(body.firstElementChild!);
    document.addEventListener('scroll', scrolled, { capture: true, passive: true });
    addEventListener('resize', resized);
    return () => {
      sizes.disconnect();
      this.mutations?.disconnect();
      this.mutations = null;
      document.removeEventListener('scroll', scrolled, true);
      removeEventListener('resize', resized);
    };
  }

  fit(): void {
    const { layout, mesh } = this;
    if (!this.scroller.isDrawn) return;
    const { body } = this.scroller;
    const table = body.firstElementChild as HTMLTableElement;
    const { rows, visibleRows, autopaging, extent } = mesh.props;
    const { frozen } = layout;
    const lineCount =
      mesh.props.height || (mesh.props.vflex ?? 'false') !== 'false' ? 0 : (visibleRows ?? rows);
    const isFrozen = frozen.columns + frozen.rightColumns + frozen.start + this.start > 0;
    const isFitted = hasFittedColumns(layout);
    if (!isFrozen && !lineCount && body.style.length > 0) body.style.cssText = '';
    // Most grids need none of this, and reading a size makes the browser lay the page out.
    if (!(lineCount || isFrozen || isFitted || extent || this.scroller.hasTarget)) return;
    if (!body.offsetWidth) return this.scroller.settle();
    if (isFitted && !this.mutations) {
      this.mutations = new MutationObserver(() => fitColumns(layout, table));
      this.mutations.observe(table, { subtree: true, childList: true, characterData: true });
    }
    fitColumns(layout, table);
    if (lineCount) this.showLines(body, table, lineCount);
    else body.style.removeProperty('height');
    if (isFrozen) this.freeze(body, table);
    if (autopaging && extent && extent.kind !== 'scroll') this.fillPage(body, table);
    this.scroller.settle();
  }

  // Not at once, since an observer may not change the size that it is told of.
  private later(): void {
    requestAnimationFrame(() => {
      this.scroller.remember();
      this.fit();
    });
  }

  /** The height of a usual line among the first few. */
  private lineHeight(count: number): number {
    const heights = this.layout.lines
      .slice(0, count)
      .map((line) => line.element?.getBoundingClientRect().height ?? 0);
    return heights.reduce((sum, height) => sum + height, 0) / heights.length;
  }

  private showLines(body: HTMLElement, table: HTMLTableElement, count: number): void {
    if (this.layout.first > 0 && body.style.height) return;
    const around =
      (table.tHead?.offsetHeight ?? 0) +
      (table.tFoot?.offsetHeight ?? 0) +
      body.offsetHeight -
      body.clientHeight;
    const line = this.lineHeight(count);
    body.style.height = `calc(${around + 1}px + ${count} * ${line ? `${line}px` : 'var(--z-mesh-line-height)'})`;
  }

  private freeze(body: HTMLElement, table: HTMLTableElement): void {
    const widths = measureColumns(this.layout, table);
    const { columns, rightColumns, start } = this.layout.frozen;
    const sum = (some: number[]): number => some.reduce((all, width) => all + width, 0);
    for (const name of [...body.style]) if (name.startsWith('--z-frozen')) body.style.removeProperty(name);
    for (let at = 0; at < columns; at++)
      body.style.setProperty(`--z-frozen-start-${at}`, `${sum(widths.slice(0, at))}px`);
    for (let at = 0; at < rightColumns; at++)
      body.style.setProperty(`--z-frozen-end-${at}`, `${sum(widths.slice(widths.length - at))}px`);
    if (start === this.start) return;
    this.start = start;
    body.scrollLeft = sum(widths.slice(columns, columns + start)) * flowOf(body);
  }

  private fillPage(body: HTMLElement, table: HTMLTableElement): void {
    const { height, vflex } = this.mesh.props;
    const room = body.clientHeight;
    const line = this.lineHeight(Infinity);
    // Only another height asks anew, or pages with rows of different heights would never agree.
    if (room === this.pageRoom || !line || !(height || vflex)) return;
    this.pageRoom = room;

    const around = (table.tHead?.offsetHeight ?? 0) + (table.tFoot?.offsetHeight ?? 0);
    const size = Math.floor((room - around + 1) / line);
    this.mesh.fire('onPageSize', { size: Math.max(1, size) });
  }
}
