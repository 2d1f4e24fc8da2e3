import { RESUME_PARAMETER, type Json } from '../protocol/messages.js';
import { boot } from './boot.js';
import { collectInput, restoreInput, type Entered } from './typed-input.js';

// Loading the page anew in place of a desktop that is lost, with the user's work carried over.

const STORAGE_KEY = 'zelkova.resume';

interface Kept {
  url: string;
  state: Json;
  entered: Entered[];
}

/** Returns false if the work cannot be kept, in which case the page stays. */
export function resume(): boolean {
  try {
    const kept: Kept = { url: location.href, state: history.state as Json, entered: collectInput() };
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(kept));
  } catch {
    // Storage is full or forbidden.
    return false;
  }
  const { pathname, search } = location;
  location.replace(
    `${location.origin}${pathname}${search ? `${search}&` : '?'}${RESUME_PARAMETER}=${boot.desktop}`,
  );
  return true;
}

/** If this page was loaded that way, puts its URL right, and returns the function that enters the user's input again. */
export function finishResuming(): (() => void) | null {
  if (!location.search.includes(`${RESUME_PARAMETER}=`)) return null;
  const kept = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? 'null') as Kept | null;
  sessionStorage.removeItem(STORAGE_KEY);
  if (!kept) return null;
  history.replaceState(kept.state, '', kept.url);
  return () => restoreInput(kept.entered);
}
