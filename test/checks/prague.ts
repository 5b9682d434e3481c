/** A real open over HTTP: round 9 of Prague 2026, as its arbiters published it, pushed live. */
import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createClient, RULES, type Snapshot } from '../../shared/index.ts';
import { startServerProcess } from '../support/process.ts';

const real = (name: string) => readFileSync(join(process.argv[2], 'files/real', name));
const published = real('prague-2026.round-9.txt').toString().trim().split(/\r?\n/).slice(1);

function roundNine({ players, rounds }: Snapshot): string[] {
  const number = new Map(players.map((player) => [player.id, player.number]));
  const { boards, byes } = rounds[8];
  return [
    ...boards.map(({ white, black }) => `${number.get(white)} ${number.get(black)}`),
    ...byes.filter(({ kind }) => kind === 'pairing').map(({ player }) => `${number.get(player)} 0`),
  ];
}

const server = await startServerProcess();
const client = createClient({ url: server.url, token: server.adminToken });
try {
  for (const rules of RULES) {
    const { id } = await client.importTournament({
      body: real('prague-2026.trf'),
      query: { rules },
    });
    const pushed = await new Promise<Snapshot>((resolve, reject) => {
      client.watch(id, {
        onChange(snapshot, update) {
          if (update) resolve(snapshot);
          else client.pairRound({ id, round: 9 }).catch(reject);
        },
      });
    });
    deepStrictEqual(roundNine(pushed), published);
    console.log(`${rules}: a watcher got the ${published.length} pairs that were published`);
  }
} finally {
  client.close();
  await server.close();
}
