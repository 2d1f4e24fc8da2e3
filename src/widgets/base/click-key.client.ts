/** Lets Enter and Space click an element that is neither a button nor a link. */
export function clickOnKey(event: KeyboardEvent): void {
  const element = event.currentTarget as HTMLElement;
  if (event.target !== element || element.matches('[href]') || (event.key !== 'Enter' && event.key !== ' '))
    return;
  event.preventDefault();
  element.click();
}
