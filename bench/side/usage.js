// Loaded into a Node server ahead of its own code. It tells the benchmark the CPU time and the heap in use.
process.on('message', ({ collect }) => {
  if (collect) for (let pass = 0; pass < 2; pass++) globalThis.gc();
  const { user, system } = process.cpuUsage();
  // Buffers lie outside V8's heap, and count as well.
  const { heapUsed, external } = collect ? process.memoryUsage() : {};
  process.send({ cpuMs: (user + system) / 1000, heapBytes: heapUsed + external });
});
process.on('disconnect', () => process.exit());
