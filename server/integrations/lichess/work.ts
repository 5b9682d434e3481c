/** Tells the bot that has the turn all that is wanted of Lichess. */
import { createHash } from 'node:crypto';
import { isOver } from '../../../shared/progress.ts';
import type { Validated } from '../../../shared/route-types.ts';
import type { Work } from '../../../shared/types.ts';
import { longPoll } from '../../service/long-poll.ts';
import type { Tournaments } from '../../service/tournaments.ts';
import type { Store } from '../../store/store.ts';
import { type Accounts, isOnLichess } from '../../tournament/decide/accounts.ts';
import type { State } from '../../tournament/state.ts';
import { accountsIn } from './accounts.ts';
import { type AgendaItem, endReview, eraseFromAgenda, readAgenda, settleMoves } from './agenda.ts';
import { pausedUntil, RENEWAL_MS, takeTurn } from './limits.ts';
import { openQuestions, QUESTIONS } from './questions.ts';
import { wantedGames } from './wanted-games.ts';

interface Dependencies {
  store: Store;
  tournaments: Tournaments;
}

type Wanted = Omit<Work, 'version' | 'leaseSeconds'>;

const NOTHING: Wanted = { pausedUntil: null, tournaments: [], names: [], proofs: [] };

/** Accounts change only with an entry of the log. */
const accountsByState = new WeakMap<State, Accounts>();

/** Waits until the work differs from what the runner has seen, or its turn must be renewed. */
export function leaseWork(
  dependencies: Dependencies,
  { runner, seen, waitSeconds }: Validated<'leaseWork'>['body'],
  signal: AbortSignal,
): Promise<Work> {
  const { store } = dependencies;
  const renewAt = performance.now() + RENEWAL_MS;
  return longPoll({
    waitSeconds,
    signal,
    wakers: [
      store.subscribe,
      (wake) => store.passing.subscribe(({ topic }) => topic === QUESTIONS && wake()),
    ],
    async look() {
      const wanted = await allWanted(dependencies);
      const leaseSeconds = wanted ? await takeTurn(store, runner) : 0;
      const given = wanted && leaseSeconds > 0 ? wanted : NOTHING;
      const version = createHash('sha256').update(JSON.stringify(given)).digest('base64url');
      return { version, leaseSeconds, ...given };
    },
    isReady: ({ version, leaseSeconds }) =>
      version !== seen || (leaseSeconds > 0 && performance.now() >= renewAt),
  });
}

async function allWanted(dependencies: Dependencies): Promise<Wanted | null> {
  const { store } = dependencies;
  const { names, proofs } = await openQuestions(store);
  const tournaments: Wanted['tournaments'] = [];
  for (const item of await readAgenda(store)) {
    const wanted = await wantedBy(dependencies, item);
    if (!wanted) continue;
    names.push(...wanted.names);
    if (wanted.tournament.games.length > 0) tournaments.push(wanted.tournament);
  }
  if (tournaments.length + names.length + proofs.length === 0) return null;
  const distinct = new Map(names.map((name) => [name.toLowerCase(), name])).values();
  return { pausedUntil: await pausedUntil(store), tournaments, names: [...distinct], proofs };
}

/** Takes off the agenda whatever turns out to need nothing. */
async function wantedBy(
  { store, tournaments }: Dependencies,
  item: AgendaItem,
): Promise<{ tournament: Wanted['tournaments'][number]; names: string[] } | null> {
  const state = await tournaments.find(item.tournament);
  if (!state) return eraseFromAgenda(store, item.tournament).then(() => null);
  const accounts = accountsByState.get(state) ?? (await accountsIn(store, state));
  accountsByState.set(state, accounts);

  const games = wantedGames(state, accounts, item.movesOwed, Date.now());
  const unchecked = [...accounts.values()].filter(({ status }) => status === 'unchecked');
  const names = isOnLichess(state) && !isOver(state) ? unchecked.map(({ name }) => name) : [];
  const gone = item.movesOwed.filter((id) => !games.some(({ game }) => game === id));
  await settleMoves(store, state.id, gone);
  if (games.length + names.length === 0) await endReview(store, item);

  const { id, name, settings, siteDown } = state;
  const play = isOnLichess(state) ? settings.play : null;
  return { tournament: { id, name, play, siteDown, games }, names };
}
