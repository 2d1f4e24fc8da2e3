import { Widget } from '../../client/widget.js';
import { takesDrop } from '../../protocol/drop.js';
import type { Json } from '../../protocol/messages.js';
import './drop.css';

/** One component on its way to another, whether by pointer or by keyboard. */
export class Move {
  target: Widget | null = null;
  /** Says what is moving. It has to stand inside a modal window to be seen and heard there. */
  readonly ghost = document.createElement('div');
  private readonly source: HTMLElement;

  constructor(readonly dragged: Widget) {
    this.source = dragged.element!;
    this.source.dataset.dragged = '';
    this.ghost.className = 'z-drag-ghost';
    this.ghost.popover = 'manual';
    (this.source.closest(':modal') ?? document.body).append(this.ghost);
    this.ghost.showPopover();
  }

  accepts(widget: Widget): boolean {
    const { droppable = 'false', disabled } = widget.props;
    const isOwnPart = !widget.element || this.source.contains(widget.element);
    return !isOwnPart && !disabled && takesDrop(droppable as string, this.dragged.props.draggable as string);
  }

  /** The nearest widget around an element that takes the drop. */
  targetAt(element: Element | null): Widget | null {
    if (this.source.contains(element)) return null;
    let widget = Widget.of(element);
    while (widget && !this.accepts(widget)) widget = widget.parent;
    return widget;
  }

  aim(target: Widget | null): void {
    delete this.target?.element?.dataset.dropTarget;
    this.target = target;
    if (target?.element) target.element.dataset.dropTarget = '';
    this.ghost.classList.toggle('z-drop-allow', target !== null);
  }

  /** With data, it is dropped on its target. */
  end(data?: Record<string, Json>): void {
    const { target } = this;
    this.aim(null);
    this.ghost.remove();
    delete this.source.dataset.dragged;
    if (data && target?.element && this.dragged.element)
      target.fire('onDrop', { ...data, dragged: this.dragged.key });
  }
}

const MOST_CHARACTERS = 60;

/** A few words that tell the user which widget this is. */
export function nameOf({ element }: Widget): string {
  const text =
    element?.ariaLabel || element?.innerText || element?.getAttribute('alt') || element?.title || '';
  return text.trim().replaceAll(/\s+/g, ' ').slice(0, MOST_CHARACTERS);
}
