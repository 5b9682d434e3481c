/** Who may play with which account. The accounts are an input, since the log does not hold them. */
import { isDeepStrictEqual } from 'node:util';
import { isOver } from '../../../shared/progress.ts';
import type * as Wire from '../../../shared/types.ts';
import type { Event } from '../log/events.ts';
import type { PlayerId } from '../log/values.ts';
import { Refusal } from '../refusal.ts';
import { gameOfPlayer, isRunning, type State } from '../state.ts';
import { statusChange } from './entries.ts';

export type Account = Omit<Wire.Account, 'player'>;
export type Accounts = ReadonlyMap<PlayerId, Account>;
/** Null erases a player's account. */
export type AccountChanges = Map<PlayerId, Account | null>;

/** The one site whose accounts are kept. */
export const LICHESS = 'lichess';

export function isOnLichess({ settings }: State): boolean {
  return settings.play?.site === LICHESS;
}

export function isSameAccount(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

function isUsable(account: Account | null | undefined): boolean {
  return Boolean(account && account.status !== 'closed' && account.status !== 'missing');
}

function isMarked(account: Account | null | undefined): boolean {
  return account?.status === 'marked' || account?.status === 'closed';
}

/** For those who enter themselves. Whom an arbiter enters is the arbiter's affair. */
export function refuseUnfitAccount(state: State, account: Account | null | undefined): void {
  if (!isOnLichess(state)) return;
  if (account?.status === 'missing') {
    const detail = `Lichess has no account named ${account.name}. Check the spelling.`;
    throw new Refusal('no-such-account', detail);
  }
  refuseIfBarred(state, account);
  if (state.settings.requireProof && !account?.proven) {
    const detail = 'To play in this tournament, sign in to Lichess to prove your account.';
    throw new Refusal('needs-proof', detail);
  }
}

export function refuseIfBarred(state: State, account: Account | null | undefined): void {
  if (!isOnLichess(state) || !state.settings.barMarked || !isMarked(account)) return;
  const cause = 'This tournament is not open to accounts that Lichess has closed or marked';
  throw new Refusal('barred', `${cause}. If that is a mistake, ask the organiser.`);
}

/** Withdraws those of these players whose account is closed or marked. */
export function barMarked(state: State, accounts: ReadonlyMap<PlayerId, Account | null>): Event[] {
  if (isOver(state)) return [];
  const barred = state.players.filter(({ id }) => isMarked(accounts.get(id)));
  return statusChange(barred, 'withdrawn');
}

export function changeAccounts(
  state: State,
  held: Accounts,
  wanted: AccountChanges,
): { events: Event[]; changes: AccountChanges } {
  const changes: AccountChanges = new Map();
  for (const [player, given] of wanted) {
    const earlier = held.get(player) ?? null;
    const account = given && withWhatIsKnown(given, earlier);
    if (isDeepStrictEqual(account, earlier)) continue;
    if (account && earlier && !isSameAccount(account.name, earlier.name)) {
      refuseWhilePlaying(state, player);
    }
    changes.set(player, account);
  }
  for (const player of displacedBy(changes, held)) changes.set(player, null);

  return { events: eventsOf(changes, held), changes };
}

function eventsOf(changes: AccountChanges, held: Accounts): Event[] {
  const [checked, gained, lost]: PlayerId[][] = [[], [], []];
  for (const [player, account] of changes) {
    const earlier = held.get(player);
    const isSame = account && earlier && isSameAccount(account.name, earlier.name);
    if (isSame && isUsable(account) === isUsable(earlier)) checked.push(player);
    else (isUsable(account) ? gained : lost).push(player);
  }
  const events = [
    { type: 'accounts-changed', site: LICHESS, players: gained, usable: true },
    { type: 'accounts-changed', site: LICHESS, players: lost, usable: false },
    { type: 'accounts-checked', site: LICHESS, players: checked },
  ] satisfies Event[];
  return events.filter(({ players }) => players.length > 0);
}

/** To give the same name again forgets neither a check nor a proof. */
export function withWhatIsKnown(given: Account, earlier: Account | null): Account {
  const known = earlier && isSameAccount(given.name, earlier.name) ? earlier : null;
  const { name, status } = given.status === 'unchecked' ? (known ?? given) : given;
  return { name, status, proven: given.proven || Boolean(known?.proven) };
}

/** An account serves one player. Whoever proves it takes it from someone who only named it. */
function displacedBy(changes: AccountChanges, held: Accounts): PlayerId[] {
  const holders = new Map<string, { player: PlayerId; proven: boolean }>();
  const displaced: PlayerId[] = [];
  const kept = [...held].filter(([player]) => !changes.has(player));
  for (const [player, account] of [...kept, ...changes]) {
    if (!account) continue;
    const key = account.name.toLowerCase();
    const holder = holders.get(key);
    if (holder && (holder.proven || !account.proven)) {
      const detail = `Another player is entered with the Lichess account ${account.name}.`;
      throw new Refusal('account-taken', detail);
    }
    if (holder) displaced.push(holder.player);
    holders.set(key, { player, proven: account.proven });
  }
  return displaced;
}

function refuseWhilePlaying({ rounds }: State, player: PlayerId): void {
  const round = rounds.at(-1);
  const game = round && gameOfPlayer(round, player);
  if (!game || !isRunning(game) || game.result) return;
  throw new Refusal('conflict', 'The account is in a running game. Change it when that has ended.');
}
