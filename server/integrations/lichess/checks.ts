/** Finds out what Lichess knows of an account: at once for someone who enters, later for a list. */
import type { FoundAccount } from '../../../shared/types.ts';
import type { Decision, Tournaments } from '../../service/tournaments.ts';
import type { Store } from '../../store/store.ts';
import { barMarked, isOnLichess } from '../../tournament/decide/accounts.ts';
import type { Actor, PlayerId } from '../../tournament/log/values.ts';
import type { State } from '../../tournament/state.ts';
import {
  accountsIn,
  type GivenAccount,
  takeRatings,
  uncheckedAccount,
  withAccounts,
} from './accounts.ts';
import { readAgenda } from './agenda.ts';
import { ask, nameKey } from './questions.ts';

/** Nobody is kept out because Lichess is slow: the account is then checked when it answers. */
const CHECK_TIMEOUT_MS = 4000;

export async function checkAccount(
  store: Store,
  state: State,
  name: string,
): Promise<GivenAccount> {
  const found = isOnLichess(state) && (await ask(store, nameKey(name), { name }, CHECK_TIMEOUT_MS));
  return found ? { ...found, proven: false } : uncheckedAccount(name);
}

/** Brings what Lichess has said to every tournament that waits to hear it. */
export async function applyChecks(
  { store, tournaments }: { store: Store; tournaments: Tournaments },
  found: FoundAccount[],
  by: Actor,
): Promise<void> {
  if (found.length === 0) return;
  const byName = new Map(found.map((account) => [account.name.toLowerCase(), account]));
  for (const { tournament } of await readAgenda(store)) {
    if (!(await tournaments.find(tournament))) continue;
    await tournaments.change(tournament, by, (state) => checkedIn(store, state, byName));
  }
}

async function checkedIn(
  store: Store,
  state: State,
  found: Map<string, FoundAccount>,
): Promise<Decision> {
  const checked = new Map<PlayerId, GivenAccount>();
  for (const [player, { name, status }] of await accountsIn(store, state)) {
    const account = status === 'unchecked' && found.get(name.toLowerCase());
    if (account) checked.set(player, { ...account, proven: false });
  }
  const events = [
    ...takeRatings(state, checked),
    ...(state.settings.barMarked ? barMarked(state, checked) : []),
  ];
  return withAccounts(store, state, { events }, checked);
}
