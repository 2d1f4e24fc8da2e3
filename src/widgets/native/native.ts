import { define } from '../../core/define.js';
import { prop } from '../../core/property.js';
import { HtmlTag } from './html-tag.js';

/**
 * Plain markup around its children. One stands for a whole run of elements in the `native` namespace.
 * What code gives it is shown as it is, scripts included, so put every value through `escapeHtml`.
 */
export class HtmlNativeComponent extends define(HtmlTag, {
  view: 'native',
  native: true,
  properties: {
    prologContent: prop.text('The HTML before its children.', { internal: true }),
    epilogContent: prop.text('The HTML after its children.', { internal: true }),
    piece: prop.flag("Whether it is only a piece of its parent's HTML, between two components.", {
      internal: true,
    }),
  },
}) {
  constructor(tag?: string | object | null, prolog?: string | null, epilog?: string | null) {
    super(
      typeof tag === 'object' && tag ? tag : { htmlTag: tag, prologContent: prolog, epilogContent: epilog },
    );
  }
}
