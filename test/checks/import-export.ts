/**
 * Every real file goes into the server and comes out with no game changed. Given the path of
 * another engine as a second argument, that engine's checker must read each export too.
 */
import { deepStrictEqual, ok } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseTrf } from '../../engine/index.ts';
import { createApi } from '../../shared/index.ts';
import { startServerProcess } from '../support/process.ts';

const [reference, otherEngine] = process.argv.slice(2);
const trfsIn = (folder: string) =>
  readdirSync(join(reference, 'files', folder))
    .filter((name) => name.endsWith('.trf'))
    .map((name) => [name, readFileSync(join(reference, 'files', folder, name))] as const);

const server = await startServerProcess();
const api = createApi({ url: server.url, token: server.adminToken });
try {
  ok(trfsIn('real').length > 0);
  for (const [name, body] of [...trfsIn('real'), ...trfsIn('forms')]) {
    const exported = await api.exportTrf(await api.importTournament({ body }));
    const [before, after] = [body, exported].map((file) => parseTrf(file).tournament);
    deepStrictEqual([after.players, after.points], [before.players, before.points], name);
    if (otherEngine) {
      const path = join(server.folder, name);
      writeFileSync(path, exported);
      execFileSync(otherEngine, ['--dutch', path, '-c']);
    }
    console.log(`${name}: ${before.players.length} players and their games are unchanged`);
  }
  for (const [name, body] of trfsIn('refused')) {
    const refusal = await api.importTournament({ body }).catch((error) => error);
    ok(refusal.status === 422 && /Line \d/.test(refusal.message), name);
    console.log(`${name}: refused, with the line`);
  }
} finally {
  await server.close();
}
