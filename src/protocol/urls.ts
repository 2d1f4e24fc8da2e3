const SAFE_SCHEMES = new Set(['http', 'https', 'mailto', 'tel', 'sms', 'ftp']);
const INERT_DATA = /^data:(image|audio|video)\//i;

/** Whether following or loading the URL cannot run script. `media` also admits inline pictures and sounds. */
export function isSafeUrl(url: string, media = false): boolean {
  // Browsers skip control characters and spaces when they read a scheme.
  const compact = url.replaceAll(/[\0- ]/g, '');
  if (compact === 'about:blank' || compact === 'about:invalid') return true;
  const scheme = /^([a-z][a-z\d+.-]*):/i.exec(compact)?.[1];
  return (
    scheme === undefined || SAFE_SCHEMES.has(scheme.toLowerCase()) || (media && INERT_DATA.test(compact))
  );
}

/** Whether it is `javascript:;` or the like, which old pages write for a link that goes nowhere. */
export const goesNowhere = (url: string): boolean =>
  /^\s*javascript:\s*(void\s*\(?\s*0\s*\)?)?\s*;?\s*$/i.test(url);

/** The attributes of HTML and SVG that hold a URL. */
export const URL_ATTRIBUTES = /^(href|xlink:href|src|action|formaction|poster|data|cite|ping|background)$/i;

/** Whether giving an element this attribute cannot run script. Event attributes are for the caller to judge. */
export function isSafeAttribute(name: string, value: string): boolean {
  if (name.toLowerCase() === 'srcdoc') return false;
  return !URL_ATTRIBUTES.test(name) || isSafeUrl(value, /^(src|poster)$/i.test(name));
}
