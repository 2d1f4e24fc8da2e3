import { compile } from '../../client/scripts.js';
import type { Widget } from '../../client/widget.js';
import { Animator, type AnimatorHost } from '../scene/animator.js';
import { shapeAt } from '../scene/hit.js';
import type { SceneNode } from '../scene/node.js';
import { Painter } from '../scene/painter.js';
import { Palette } from '../scene/surface.js';
import { Links } from './links.client.js';
import { BrowserPlatform } from './platform.client.js';

const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');

/** A stage's canvases, one for each layer. It asks for a frame only while something changes. */
export class Canvases implements AnimatorHost {
  readonly platform = new BrowserPlatform(({ layer }) => {
    if (layer) layer.isDirty = true;
    this.wake();
  });
  private readonly palette = new Palette(this.platform);
  readonly animator = new Animator(this, this.palette);
  private readonly links: Links;
  /** Called when figures may have come or gone. */
  onRestructured?: () => void;
  private holder: HTMLElement | null = null;
  private readonly canvases = new Map<SceneNode, HTMLCanvasElement>();
  private size = { width: 0, height: 0, density: 1 };
  private frame = 0;
  private isReceiving = false;
  skipsMotion = reducedMotion.matches;

  constructor(widget: Widget) {
    this.links = new Links(widget, this.animator, () => this.received());
  }

  /** The stage's node, with all that the server has sent. */
  get root(): SceneNode {
    this.sync();
    return this.links.root;
  }

  run(code: string, { attrs, motion }: SceneNode, event: unknown): unknown {
    try {
      const scale = [attrs.scaleX, attrs.scaleY];
      return compile(['attrs', 'event', 'vars'], `return (${code}\n)`)(
        { ...attrs, scale },
        event,
        motion!.vars,
      );
    } catch (error) {
      reportError(error);
      return undefined;
    }
  }

  shapeAt(x: number, y: number): SceneNode | null {
    const { width, height } = this.size;
    return x >= 0 && y >= 0 && x < width && y < height ? shapeAt(this.root, x, y, this.platform) : null;
  }

  /** Draws into the holder until the signal says otherwise. */
  show(holder: HTMLElement, probe: HTMLElement, signal: AbortSignal): void {
    this.holder = holder;
    this.platform.probe = probe;
    const restyle = (): void => {
      this.palette.clear();
      for (const node of this.root.subtree()) node.set('fontFamily', node.attrs.fontFamily);
      this.wake();
    };
    // The holder's colour is the theme's, and has a transition only so that a change of theme is heard.
    holder.addEventListener('transitionend', restyle, { signal });
    document.fonts.addEventListener('loadingdone', restyle, { signal });
    const observer = new ResizeObserver(() => this.resize());
    observer.observe(holder);
    const followDensity = (): void => {
      this.resize();
      matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', followDensity, {
        signal,
        once: true,
      });
    };
    signal.addEventListener('abort', () => {
      observer.disconnect();
      if (this.holder === holder) this.holder = null;
    });
    this.palette.clear();
    followDensity();
  }

  wake(): void {
    this.frame ||= requestAnimationFrame((time) => {
      this.frame = 0;
      this.draw(time);
    });
  }

  /** All layers in one picture. It is null if the stage has no size, or shows a picture from another site. */
  async toPng(): Promise<Blob | null> {
    this.resize();
    const { width, height, density } = this.size;
    try {
      const whole = new OffscreenCanvas(Math.round(width * density), Math.round(height * density));
      for (const layer of this.root.stack) whole.getContext('2d')!.drawImage(this.canvases.get(layer)!, 0, 0);
      return await whole.convertToBlob();
    } catch {
      return null;
    }
  }

  /** Rules take hold when the update ends, and not with the next frame, which a hidden tab may wait long for. */
  private received(): void {
    if (this.isReceiving) return;
    this.isReceiving = true;
    this.skipsMotion = reducedMotion.matches;
    queueMicrotask(() => {
      this.isReceiving = false;
      if (this.holder) this.sync();
      this.wake();
    });
  }

  private sync(): void {
    this.skipsMotion = reducedMotion.matches;
    if (this.links.sync()) this.onRestructured?.();
  }

  private resize(): void {
    const { holder } = this;
    this.size = {
      width: holder?.clientWidth ?? 0,
      height: holder?.clientHeight ?? 0,
      density: devicePixelRatio,
    };
    this.draw(null);
  }

  private draw(time: number | null): void {
    const { holder, canvases, animator } = this;
    if (!holder) return;
    const layers = this.root.stack;
    // A hidden stage rests, and gives its pixels back, until it has a size again.
    if (!this.size.width || !this.size.height) {
      canvases.clear();
      return holder.replaceChildren();
    }
    if (time !== null) animator.advance(time);
    for (const layer of canvases.keys()) if (!layers.includes(layer)) canvases.delete(layer);
    const shown = layers.map((layer) => this.paint(layer));
    if (
      shown.length !== holder.children.length ||
      shown.some((canvas, index) => canvas !== holder.children[index])
    )
      holder.replaceChildren(...shown);
    if (animator.isPlaying) this.wake();
  }

  private paint(layer: SceneNode): HTMLCanvasElement {
    const { density } = this.size;
    const [width, height] = [Math.round(this.size.width * density), Math.round(this.size.height * density)];
    let canvas = this.canvases.get(layer);
    if (!canvas) this.canvases.set(layer, (canvas = document.createElement('canvas')));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    else if (!layer.isDirty) return canvas;
    const context = canvas.getContext('2d')!;
    layer.isDirty = false;
    context.resetTransform();
    context.clearRect(0, 0, width, height);
    new Painter(context, this.platform, this.palette, density).paintLayer(layer);
    return canvas;
  }
}
