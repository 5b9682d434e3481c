import type { EventOf, OnlineEvent } from '../log/events.ts';
import type { GameId } from '../log/values.ts';
import { type Game, isFinal, linkedPlayers, type OnlineGame, type State } from '../state.ts';
import { onlineTimer } from '../timers.ts';
import {
  type Authorship,
  type Folds,
  reportsOn,
  withGame,
  withInPlay,
  withRound,
  withTimer,
} from './folds.ts';

export const onlineFolds: Folds<OnlineEvent> = {
  'account-changed'(state, { site, player, usable }) {
    const others = linkedPlayers(state, site).filter((id) => id !== player);
    return { ...state, links: { ...state.links, [site]: usable ? [...others, player] : others } };
  },
  'accounts-checked': (state) => state,

  'links-ordered'(state, { games, cause, closesAt }, { at }) {
    const next = withGames(state, state.rounds.length, games, (game) => ({
      ...game,
      online: {
        status: 'ordered',
        since: at,
        order: state.seq,
        // The players have not seen a link that was never made.
        cause: game.online?.status === 'ordered' ? game.online.cause : cause,
        replays: (game.online?.replays ?? 0) + (cause === 'aborted' || cause === 'expired' ? 1 : 0),
        link: null,
        doubt: null,
        closesAt,
        decided: null,
      },
    }));
    const accounts = games.map((game) => [onlineTimer(game), { countedTo: at, stoppedBy: null }]);
    return withInPlay(next, { timers: { ...next.inPlay.timers, ...Object.fromEntries(accounts) } });
  },

  'link-made'(state, { game, link, closesAt }, { at }) {
    const made = { status: 'waiting', since: at, link, closesAt } as const;
    return withTimer(withOnline(state, state.rounds.length, game, made), onlineTimer(game), at);
  },

  'links-dropped': (state, { round, games }) =>
    withGames(state, round, games, ({ online: _, ...game }) => game),

  // What the site shows puts an end to whatever the players had said of the game.
  'game-seen'(state, { round, game, status }, { at }) {
    const next = withOnline(state, round, game, { status, since: at, closesAt: null });
    return withInPlay(next, { reports: reportsOn(state, (id) => id !== game) });
  },

  'game-doubted'(state, { round, game, doubt, closesAt }, { at }) {
    const next = withOnline(state, round, game, { status: 'doubtful', since: at, doubt, closesAt });
    return withTimer(next, onlineTimer(game), at);
  },

  'site-seen': (state, { down }) => ({ ...state, siteDown: down }),
};

export function afterResult(
  online: OnlineGame,
  { result, reported }: EventOf<'result-set'>,
  { at, by }: Authorship,
): OnlineGame {
  const byArbiter = !reported && by.role !== 'schedule';
  return { ...online, closesAt: null, decided: isFinal(result) ? { at, byArbiter } : null };
}

export function withOnline(
  state: State,
  round: number,
  game: GameId,
  fields: Partial<OnlineGame>,
): State {
  return withGame(state, round, game, ({ online }) => ({
    online: { ...(online as OnlineGame), ...fields },
  }));
}

function withGames(
  state: State,
  round: number,
  ids: GameId[],
  change: (game: Game) => Game,
): State {
  const changed = new Set(ids);
  const games = state.rounds[round - 1].games.map((it) => (changed.has(it.id) ? change(it) : it));
  return withRound(state, round, { games });
}
