// What an open, connected page keeps on the heap, with its session. `fill` is measured once it is filled.
import { leaveAll, together } from './measuring.js';

const ROUNDS = 3;
const COUNTS = { form: 1000, bound: 200, fill: 200 };

export async function measureHeap(servers, results) {
  for (let round = 0; round < ROUNDS; round++) {
    for (const server of servers) {
      for (const page of server.pages) {
        const before = await server.usage({ collect: true });
        const visitors = await together(COUNTS[page], async () => {
          const visitor = await (await server.visit(page)).connect();
          return page === 'fill' ? visitor.click() : visitor;
        });
        const after = await server.usage({ collect: true });
        results.add('heap', page, server.name, (after.heapBytes - before.heapBytes) / COUNTS[page] / 1000);
        await leaveAll(visitors);
      }
    }
  }
}
