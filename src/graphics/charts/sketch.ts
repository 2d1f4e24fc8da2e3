import type { Component } from '../../core/component.js';
import { Figure, Group, Layer } from '../stage/figure.js';

type Props = Record<string, unknown>;
type FigureClass<T extends Figure> = new (props?: never) => T;

/**
 * Fills a parent with figures, reusing those that it has, in their order. So a redrawn chart sends only what
 * differs, and its rules' transitions lead from the old look to the new.
 */
export class Sketch {
  private next: Component | null;

  private constructor(private readonly parent: Component) {
    this.next = parent.children.find((child) => child instanceof Figure) ?? null;
  }

  /** Figures that `draw` does not add again are removed. */
  static draw(parent: Component, draw: (sketch: Sketch) => void): void {
    const sketch = new Sketch(parent);
    draw(sketch);
    while (sketch.next) sketch.take()!.detach();
  }

  add<T extends Figure>(type: FigureClass<T>, props: Props): T {
    const present = this.take();
    const figure = present?.constructor === type ? (present as T) : new type();
    for (const field of Object.keys(figure)) {
      const entry =
        field.startsWith('$') && !(field.slice(1) in props) && figure.table.property(field.slice(1));
      if (entry) figure.setProperty(entry.name, entry.default);
    }
    for (const [name, value] of Object.entries(props))
      figure.setProperty(name, typeof value === 'number' ? round(value) : value);
    if (figure !== present) {
      present?.detach();
      this.parent.insertBefore(figure, this.next);
    }
    return figure;
  }

  layer(props: Props, draw: (sketch: Sketch) => void): void {
    Sketch.draw(this.add(Layer, props), draw);
  }

  group(props: Props, draw: (sketch: Sketch) => void): void {
    Sketch.draw(this.add(Group, props), draw);
  }

  private take(): Component | null {
    const taken = this.next;
    do this.next = this.next?.nextSibling ?? null;
    while (this.next && !(this.next instanceof Figure));
    return taken;
  }
}

/** More digits would only lengthen the update. */
export const round = (value: number): number => Math.round(value * 100) / 100;
