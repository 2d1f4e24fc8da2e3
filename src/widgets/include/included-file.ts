import { MissingPartException } from '../../core/errors.js';
import type { Loader } from '../../zuml/loader.js';
import type { PageDefinition } from '../../zuml/model/page-definition.js';

const PRIVATE = /\/([_.]|(web-inf|node_modules)\/)/i;

export const isHtml = (path: string): boolean => /\.html?$/i.test(path);

/**
 * A `src` may come from a user, so a file that is no page is included only where the browser could fetch it.
 * HTML may also be anywhere that is not private, and there too if the page names it literally.
 */
export function checkIncludable(loader: Loader, path: string, isLiteral: boolean): void {
  if (/\.(jsp|jspx|jsf|dsp)$/i.test(path)) {
    throw new MissingPartException(`${path} needs a Java server. Port it to a .zul or .zhtml page.`);
  }
  const folders = ['public', ...(loader.options.static ?? [])].map((folder) =>
    `/${folder}/`.replaceAll(/\/(\.?\/)+/g, '/'),
  );
  const isOpen = !PRIVATE.test(path) && (isHtml(path) || folders.some((folder) => path.startsWith(folder)));
  if (isOpen || (isHtml(path) && isLiteral)) return;
  throw new MissingPartException(
    `${path} cannot be included: it is no page, and is not in public/ or a folder of the setting "static".`,
  );
}

/** An HTML file is read as XHTML where it is well-formed, and is otherwise shown as it is. */
export function readHtml(loader: Loader, path: string): PageDefinition | string {
  try {
    return loader.pages.at(path);
  } catch (error) {
    const { text } = loader.files.read(path);
    // These are the marks of ZUML, whose mistakes the author wants to hear of, and whose scripts must stay here.
    if (/xmlns:|<zscript|<zk\b|<\?(?!xml\s)/.test(text)) throw error;
    return text;
  }
}
