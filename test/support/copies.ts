import { type Environment, parseSettings } from '../../server/settings.ts';
import { openStore } from '../../server/store/open.ts';
import type { StoredTournament } from '../../server/store/store.ts';

/** Fills a server's store with copies of one tournament, which is far quicker than playing each. */
export async function copyTournament(
  settings: Environment,
  original: string,
  count: number,
): Promise<string[]> {
  const store = await openStore(parseSettings(settings), console.warn);
  let text = '';
  for await (const item of store.dump()) {
    if (item.kind === 'tournament' && item.id === original) text = JSON.stringify(item);
  }
  const ids = Array.from({ length: count }, (_, n) => `${original}-${n}`);
  for (const id of ids) {
    const stored: StoredTournament = JSON.parse(text.replaceAll(original, id));
    await store.append(id, { ...stored, expectedVersion: 0 });
  }
  await store.close();
  return ids;
}
