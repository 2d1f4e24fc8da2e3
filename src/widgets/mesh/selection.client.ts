import { fireKey } from '../../client/dom-events.js';
import { Widget } from '../../client/widget.js';
import { setOpen } from './cells.client.js';
import { childOf, isGroup, Layout, refresh, rowOf, type MeshWidget } from './layout.client.js';
import { Scroller } from './scroller.client.js';

type Change = 'add' | 'remove' | undefined;
type Modifiers = Pick<MouseEvent, 'altKey' | 'ctrlKey' | 'shiftKey' | 'metaKey'>;

const CONTROLS = 'button, input, textarea, select, a, label';
const TYPING_MS = 800;

export const isFree = ({ props }: Widget): boolean => Boolean(props.selectable && !props.disabled);
export const isBranch = (line: Widget): boolean => isGroup(line) || childOf(line, 'treechildren') !== null;
const isCommand = (event: Modifiers): boolean => event.ctrlKey || event.metaKey;

/** Selecting by mouse and keyboard. The table keeps the focus, and one of its lines is the active one. */
export class Selection {
  private readonly layout: Layout;
  private readonly scroller: Scroller;
  /** What the user has done, shown until the server has answered. */
  private readonly expected = new Map<Widget, boolean>();
  private waiting = 0;
  private activeLine: Widget | undefined;
  /** The active line's place, for when it has been scrolled away. */
  private activeIndex = -1;
  private rangeStart = -1;
  private typed = { text: '', at: 0 };

  constructor(private readonly mesh: MeshWidget) {
    this.layout = mesh.state(Layout);
    this.scroller = mesh.state(Scroller);
  }

  get active(): Widget | undefined {
    const { activeLine, layout } = this;
    return activeLine && layout.indexOf(activeLine) >= 0 ? activeLine : undefined;
  }

  /** What the box that selects all shows. */
  get coverage(): MeshWidget['props']['coverage'] {
    const { extent, coverage } = this.mesh.props;
    if ((extent && extent.kind !== 'slice') || coverage === 'unknown') return coverage;
    const free = this.layout.allLines.filter(isFree);
    const count = free.filter((line) => this.has(line)).length;
    return count === 0 ? 'none' : count === free.length ? 'all' : 'some';
  }

  has(line: Widget): boolean {
    return this.expected.get(line) ?? Boolean(line.props.selected);
  }

  activate(index: number): void {
    const line = this.layout.lineAt(index);
    for (const one of [this.activeLine, line]) if (one) refresh(rowOf(one));
    [this.activeLine, this.activeIndex] = [line, index];
    refresh(this.mesh);
  }

  /** The server has selected another line, which the keys are to go on from. */
  forget(): void {
    this.rangeStart = -1;
    this.activate(-1);
  }

  focused(): void {
    const { lines, first } = this.layout;
    if (this.activeIndex < 0)
      this.activate(
        first +
          Math.max(
            0,
            lines.findIndex((line) => this.has(line)),
          ),
      );
  }

  selectAll(isSelected: boolean, event: Modifiers): void {
    this.send([0, this.layout.total], isSelected ? 'add' : 'remove', event);
  }

  click(event: MouseEvent): void {
    const target = event.target as Element;
    const line = Widget.of(target)?.closest('item');
    const { checkmarkDeselectOthers, rightSelect, nonselectableTags, disabled } = this.mesh.props;
    if (line?.closest('mesh') !== this.mesh || disabled || line.props.disabled) return;
    const isCheck = target.matches('.z-mesh-check');
    if (isCheck) {
      target.closest('table')!.focus({ preventScroll: true });
      refresh(rowOf(line));
    } else {
      const tags =
        nonselectableTags?.match(/[a-z][a-z\d]*|\*/gi)?.join() ??
        (nonselectableTags === null ? CONTROLS : 'x');
      if (line.element?.contains(target.closest(`${tags}, [popover], dialog`))) return;
    }
    const index = this.layout.indexOf(line);
    this.activate(index);
    const toggles = this.isChecking && (isCheck || !checkmarkDeselectOthers);
    if (event.type === 'contextmenu')
      return rightSelect && !this.has(line) ? this.choose(index, toggles, event) : undefined;
    if (isGroup(line) && !line.props.selectable) return setOpen(line, !line.props.open);
    this.choose(index, isCommand(event) || toggles, event);
  }

  key(event: KeyboardEvent): void {
    const [target, table] = [event.target, event.currentTarget] as [HTMLElement, HTMLElement];
    // A line that can be dragged takes the focus itself.
    const isOurs = target.matches('table, tbody, .z-mesh-line') && target.closest('table') === table;
    if (!isOurs || event.altKey || event.defaultPrevented || this.mesh.props.disabled) return;
    this.focused();
    const { layout, active } = this;
    const [from, to] = layout.reach;
    const at = active ? layout.indexOf(active) : this.activeIndex;
    const isRtl = table.matches(':dir(rtl)');
    const page = (): number => Math.max(1, this.scroller.linesInView - 2);
    // With nothing selected, the first arrow selects the line that has the ring.
    const step =
      active && !this.has(active) && this.rangeStart < 0 && !this.isChecking && isFree(active) ? 0 : 1;
    const actions: Record<string, () => unknown> = {
      ArrowDown: () => this.moveTo(at + step, 1, event),
      ArrowUp: () => this.moveTo(at - step, -1, event),
      PageDown: () => this.moveTo(at + page(), -1, event),
      PageUp: () => this.moveTo(at - page(), 1, event),
      Home: () => this.moveTo(from, 1, event),
      End: () => this.moveTo(to - 1, -1, event),
      [isRtl ? 'ArrowLeft' : 'ArrowRight']: () => this.descend(at, event),
      [isRtl ? 'ArrowRight' : 'ArrowLeft']: () => this.ascend(at, event),
      ' ': () =>
        this.isTyping ? this.type(' ', at, event) : this.choose(at, this.mesh.props.multiple, event),
      Enter: () => this.enter(event),
    };
    const isAll =
      isCommand(event) && event.key === 'a' && this.mesh.props.multiple && this.coverage !== 'unknown';
    const isLetter = event.key.length === 1 && !isCommand(event);
    const action =
      actions[event.key] ??
      (isAll ? () => this.selectAll(true, event) : isLetter ? () => this.type(event.key, at, event) : null);
    if (!action || action() === false) return;
    event.preventDefault();
    if (event.key !== 'Enter') table.focus({ preventScroll: true });
  }

