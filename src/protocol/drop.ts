/** Whether a component with that `droppable` takes one with that `draggable`. */
export function takesDrop(droppable: string, draggable: string): boolean {
  if (droppable === 'false' || draggable === 'false') return false;
  return droppable === 'true' || droppable.split(/[\s,]+/).includes(draggable);
}
