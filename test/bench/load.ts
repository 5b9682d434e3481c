/** `npm run bench -- load [--redis] [PART…]`, once built. The parts are named in `PARTS`. */
import { broadcast } from './load/broadcast.ts';
import { catchUp } from './load/catch-up.ts';
import { manyTournaments } from './load/many-tournaments.ts';
import { moves } from './load/moves.ts';
import { openPages } from './load/open-pages.ts';
import { readers } from './load/readers.ts';
import { reconnect } from './load/reconnect.ts';
import { replay } from './load/replay.ts';
import type { Cleanup } from './load/servers.ts';
import { smallRound } from './load/small-round.ts';
import { updateSize } from './load/update-size.ts';

const PARTS = {
  broadcast,
  moves,
  pages: openPages,
  'catch-up': catchUp,
  readers,
  reconnect,
  update: updateSize,
  tournaments: manyTournaments,
  replay,
  small: smallRound,
};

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
