/**
 * Everything that names a Discord account or channel. It is kept beside the log, to be erased.
 *
 * A tournament's records: `binding`, `card`, and `member/PLAYER`, which holds a user's id.
 * In `members`: `USER/profile`, `USER/plays/TOURNAMENT` and `USER/organises/TOURNAMENT`.
 * In `channels`: the newest tournament of each channel.
 */
import type { Answer } from '../../shared/route-types.ts';
import type { Binding, DiscordView, Member, NewPlayer, PlayerId } from '../../shared/types.ts';
import type { ChangedRecord, Store } from '../store/store.ts';
import { addPlayers, nextId, rejoin } from '../tournament/decide/entries.ts';
import { waitingReports } from '../tournament/decide/reports.ts';
import type { Actor, Event } from '../tournament/events.ts';
import { Refusal } from '../tournament/refusal.ts';
import { isOver, type State } from '../tournament/state.ts';
import type { Tournaments } from './tournaments.ts';

type Profile = Omit<Member, 'entries'>;
type Link = Member['entries'][number] & { at: number };

const MEMBERS = { collection: 'members' } as const;
const CHANNELS = { collection: 'channels' } as const;
const NO_PROFILE: Profile = { rating: null, username: null, notify: true, dmChannel: null };

export class Members {
  readonly #store: Store;
  readonly #tournaments: Tournaments;

  constructor(store: Store, tournaments: Tournaments) {
    this.#store = store;
    this.#tournaments = tournaments;
  }

