/** Players' accounts: a tournament's records `account/PLAYER`, so that they can be erased. */
import { speedOf } from '../../../shared/play.ts';
import type * as Wire from '../../../shared/types.ts';
import type { Decision } from '../../service/tournaments.ts';
import type { ChangedRecord, Store } from '../../store/store.ts';
import {
  type Account,
  type AccountChanges,
  type Accounts,
  changeAccounts,
  LICHESS,
} from '../../tournament/decide/accounts.ts';
import { editPlayers } from '../../tournament/decide/entries.ts';
import type { Event } from '../../tournament/log/events.ts';
import type { PlayerId } from '../../tournament/log/values.ts';
import { playerOf, type State } from '../../tournament/state.ts';

const PREFIX = 'account/';

/** An account as someone gave it, with whatever Lichess has said of it. */
export type GivenAccount = Account & Pick<Wire.FoundAccount, 'ratings'>;

export function uncheckedAccount(name: string): GivenAccount {
  return { name, status: 'unchecked', proven: false, ratings: {} };
}

export function ratingOf(
  { settings: { play } }: State,
  account?: GivenAccount | null,
): number | null {
  return (play && account?.ratings[speedOf(play)]) || null;
}

/** Gives unrated players their accounts' ratings. After the start, that would change their numbers. */
export function takeRatings(
  state: State,
  accounts: ReadonlyMap<PlayerId, GivenAccount | null>,
): Event[] {
  const unrated = [...accounts].filter(([id]) => playerOf(state, id).rating === null);
  const edits = unrated.map(([id, account]) => ({ id, rating: ratingOf(state, account) }));
  return state.rounds.length === 0 ? editPlayers(state, edits) : [];
}

export function hasHadAccounts({ links }: State): boolean {
  return links[LICHESS] !== undefined;
}

export async function accountsIn(store: Store, state: State): Promise<Accounts> {
  if (!hasHadAccounts(state)) return new Map();
  const records = await store.records({ tournament: state.id }, PREFIX);
  return new Map([...records].map(([key, value]) => [key.slice(PREFIX.length), value as Account]));
}

export async function accountOf(
  store: Store,
  state: State,
  player: PlayerId,
): Promise<Account | null> {
  if (!hasHadAccounts(state)) return null;
  return (await store.record({ tournament: state.id }, PREFIX + player)) as Account | null;
}

/** The part of a private view that lists them, by pairing number. */
export async function accountsView(
  store: Store,
  state: State,
): Promise<{ accounts?: Wire.Account[] }> {
  const held = await accountsIn(store, state);
  const accounts = state.players.flatMap(({ id }) => {
    const account = held.get(id);
    return account ? [{ player: id, ...account }] : [];
  });
  return accounts.length > 0 ? { accounts } : {};
}

export function accountRecord(player: PlayerId, account: Account | null): ChangedRecord {
  return { key: PREFIX + player, value: account };
}

/** The accounts that entries or edits name. One that says nothing of an account changes none. */
export function accountsNamed(
  players: { id: PlayerId; lichess?: string | null }[],
): AccountChanges {
  const named = players.filter(({ lichess }) => lichess !== undefined);
  return new Map(named.map(({ id, lichess }) => [id, lichess ? uncheckedAccount(lichess) : null]));
}

/** A decision, with changes of accounts in the same step. It may enter the players itself. */
export async function withAccounts(
  store: Store,
  state: State,
  decision: Decision,
  wanted: AccountChanges,
): Promise<Decision> {
  if (wanted.size === 0) return decision;
  const { events, changes } = changeAccounts(state, await accountsIn(store, state), wanted);
  const records = [...changes].map(([player, account]) => accountRecord(player, account));
  return {
    events: [...decision.events, ...events],
    records: [...(decision.records ?? []), ...records],
  };
}
