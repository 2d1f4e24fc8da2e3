import { currentDesktop } from '../core/current.js';
import type { Desktop } from '../core/desktop.js';
import type { Loader } from './loader.js';

export function loaderOf(desktop: Desktop): Loader {
  return desktop.webApp.uiFactory as Loader;
}

/** `what` names the caller, for the error outside a desktop. */
export function currentLoader(what: string): Loader {
  return loaderOf(currentDesktop(what));
}
