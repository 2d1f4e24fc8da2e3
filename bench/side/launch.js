// From starting the process until the first page has arrived. Java's classes are compiled beforehand.
const LAUNCHES = 7;

export async function measureLaunch(kinds, results) {
  for (let count = 0; count < LAUNCHES; count++) {
    for (const kind of kinds) {
      const start = performance.now();
      const server = await kind.start();
      await server.visit('form');
      results.add('launch', 'form', kind.name, performance.now() - start);
      await server.stop();
    }
  }
}
