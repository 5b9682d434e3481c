import { isOver } from '../../../shared/progress.ts';
import type { Binding } from '../../../shared/types.ts';
import type { ChangedRecord } from '../../store/store.ts';
import { linkedPlayers, type State } from '../../tournament/state.ts';
import type { Integration, Sources } from '../integration.ts';
import { bindingOf, bindingRecord, releaseChannel, takeChannel } from './channels.ts';
import {
  DISCORD,
  eraseMemberRecords,
  MEMBERS,
  organisesKey,
  playsKey,
  unlinkRecords,
  usersIn,
} from './links.ts';

export function discordIntegration(token: string | undefined): Integration {
  return {
    name: DISCORD,
    token,

    recordsFor: async (before, after, sources) => [
      ...(await channelIfLiveAgain(before, after, sources)),
      ...(await linksDropped(before, after, sources)),
    ],

    async beforeDelete(tournament, store) {
      const binding = await bindingOf(store, tournament);
      const keys = (await usersIn(store, tournament)).map(({ user }) => playsKey(user, tournament));
      if (binding?.organiser) keys.push(organisesKey(binding.organiser, tournament));
      await eraseMemberRecords(store, keys);
      if (binding) await releaseChannel(store, binding.channel, tournament);
    },
  };
}

/** The records with which a tournament is created in a channel. */
export async function bindRecords(
  sources: Sources,
  id: string,
  binding: Binding,
): Promise<ChangedRecord[]> {
  const { channel, organiser } = binding;
  return [
    bindingRecord(binding),
    await takeChannel(sources, channel, { id, seq: 1 }),
    ...(organiser ? [{ ...MEMBERS, key: organisesKey(organiser, id), value: id }] : []),
  ];
}

/** To reopen, to add a round, to clear a result and to take a round back can each undo an end. */
async function channelIfLiveAgain(
  before: State,
  after: State,
  sources: Sources,
): Promise<ChangedRecord[]> {
  const binding = isOver(before) && !isOver(after) && (await bindingOf(sources.store, after.id));
  return binding ? [await takeChannel(sources, binding.channel, after)] : [];
}

async function linksDropped(
  before: State,
  after: State,
  { store }: Sources,
): Promise<ChangedRecord[]> {
  if (before.links === after.links) return [];
  const kept = new Set(linkedPlayers(after, DISCORD));
  const dropped = linkedPlayers(before, DISCORD).filter((player) => !kept.has(player));
  return (await Promise.all(dropped.map((it) => unlinkRecords(store, after.id, it)))).flat();
}
