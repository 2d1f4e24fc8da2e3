import { readFile } from 'node:fs/promises';
import type * as ServerCanvas from '@napi-rs/canvas';
import type { Component } from '../../core/component.js';
import { messageOf, UiException } from '../../core/errors.js';
import { wireValue } from '../../core/render.js';
import { shownSubtree } from '../../core/walk.js';
import { AImage } from '../../widgets/transfer/media.js';
import { loaderOf } from '../../zuml/current-loader.js';
import { Animation } from '../animation/animation.js';
import { parseSheet } from '../animation/sheet.js';
import { Animator } from '../scene/animator.js';
import { FIGURE_KINDS } from '../scene/kinds.js';
import { SceneNode } from '../scene/node.js';
import { Painter } from '../scene/painter.js';
import { Palette, type Context, type Picture, type Platform } from '../scene/surface.js';
import { Figure } from './figure.js';
import { themeColor } from './light-theme.js';
import { Image } from './shapes.js';
import type { Stage } from './stage.js';

export interface PngOptions {
  /** In the stage's pixels. By default its own, where that is given in px. */
  width?: number;
  height?: number;
  /** The picture's pixels to one of the stage's: 2 for print or a dense screen. */
  density?: number;
  /** By default it is transparent. */
  background?: string;
}

const MOST_PIXELS = 100_000_000;
const FONTS = 'Inter, "Segoe UI", Roboto, Helvetica, Arial, "Liberation Sans", "DejaVu Sans", sans-serif';

export function pixelsOf(length: string | null): number | undefined {
  return length !== null && /^\d+(\.\d+)?(px)?$/.test(length.trim()) ? parseFloat(length) : undefined;
}

async function loadCanvas(): Promise<typeof ServerCanvas> {
  try {
    return await import('@napi-rs/canvas');
  } catch (error) {
    const advice = 'Run "npm install @napi-rs/canvas", or let the browser draw it with saveAsImage().';
    throw new UiException(`Drawing a stage on the server needs the package @napi-rs/canvas. ${advice}`, {
      cause: error,
    });
  }
}

/** The server fetches nothing: a picture is its `content`, a data URL, or a file of the web root. */
async function bytesOf(image: Image): Promise<Buffer> {
  const { content, src, desktop } = image;
  if (content) return content.byteData;
  const [, type, data] = /^data:([^,]*),(.*)$/s.exec(src!) ?? [];
  if (data !== undefined)
    return Buffer.from(decodeURIComponent(data), type!.endsWith('base64') ? 'base64' : 'utf8');
  if (!desktop || /^(\w+:|\/\/)/.test(src!))
    throw new UiException('it is not in the web root. Give it as "content"');
  const { files } = loaderOf(desktop);
  return readFile(files.absolute(files.locate(src!.replace(/[?#].*/, ''), [desktop.requestPath])));
}

function addNodes(parent: Component, nodes: SceneNode[], images: Map<SceneNode, Image>): SceneNode[] {
  for (const child of parent._ownedPage?.roots ?? parent._children ?? []) {
    const kind = child instanceof Figure && FIGURE_KINDS.find((one) => child.table.is(one));
    if (!kind) {
      if (child.visible) addNodes(child, nodes, images);
      continue;
    }
    const sent = [...child.table.sentBySlot.values()].filter(({ name }) => name !== 'content');
    const node = new SceneNode(
      kind,
      Object.fromEntries(sent.map((one) => [one.name, wireValue(child, one)])),
    );
    if (node.children) node.setChildren(addNodes(child, [], images));
    if (child instanceof Image && (child.src ?? child.content)) images.set(node, child);
    nodes.push(node);
  }
  return nodes;
}

export async function renderPng(stage: Stage, options: PngOptions): Promise<AImage> {
  const { width = pixelsOf(stage.width) ?? 0, height = pixelsOf(stage.height) ?? 0, density = 1 } = options;
  const [across, down] = [Math.round(width * density), Math.round(height * density)];
  if (!(across > 0 && down > 0 && across * down <= MOST_PIXELS))
    throw new UiException(
      `A picture cannot be ${across} by ${down} pixels. Give the stage or toPng() a width and a height in px.`,
    );
  // The components are read before anything is awaited, so the picture is of one moment.
  const images = new Map<SceneNode, Image>();
  const root = new SceneNode('stage', { id: stage.id, sclass: stage.sclass });
  root.setChildren(addNodes(stage, [], images));
  const sheets = [...shownSubtree(stage)].flatMap((one) =>
    one instanceof Animation && one.content ? [parseSheet(one.content)] : [],
  );

  const { createCanvas, loadImage, Path2D } = await loadCanvas();
  const pictures = new Map<SceneNode, Picture>();
  for (const [node, image] of images) {
    try {
      pictures.set(node, (await loadImage(await bytesOf(image))) as unknown as Picture);
    } catch (error) {
      throw new UiException(
        `The picture ${image.content?.name ?? image.src!.slice(0, 80)} cannot be drawn: ${messageOf(error)}.`,
      );
    }
  }
  // That canvas has the browser's methods under types of its own.
  const platform: Platform = {
    scratch: createCanvas(1, 1).getContext('2d') as unknown as Context,
    fontFamily: FONTS,
    makePath: (data) => (data ? new Path2D(data) : new Path2D()),
    themeColor,
    pictureOf: (node) => pictures.get(node) ?? null,
  };
  const palette = new Palette(platform);
  // The code of an eval() is for the browser.
  const animator = new Animator({ skipsMotion: true, run: () => undefined }, palette);
  animator.setSheets(sheets);
  for (const node of root.subtree()) animator.load(node);

  const canvas = createCanvas(across, down);
  const context = canvas.getContext('2d') as unknown as Context;
  context.fillStyle = palette.resolve(options.background ?? 'transparent');
  context.fillRect(0, 0, across, down);
  for (const layer of root.stack) new Painter(context, platform, palette, density).paintLayer(layer);
  return new AImage(`${stage.id || 'stage'}.png`, await canvas.encode('png'));
}
