import { hasRoundsLeft } from '../../../shared/progress.ts';
import type { Answer } from '../../../shared/route-types.ts';
import type { DiscordView, Member, NewPlayer, PlayerId } from '../../../shared/types.ts';
import type { Tournaments } from '../../service/tournaments.ts';
import type { Store } from '../../store/store.ts';
import {
  addPlayers,
  nextPlayerId,
  refuseIfEntriesClosed,
  rejoin,
} from '../../tournament/decide/entries.ts';
import type { Event } from '../../tournament/log/events.ts';
import type { Actor } from '../../tournament/log/values.ts';
import { describeMissed } from '../../tournament/sentences/failures.ts';
import { linkedPlayers, type State } from '../../tournament/state.ts';
import { waitingReportViews } from '../../tournament/views/desk.ts';
import { bindingOf, bindingRecord, requireBinding, tournamentCardOf } from './channels.ts';
import {
  DISCORD,
  eraseMemberRecords,
  type Link,
  linkRecords,
  MEMBERS,
  organisesKey,
  playsKey,
  userOf,
  usersIn,
} from './links.ts';

type Profile = Omit<Member, 'entries'>;

const NO_PROFILE: Profile = { rating: null, username: null, notify: true, dmChannel: null };

const profileKey = (user: string): string => `${user}/profile`;

function linkChanged(player: PlayerId, linked: boolean): Event {
  return { type: 'link-changed', integration: DISCORD, player, linked };
}

/** Discord's users: their profiles, and their entries in tournaments. */
export class Members {
  readonly #store: Store;
  readonly #tournaments: Tournaments;

  constructor(store: Store, tournaments: Tournaments) {
    this.#store = store;
    this.#tournaments = tournaments;
  }

  async join(id: string, user: string, entry: NewPlayer, by: Actor): Promise<Answer<'joinMember'>> {
    let joined: Answer<'joinMember'> = { id: '', outcome: 'joined' };
    await this.#tournaments.change(id, by, async (state, at) => {
      const link = (await this.#store.record(MEMBERS, playsKey(user, id))) as Link | null;
      if (link && linkedPlayers(state, DISCORD).includes(link.player)) {
        const events = rejoin(state, link.player);
        if (events.length > 0 && !hasRoundsLeft(state)) refuseIfEntriesClosed(state);
        joined = { id: link.player, outcome: events.length > 0 ? 'returned' : 'already' };
        return events;
      }
      const player = nextPlayerId(state);
      joined = { id: player, outcome: 'joined' };
      return {
        events: [...addPlayers(state, [entry]), linkChanged(player, true)],
        records: linkRecords(user, { tournament: id, player, at }),
      };
    });
    return joined;
  }

  async get(user: string): Promise<Member> {
    const links = [...(await this.#store.records(MEMBERS, playsKey(user))).values()] as Link[];
    const entries = links.sort((a, b) => b.at - a.at).map(({ at: _, ...entry }) => entry);
    return { ...(await this.#profile(user)), entries };
  }

  async changeProfile(user: string, change: Partial<Profile>): Promise<void> {
    const key = profileKey(user);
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
      if (key.startsWith(playsKey(user))) await this.#unlink(value as Link);
      if (key.startsWith(organisesKey(user))) await this.#dropOrganiser(value as string);
    }
    await eraseMemberRecords(this.#store, [...records.keys()]);
  }

  async view(state: State): Promise<DiscordView> {
    const binding = await requireBinding(this.#store, state.id);
    const members = (await usersIn(this.#store, state.id)).map(async ({ player, user }) => {
      const { rating: _, ...profile } = await this.#profile(user);
      return { player, user, ...profile };
    });
    const missed = state.missedNotices.filter(({ integration }) => integration === DISCORD);
    return {
      binding,
      members: await Promise.all(members),
      card: await tournamentCardOf(this.#store, state.id),
      reports: waitingReportViews(state),
      missed: missed.map(describeMissed),
    };
  }

  async saveDmChannel(tournament: string, player: PlayerId, dmChannel: string): Promise<void> {
    const user = await userOf(this.#store, tournament, player);
    if (user === null || (await this.#profile(user)).dmChannel === dmChannel) return;
    await this.changeProfile(user, { dmChannel });
  }

  async #profile(user: string): Promise<Profile> {
    return ((await this.#store.record(MEMBERS, profileKey(user))) as Profile | null) ?? NO_PROFILE;
  }

  async #unlink({ tournament, player }: Link): Promise<void> {
    if (!(await this.#tournaments.find(tournament))) return;
    const by = { role: 'integration', integration: DISCORD } as const;
    await this.#tournaments.change(tournament, by, (state) =>
      linkedPlayers(state, DISCORD).includes(player) ? [linkChanged(player, false)] : [],
    );
  }

  async #dropOrganiser(tournament: string): Promise<void> {
    const binding = await bindingOf(this.#store, tournament);
    if (!binding) return;
    await this.#store.writeRecords({ tournament }, [
      bindingRecord({ ...binding, organiser: null }),
    ]);
  }
}