  /** With check boxes, moving about leaves the selection alone. */
  private get isChecking(): boolean {
    return this.mesh.props.multiple && this.mesh.props.checkmark;
  }

  private get isTyping(): boolean {
    return performance.now() - this.typed.at < TYPING_MS && this.typed.text !== '';
  }

  private moveTo(wanted: number, direction: 1 | -1, event: Modifiers): void {
    const [from, to] = this.layout.reach;
    let index = Math.max(from, Math.min(wanted, to - 1));
    while (this.layout.lineAt(index)?.props.disabled) index += direction;
    if (index < from || index >= to) return;
    // A key that is held down goes on from here, also before the line has come.

    this.activate(index);
    this.scroller.reveal(index, true, () => {
      this.activate(index);
      if (event.shiftKey || !(isCommand(event) || this.isChecking)) this.choose(index, false, event);
    });
  }

  private descend(at: number, event: Modifiers): boolean {
    const { active } = this;
    if (!active || !isBranch(active)) return false;
    if (!active.props.open) setOpen(active, true);
    else if (isGroup(active) || childOf(active, 'treechildren')!.first) this.moveTo(at + 1, 1, event);
    return true;
  }

  private ascend(at: number, event: Modifiers): boolean {
    const { active, layout } = this;
    const parent = active?.parent?.closest('treeitem');
    if (active && isBranch(active) && active.props.open) setOpen(active, false);
    else if (parent?.closest('mesh') !== this.mesh) return false;
    else
      this.moveTo(
        layout.indexOf(parent) >= 0 ? layout.indexOf(parent) : Number(parent.props.line ?? at),
        1,
        event,
      );
    return true;
  }

  private enter(event: KeyboardEvent): boolean {
    const { active } = this;
    const listener = active && [rowOf(active), active].find((one) => one.listens('onOK'));
    if (listener) fireKey(listener, 'onOK', event);
    return Boolean(listener);
  }

  /** Goes to the next rendered line that starts with what is being typed. */
  private type(letter: string, at: number, event: Modifiers): void {
    const text = (this.isTyping ? this.typed.text : '') + letter.toLowerCase();
    const { lines, first } = this.layout;
    const start = Math.max(0, at - first + Number(text.length === 1));
    const match = [...lines.slice(start), ...lines.slice(0, start)].find(
      (line) => !line.props.disabled && line.element?.textContent.trim().toLowerCase().startsWith(text),
    );
    const { altKey, ctrlKey, metaKey } = event;
    if (match) this.moveTo(this.layout.indexOf(match), 1, { altKey, ctrlKey, metaKey, shiftKey: false });
    this.typed = { text, at: performance.now() };
  }

  private choose(index: number, toggles: boolean, event: Modifiers): void {
    const line = this.layout.lineAt(index);
    const { multiple } = this.mesh.props;
    if (!line) return;
    if (multiple && event.shiftKey && this.rangeStart >= 0) {
      const range: [number, number] = [
        Math.min(index, this.rangeStart),
        Math.max(index, this.rangeStart) + 1,
      ];
      return this.send(range, toggles || this.isChecking ? 'add' : undefined, event, line);
    }
    this.rangeStart = index;
    if (!isFree(line)) return;
    if (toggles) this.send(line, this.has(line) ? 'remove' : 'add', event, line);
    else if (multiple || !this.has(line)) this.send(line, undefined, event, line);
  }

  private send(what: Widget | [number, number], change: Change, event: Modifiers, reference?: Widget): void {
    const { layout, mesh } = this;
    const isRange = Array.isArray(what);
    for (const line of layout.lines) {
      const index = layout.indexOf(line);
      const isMeant = isRange ? index >= what[0] && index < what[1] && isFree(line) : line === what;
      const stays = mesh.props.multiple && (change !== undefined || !isFree(line));
      const selected = isMeant ? change !== 'remove' : stays && this.has(line);
      if (selected !== this.has(line)) refresh(rowOf(line));
      this.expected.set(line, selected);
    }
    refresh(mesh);
    const keys = [event.altKey, event.ctrlKey, event.shiftKey, event.metaKey].reduce(
      (sum, down, bit) => sum | (Number(down) << bit),
      0,
    );
    const chosen = isRange ? { range: { from: what[0], to: what[1] } } : { items: [what.key] };
    this.waiting++;
    mesh.fire(
      'onSelect',
      { ...chosen, change, keys, reference: reference?.key },
      { toServer: true, onDone: () => this.answered() },
    );
  }

  private answered(): void {
    if (--this.waiting > 0) return;
    for (const [line, selected] of this.expected) if (selected !== line.props.selected) refresh(rowOf(line));
    this.expected.clear();
    refresh(this.mesh);
  }
}
