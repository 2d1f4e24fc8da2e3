/** Calls `work` so many times, one after the other, and gives the results. */
export async function times(count, work) {
  const results = [];
  for (let index = 0; index < count; index++) results.push(await work(index));
  return results;
}

/** The milliseconds of CPU that a server, with all of its threads, uses during `work`. */
export async function cpuDuring(server, work) {
  const before = await server.usage();
  await work();
  return (await server.usage()).cpuMs - before.cpuMs;
}

export const leaveAll = (visitors) => times(visitors.length, (index) => visitors[index].leave());

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];
}

export const median = (values) => percentile(values, 0.5);

/** Three significant digits. */
export const figure = (value) =>
  Number(value.toPrecision(3)).toLocaleString('en-US', { maximumFractionDigits: 6 });

export function printTable(head, rows) {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n${lines.join('\n')}`);
}
