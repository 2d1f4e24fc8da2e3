const DIRECTIONS: Record<string, [x: number, y: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The way that an arrow key points on the screen, or nothing for another key. */
export const directionOf = (event: KeyboardEvent): [x: number, y: number] | undefined =>
  event.altKey || event.ctrlKey || event.metaKey ? undefined : DIRECTIONS[event.key];

/** How many pixels one press of an arrow key moves or sizes. */
export const stepOf = (event: KeyboardEvent): number => (event.shiftKey ? 50 : 10);

/** Elements that have their own use for a click. */
const CONTROLS = 'a, button, input, label, select, textarea, [tabindex]:not([tabindex="-1"])';

/** Whether the event comes from a control inside this bar. */
export function isOnControl(bar: Element, { target }: Event): boolean {
  const control = (target as Element).closest(CONTROLS);
  return control !== null && bar.contains(control);
}
