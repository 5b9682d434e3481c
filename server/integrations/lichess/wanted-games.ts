/** Which games the bot must make or follow. It is worked out from the log, so a bot keeps nothing. */
import { isOver } from '../../../shared/progress.ts';
import type { WantedGame } from '../../../shared/types.ts';
import type { Accounts } from '../../tournament/decide/accounts.ts';
import { absentAt, type Seen } from '../../tournament/decide/sightings.ts';
import type { GameId } from '../../tournament/log/values.ts';
import { isFinal, type State } from '../../tournament/state.ts';

const HOUR_MS = 3600_000;
const DAY_MS = 24 * HOUR_MS;
/** Lichess allows two weeks. */
const LONGEST_CHALLENGE_MS = 13 * DAY_MS;

export function wantedGames(
  state: State,
  accounts: Accounts,
  movesOwed: GameId[],
  now: number,
): WantedGame[] {
  return state.rounds.flatMap(({ number: round, games, deadline }) =>
    games.flatMap((game): WantedGame[] => {
      const { online } = game;
      if (!online) return [];
      const seen = { round, game, online };
      if (!movesOwed.includes(game.id) && !isFollowed(state, seen, now)) return [];
      const { status, order, link, since } = online;
      const lifetime = Math.max(0, (deadline ?? Infinity) - since) + DAY_MS;
      return [
        {
          game: game.id,
          round,
          board: game.board,
          order,
          white: accounts.get(game.white)?.name ?? null,
          black: accounts.get(game.black)?.name ?? null,
          status: status === 'doubtful' ? 'ended' : status,
          link: link?.id ?? null,
          expiresAt: link?.expiresAt ?? since + Math.min(lifetime, LONGEST_CHALLENGE_MS),
          absentAt: absentAt(state, seen),
        },
      ];
    }),
  );
}

function isFollowed(state: State, { round, game, online }: Seen, now: number): boolean {
  const { status, since, decided } = online;
  if (state.status === 'cancelled' || status === 'ended' || status === 'doubtful') return false;
  if (status === 'ordered') return round === state.rounds.length && !game.result && !isOver(state);
  if (!isFinal(game.result)) return !isOver(state);
  // Its moves are still wanted.
  if (status === 'playing') return now < since + DAY_MS;
  // It may have been played while Lichess was out of reach.
  return status === 'waiting' && decided?.byArbiter === false && now < decided.at + HOUR_MS;
}
