/**
 * Which tournament is played in which channel. A channel holds one live tournament at most.
 *
 * A tournament's records: `binding`, and `card`, the id of the message that is its tournament card.
 * In `channels`: the tournament that last took each channel.
 */
import { isOver } from '../../../shared/progress.ts';
import type { Binding } from '../../../shared/types.ts';
import type { ChangedRecord, Store } from '../../store/store.ts';
import { Refusal } from '../../tournament/refusal.ts';
import type { Sources } from '../integration.ts';

const CHANNELS = { collection: 'channels' } as const;

/**
 * With its `seq`, the record changes each time that the channel is taken, so that of two
 * tournaments that take it at once only one succeeds. Format 1 kept the id alone.
 */
type ChannelRecord = { tournament: string; seq: number } | string | null;

function holderIn(record: ChannelRecord): string | null {
  return typeof record === 'string' ? record : (record?.tournament ?? null);
}

async function channelRecord(store: Store, channel: string): Promise<ChannelRecord> {
  return (await store.record(CHANNELS, channel)) as ChannelRecord;
}

export async function tournamentIn(store: Store, channel: string): Promise<string | null> {
  return holderIn(await channelRecord(store, channel));
}

/** The write that gives a channel to a tournament that begins, or goes on after its end. */
export async function takeChannel(
  { store, findTournament }: Sources,
  channel: string,
  { id, seq }: { id: string; seq: number },
): Promise<ChangedRecord> {
  const expected = await channelRecord(store, channel);
  const holder = holderIn(expected);
  const other = holder !== null && holder !== id && (await findTournament(holder));
  if (other && !isOver(other)) {
    const remedy =
      seq === 1
        ? 'Finish or cancel it, or use another channel'
        : 'This tournament can go on only when that one is finished or cancelled';
    throw new Refusal('channel-busy', `${other.name} is still running in this channel. ${remedy}.`);
  }
  return { ...CHANNELS, key: channel, value: { tournament: id, seq }, expected };
}

export async function releaseChannel(store: Store, channel: string, id: string): Promise<void> {
  const expected = await channelRecord(store, channel);
  if (holderIn(expected) !== id) return;
  await store.writeRecords(CHANNELS, [{ key: channel, value: null, expected }]);
}

export async function bindingOf(store: Store, tournament: string): Promise<Binding | null> {
  return (await store.record({ tournament }, 'binding')) as Binding | null;
}

export async function requireBinding(store: Store, tournament: string): Promise<Binding> {
  const binding = await bindingOf(store, tournament);
  if (!binding) throw new Refusal('not-found', 'This tournament is not played on Discord.');
  return binding;
}

export async function changeRole(
  store: Store,
  tournament: string,
  role: string | null,
): Promise<void> {
  for (;;) {
    const expected = await requireBinding(store, tournament);
    const write = { ...bindingRecord({ ...expected, role: role ?? undefined }), expected };
    if (await store.writeRecords({ tournament }, [write])) return;
  }
}

export function bindingRecord(binding: Binding): ChangedRecord {
  return { key: 'binding', value: binding };
}

export async function tournamentCardOf(store: Store, tournament: string): Promise<string | null> {
  return (await store.record({ tournament }, 'card')) as string | null;
}

export async function saveTournamentCard(
  store: Store,
  tournament: string,
  message: string,
): Promise<void> {
  await store.writeRecords({ tournament }, [{ key: 'card', value: message }]);
}
