import { hasRoundsLeft } from '../../../shared/progress.ts';
import type { Answer } from '../../../shared/route-types.ts';
import type { DiscordView, Member, NewPlayer, PlayerId } from '../../../shared/types.ts';
import type { Decision, Tournaments } from '../../service/tournaments.ts';
import type { Store } from '../../store/store.ts';
import {
  isOnLichess,
  isSameAccount,
  LICHESS,
  refuseUnfitAccount,
  withWhatIsKnown,
} from '../../tournament/decide/accounts.ts';
import {
  addPlayers,
  nextPlayerId,
  refuseIfEntriesClosed,
  rejoin,
} from '../../tournament/decide/entries.ts';
import type { Event } from '../../tournament/log/events.ts';
import type { Actor } from '../../tournament/log/values.ts';
import { Refusal } from '../../tournament/refusal.ts';
import { describeMissed } from '../../tournament/sentences/failures.ts';
import { linkedPlayers, type State } from '../../tournament/state.ts';
import { waitingReportViews } from '../../tournament/views/desk.ts';
import {
  accountOf,
  accountsView,
  type GivenAccount,
  ratingOf,
  takeRatings,
  withAccounts,
} from '../lichess/accounts.ts';
import { checkAccount } from '../lichess/checks.ts';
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
type Joined = Answer<'joinMember'>;

const THE_BOT: Actor = { role: 'integration', integration: DISCORD };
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

  async join(id: string, user: string, entry: NewPlayer, by: Actor): Promise<Joined> {
    const { lichess } = entry;
    if (!lichess) return this.#enter(id, user, entry, null, by);
    const { proven } = await this.#profile(user);
    const checked = await checkAccount(this.#store, await this.#tournaments.state(id), lichess);
    const account = { ...checked, proven: proven !== undefined && isSameAccount(proven, lichess) };
    return this.#enter(id, user, entry, account, by);
  }

  /** The proof is remembered for later tournaments, even if this one refuses the member. */
  async joinWithProof(
    id: string,
    user: string,
    entry: NewPlayer,
    account: GivenAccount,
  ): Promise<void> {
    const { name } = account;
    await this.changeProfile(user, { username: `${LICHESS}:${name}`, proven: name });
    // No bot is there to check a latecomer in.
    await this.#enter(id, user, entry, account, THE_BOT, true);
  }

  async #enter(
    id: string,
    user: string,
    entry: NewPlayer,
    given: GivenAccount | null,
    by: Actor,
    isPresent = false,
  ): Promise<Joined> {
    const store = this.#store;
    const remembered = given && (await this.#profile(user)).rating;
    let joined!: Joined;
    await this.#tournaments.change(id, by, async (state, at) => {
      const link = (await store.record(MEMBERS, playsKey(user, id))) as Link | null;
      const isEntered = link && linkedPlayers(state, DISCORD).includes(link.player);
      const player = isEntered ? link.player : nextPlayerId(state);
      const accounts = new Map(given && [[player, given]]);
      let decision: Decision;
      if (isEntered) {
        const events = rejoin(state, player);
        if (events.length > 0 && !hasRoundsLeft(state)) refuseIfEntriesClosed(state);
        joined = { id: player, outcome: events.length > 0 ? 'returned' : 'already' };
        decision = { events: [...events, ...takeRatings(state, accounts)] };
      } else {
        const { rating = ratingOf(state, given) ?? remembered } = entry;
        joined = { id: player, outcome: 'joined' };
        decision = {
          events: [
            ...addPlayers(state, [{ ...entry, rating }], isPresent && state.rounds.length > 0),
            linkChanged(player, true),
          ],
          records: linkRecords(user, { tournament: id, player, at }),
        };
      }
      const held = await accountOf(store, state, player);
      refuseUnfitAccount(state, given ? withWhatIsKnown(given, held) : held);
      return withAccounts(store, state, decision, accounts).catch((error) => {
        // Elsewhere than on Lichess, an account is only kept in case the tournament moves there.
        if (error instanceof Refusal && !isOnLichess(state)) return decision;
        throw error;
      });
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
      const { username, notify, dmChannel } = await this.#profile(user);
      return { player, user, username, notify, dmChannel };
    });
    const missed = state.missedNotices.filter(({ integration }) => integration === DISCORD);
    return {
      binding,
      members: await Promise.all(members),
      card: await tournamentCardOf(this.#store, state.id),
      reports: waitingReportViews(state),
      missed: missed.map(describeMissed),
      ...(await accountsView(this.#store, state)),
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
    await this.#tournaments.change(tournament, THE_BOT, (state) => {
      const events = linkedPlayers(state, DISCORD).includes(player)
        ? [linkChanged(player, false)]
        : [];
      return withAccounts(this.#store, state, { events }, new Map([[player, null]]));
    });
  }

  async #dropOrganiser(tournament: string): Promise<void> {
    const binding = await bindingOf(this.#store, tournament);
    if (!binding) return;
    await this.#store.writeRecords({ tournament }, [
      bindingRecord({ ...binding, organiser: null }),
    ]);
  }
}
