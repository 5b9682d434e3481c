/** What is remembered of each Discord server, in the collection `guilds`. */
import type { Answer } from '../../../shared/route-types.ts';
import type { Store } from '../../store/store.ts';

type Guild = Answer<'getGuild'>;

const GUILDS = { collection: 'guilds' } as const;

export async function guildOf(store: Store, guild: string): Promise<Guild> {
  return ((await store.record(GUILDS, guild)) as Guild | null) ?? { timeZone: null };
}

export async function saveGuild(store: Store, guild: string, value: Guild): Promise<void> {
  await store.writeRecords(GUILDS, [{ key: guild, value }]);
}
