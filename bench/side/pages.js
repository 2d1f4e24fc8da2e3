/** What each page must show: once it is loaded, and after so many clicks. */
export const PAGES = {
  form: { loaded: ['Postcode', 'clicks: 0'], clicked: (count) => [`clicks: ${count}`] },
  bound: { loaded: ['Customer 0', 'Customer 15'], clicked: (count) => [`"${count + 1}"`] },
  fill: { loaded: ['Load 1,000', 'Quantity'], clicked: () => ['Customer 0', 'Customer 15'] },
};

export function check(answer, wanted, what) {
  const missing = wanted.find((text) => !answer.includes(text));
  if (missing) throw new Error(`${what} lacks ${missing}: ${answer.slice(0, 300)}`);
}
