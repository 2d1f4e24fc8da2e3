// Every subject shows numbered texts, so that one check serves all: are they all there, and in which order?

export const TEXT = /#\d{6}/g;

export const sortedTexts = (count) =>
  Array.from({ length: count }, (_, index) => `#${String(index).padStart(6, '0')}`);

/** In the same random order on every run. */
export function shuffled(items) {
  const result = [...items];
  for (let index = result.length - 1, seed = 1; index > 0; index--) {
    seed = (seed * 48_271) % 2_147_483_647;
    const other = seed % (index + 1);
    [result[index], result[other]] = [result[other], result[index]];
  }
  return result;
}

export const compareTexts = (first, second) => (first < second ? -1 : Number(first > second));

/** The texts of a component and its descendants, in document order. */
export function textsIn(root) {
  const texts = [];
  for (const waiting = [root]; waiting.length > 0;) {
    const component = waiting.pop();
    if (component.listModel) return component.listModel.toArray();
    const text = component.firstChild ? null : (component.label ?? component.value);
    if (text?.startsWith('#')) texts.push(text);
    for (let child = component.lastChild; child; child = child.previousSibling) waiting.push(child);
  }
  return texts;
}
