// Loaded into each measured server: on SIGUSR2 it prints its memory, after a collection.
process.on('SIGUSR2', () => {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external, rss } = process.memoryUsage();
  console.log(`memory ${JSON.stringify({ live: heapUsed + external, rss })}`);
});
