import type { MarkupExtension } from '../zuml/extension.js';
import { afterChildren, beforeChildren, BindComposer } from './compose.js';
import { shadowElements } from './shadow/elements.js';

/** What data binding adds to the markup language. */
export const dataBinding: MarkupExtension = {
  classes: { 'org.zkoss.bind.BindComposer': BindComposer },
  shadowElements,
  beforeChildren,
  afterChildren,
};
