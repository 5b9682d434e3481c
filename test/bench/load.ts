/** `npm run bench -- load [--redis] [audience] [storm] [update] [events]`, after `npm run build`. */
import { audience } from './load/audience.ts';
import { manyEvents } from './load/many-events.ts';
import type { Cleanup } from './load/servers.ts';
import { storm } from './load/storm.ts';
import { updateSize } from './load/update-size.ts';

const PARTS = { audience, storm, update: updateSize, events: manyEvents };

export async function run(args: string[]): Promise<void> {
  const onRedis = args.includes('--redis');
  const all = Object.entries(PARTS);
  const chosen = all.filter(([name]) => args.includes(name));
  console.log(`On ${onRedis ? 'Redis' : 'SQLite'}, with every write synced to disk.`);
  for (const [, part] of chosen.length > 0 ? chosen : all) {
    const cleanup: Cleanup = [];
    try {
      await part(cleanup, onRedis);
    } finally {
      for (const undo of cleanup.reverse()) await undo();
    }
  }
}
