import { resolveUrl } from '../../client/boot.js';
import { Dots } from '../scene/dots.js';
import type { SceneNode } from '../scene/node.js';
import type { Picture, Platform } from '../scene/surface.js';

const scratch = Object.assign(document.createElement('canvas'), { width: 1, height: 1 }).getContext('2d', {
  willReadFrequently: true,
})!;

export class BrowserPlatform implements Platform {
  readonly scratch = scratch;
  /** An element inside the stage, through which the page's styles are read. */
  probe: HTMLElement | null = null;
  private dots?: Dots;
  private readonly pictures = new WeakMap<SceneNode, { url: string; picture: HTMLImageElement }>();

  constructor(private readonly onPictureLoaded: (node: SceneNode) => void) {}

  get fontFamily(): string {
    return (this.probe && getComputedStyle(this.probe).fontFamily) || 'sans-serif';
  }

  makePath(data?: string): Path2D {
    return new Path2D(data);
  }

  dotsFor(width: number, height: number): Dots {
    const { canvas } = this.dots?.sheet ?? {};
    if (canvas?.width !== width || canvas.height !== height)
      this.dots = new Dots(
        Object.assign(document.createElement('canvas'), { width, height }).getContext('2d')!,
      );
    return this.dots!;
  }

  themeColor(color: string): string {
    const { probe } = this;
    if (!probe) return 'transparent';
    probe.style.color = color;
    const computed = getComputedStyle(probe).color;
    probe.style.color = '';
    return computed;
  }

  pictureOf(node: SceneNode): Picture | null {
    const url = node.attrs.content ?? node.attrs.src;
    if (!url) return null;
    if (this.pictures.get(node)?.url !== url) {
      const picture = Object.assign(new Image(), {
        src: resolveUrl(url),
        onload: () => this.onPictureLoaded(node),
      });
      this.pictures.set(node, { url, picture });
    }
    const { picture } = this.pictures.get(node)!;
    return picture.complete && picture.naturalWidth > 0 ? picture : null;
  }
}
