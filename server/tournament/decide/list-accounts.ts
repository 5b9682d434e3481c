/** A list is never refused for an account: one that can't be given is left out. */
import type { PlayerId } from '../log/values.ts';
import { gameOfPlayer, isRunning, nameOf, type State } from '../state.ts';
import type { Accounts } from './accounts.ts';
import type { Match } from './list-matching.ts';

type Warn = (match: Match, text: string) => void;

/** No two of the rows name one account. */
export function leaveOutRefusedAccounts(
  state: State,
  held: Accounts,
  matches: Match[],
  warn: Warn,
): void {
  const wanted = new Map<string, Match>();
  function leaveOut(match: Match, cause: string): void {
    warn(match, `${cause}, so ${match.entry.lichess} is left out here.`);
    match.entry.lichess = null;
    delete match.before.lichess;
    delete match.after.lichess;
  }

  for (const match of matches) {
    const name = match.player ? match.after.lichess : match.entry.lichess;
    const cause = name && match.player && whyAccountStays(state, held, match.player);
    if (cause) leaveOut(match, cause);
    else if (name) wanted.set(name.toLowerCase(), match);
  }

  const changing = new Set([...wanted.values()].map(({ player }) => player));
  const keepers = [...held.keys()].filter((player) => !changing.has(player));
  // It grows: whoever can't have another account keeps their own, which a third may want.
  for (const player of keepers) {
    const match = wanted.get(held.get(player)?.name.toLowerCase() ?? '');
    if (!match) continue;
    leaveOut(match, `${nameOf(state, player)} is entered with the same Lichess account`);
    if (match.player) keepers.push(match.player);
  }
}

function whyAccountStays(state: State, held: Accounts, player: PlayerId): string | null {
  const account = held.get(player);
  if (!account) return null;
  const name = nameOf(state, player);
  if (account.proven) return `${name} has proven the Lichess account ${account.name}`;
  const round = state.rounds.at(-1);
  const game = round && gameOfPlayer(round, player);
  return game && isRunning(game) && !game.result ? `${name} is playing as ${account.name}` : null;
}
