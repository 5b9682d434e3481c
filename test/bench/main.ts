/** `npm run bench` runs every suite; `npm run bench -- NAME [ARGUMENTS]` runs one. */
type Suite = { run(args: string[]): Promise<void> };

const suites: Record<string, () => Promise<Suite>> = {
  discord: () => import('./discord.ts'),
  engine: () => import('./engine.ts'),
  load: () => import('./load.ts'),
  standings: () => import('./standings.ts'),
  pages: () => import('./pages.ts'),
};

const [name, ...args] = process.argv.slice(2);
if (name && !suites[name]) {
  console.error(`There is no benchmark "${name}". Choose from: ${Object.keys(suites).join(', ')}.`);
  process.exit(1);
}
for (const [title, load] of Object.entries(suites)) {
  if (name && name !== title) continue;
  console.log(`\n== ${title} ==`);
  await (await load()).run(args);
}
