import { prop } from '../../core/property.js';

export const LINK_ROWS = {
  href: prop.url('The URL that it opens.'),
  target: prop.optionalText('The window or frame that `href` opens in.'),
};