  async tournamentIn(channel: string): Promise<string | null> {
    return (await this.#store.record(CHANNELS, channel)) as string | null;
  }

  /** The records that give a channel to a new tournament. */
  async bind(tournament: string, binding: Binding): Promise<ChangedRecord[]> {
    const previous = await this.tournamentIn(binding.channel);
    const running = previous && previous !== tournament && (await this.#tournaments.find(previous));
    if (running && !isOver(running)) {
      const cause = `${running.snapshot.name} is still running in this channel`;
      throw new Refusal('channel-busy', `${cause}. Finish or cancel it, or use another channel.`);
    }
    const organises = { ...MEMBERS, key: `${binding.organiser}/organises/${tournament}` };
    return [
      { key: 'binding', value: binding },
      { ...CHANNELS, key: binding.channel, value: tournament, expected: previous },
      ...(binding.organiser ? [{ ...organises, value: tournament }] : []),
    ];
  }

  async join(id: string, user: string, entry: NewPlayer, by: Actor): Promise<Answer<'joinMember'>> {
    const key = `${user}/plays/${id}`;
    let joined: Answer<'joinMember'> = { id: '', outcome: 'joined' };
    await this.#tournaments.change(id, by, async (state, at) => {
      const link = (await this.#store.record(MEMBERS, key)) as Link | null;
      if (link && state.linked.includes(link.player)) {
        const events = rejoin(state, link.player);
        joined = { id: link.player, outcome: events.length > 0 ? 'returned' : 'already' };
        return events;
      }
      const player = nextId(state);
      joined = { id: player, outcome: 'joined' };
      const linked: Event = { type: 'link-changed', player, linked: true };
      const records = [
        { key: `member/${player}`, value: user },
        { ...MEMBERS, key, value: { tournament: id, player, at } },
      ];
      return { events: [...addPlayers(state, [entry]), linked], records };
    });
    return joined;
  }

  /** The writes that erase a player's link, if they have one. */
  async unlinking(tournament: string, player: PlayerId): Promise<ChangedRecord[]> {
    const user = await this.#store.record({ tournament }, `member/${player}`);
    if (user === null) return [];
    return [
      { key: `member/${player}`, value: null },
      { ...MEMBERS, key: `${user}/plays/${tournament}`, value: null },
    ];
  }

  async get(user: string): Promise<Member> {
    const links = [...(await this.#store.records(MEMBERS, `${user}/plays/`)).values()] as Link[];
    const entries = links.sort((a, b) => b.at - a.at).map(({ at: _, ...entry }) => entry);
    return { ...(await this.#profile(user)), entries };
  }

  async changeProfile(user: string, change: Partial<Profile>): Promise<void> {
    const key = `${user}/profile`;
    for (;;) {
      const expected = (await this.#store.record(MEMBERS, key)) as Profile | null;
      const value = { ...NO_PROFILE, ...expected, ...change };
      if (await this.#store.writeRecords(MEMBERS, [{ key, value, expected }])) return;
    }
  }

  /** The games stay, under the name that was entered. */
  async forget(user: string): Promise<void> {
    const records = await this.#store.records(MEMBERS, `${user}/`);
    for (const [key, value] of records) {
      if (key.startsWith(`${user}/plays/`)) await this.#unlink(value as Link);
      if (key.startsWith(`${user}/organises/`)) await this.#dropOrganiser(value as string);
    }
    await this.#erase(MEMBERS, [...records.keys()]);
  }

  async view(state: State): Promise<DiscordView> {
    const owner = { tournament: state.snapshot.id };
    const binding = await this.#binding(owner.tournament);
    if (!binding) throw new Refusal('not-found', 'This tournament is not played on Discord.');
    const links = [...(await this.#store.records(owner, 'member/'))] as [string, string][];
    const members = links.map(async ([key, user]) => {
      const { rating: _, ...profile } = await this.#profile(user);
      return { player: key.slice('member/'.length), user, ...profile };
    });
    return {
      binding,
      members: await Promise.all(members),
      card: (await this.#store.record(owner, 'card')) as string | null,
      reports: waitingReports(state),
      missed: [...state.missed],
    };
  }

  async rememberCard(tournament: string, card: string): Promise<void> {
    await this.#store.writeRecords({ tournament }, [{ key: 'card', value: card }]);
  }

  async rememberDmChannel(tournament: string, player: PlayerId, dmChannel: string): Promise<void> {
    const user = (await this.#store.record({ tournament }, `member/${player}`)) as string | null;
    if (user === null || (await this.#profile(user)).dmChannel === dmChannel) return;
    await this.changeProfile(user, { dmChannel });
  }

  /** Before a tournament is deleted: what points to it from outside its own records. */
  async release(tournament: string): Promise<void> {
    const binding = await this.#binding(tournament);
    const users = [...(await this.#store.records({ tournament }, 'member/')).values()];
    const keys = users.map((user) => `${user}/plays/${tournament}`);
    if (binding?.organiser) keys.push(`${binding.organiser}/organises/${tournament}`);
    await this.#erase(MEMBERS, keys);
    if (!binding) return;
    await this.#store.writeRecords(CHANNELS, [
      { key: binding.channel, value: null, expected: tournament },
    ]);
  }

  async #profile(user: string): Promise<Profile> {
    return ((await this.#store.record(MEMBERS, `${user}/profile`)) as Profile | null) ?? NO_PROFILE;
  }

  async #binding(tournament: string): Promise<Binding | null> {
    return (await this.#store.record({ tournament }, 'binding')) as Binding | null;
  }

  async #unlink({ tournament, player }: Link): Promise<void> {
    if (!(await this.#tournaments.find(tournament))) return;
    await this.#tournaments.change(tournament, { role: 'bot' }, async ({ linked }) => ({
      events: linked.includes(player) ? [{ type: 'link-changed', player, linked: false }] : [],
      records: await this.unlinking(tournament, player),
    }));
  }

  async #dropOrganiser(tournament: string): Promise<void> {
    const value = { ...(await this.#binding(tournament)), organiser: null };
    await this.#store.writeRecords({ tournament }, [{ key: 'binding', value }]);
  }

  async #erase(owner: typeof MEMBERS, keys: string[]): Promise<void> {
    if (keys.length > 0)
      await this.#store.writeRecords(
        owner,
        keys.map((key) => ({ key, value: null })),
      );
  }
}
