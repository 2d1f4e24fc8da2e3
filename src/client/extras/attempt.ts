/** A mistake in a page's script is reported, and stops nothing else. */
export function attempt(work: () => unknown): void {
  try {
    work();
  } catch (error) {
    reportError(error);
  }
}
