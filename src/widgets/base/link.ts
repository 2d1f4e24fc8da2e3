import { prop } from '../../core/property.js';

/** Old pages give a link that goes nowhere this target. */
export const NOWHERE = /^\s*javascript:\s*(void\s*\(?\s*0\s*\)?)?\s*;?\s*$/i;

const href = prop.url('The URL that it opens.');

export const LINK_ROWS = {
  href: {
    ...href,
    coerce: (url: unknown) => href.coerce(typeof url === 'string' && NOWHERE.test(url) ? null : url),
  },
  target: prop.optionalText('The window or frame that `href` opens in.'),
};
