import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { WidgetNode } from '../protocol/messages.js';
import type { ComponentClass } from './define.js';

/** Below this many characters, packing saves less than it costs. */
const WORTH_PACKING = 512;

/** The wire form of a subtree that the server has let go of, in case the browser needs it again. */
export class FrozenNodes {
  private readonly text: string;
  private readonly isPacked: boolean;

  constructor(
    nodes: readonly WidgetNode[],
    /** The classes of the components, whose types the browser must know. */
    readonly classes: readonly ComponentClass[],
  ) {
    const json = JSON.stringify(nodes);
    this.isPacked = json.length >= WORTH_PACKING;
    this.text = this.isPacked ? deflateRawSync(json, { level: 1 }).toString('latin1') : json;
  }

  get nodes(): WidgetNode[] {
    const json = this.isPacked ? inflateRawSync(Buffer.from(this.text, 'latin1')).toString() : this.text;
    return JSON.parse(json) as WidgetNode[];
  }
}
