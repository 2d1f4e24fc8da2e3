/** Calls `work` so many times, one after the other, and gives the results. */
export async function times(count, work) {
  const results = [];
  for (let index = 0; index < count; index++) results.push(await work(index));
  return results;
}

const AT_ONCE = 4;

/** The same for several users at once. Each has the indexes of one remainder, so no two share a page. */
export async function together(count, work) {
  const results = [];
  const user = async (_, first) => {
    for (let index = first; index < count; index += AT_ONCE) results[index] = await work(index);
  };
  await Promise.all(Array.from({ length: AT_ONCE }, user));
  return results;
}

/** The milliseconds of CPU that a server, with all of its threads, uses during `work`. */
export async function cpuDuring(server, work) {
  const before = await server.usage();
  await work();
  return (await server.usage()).cpuMs - before.cpuMs;
}

export const leaveAll = (visitors) => together(visitors.length, (index) => visitors[index].leave());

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
