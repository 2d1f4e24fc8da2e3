/** Whether an element may become a row or a column for its flexible children. The parts of a table may not. */
export const canFlex = (name: string): boolean =>
  /^(div|span|p|form|main|section|article|aside|nav|header|footer)$/.test(name);
