import type { EventOf, OnlineEvent } from '../log/events.ts';
import type { GameId } from '../log/values.ts';
import { type Game, isFinal, linkedPlayers, type OnlineGame, type State } from '../state.ts';
import { closingTimer } from '../timers.ts';
import {
  type Authorship,
  type Folds,
  reportsOn,
  withGame,
  withInPlay,
  withRound,
} from './folds.ts';

export const onlineFolds: Folds<OnlineEvent> = {
  'accounts-changed'(state, { site, players, usable }) {
    const changed = new Set(players);
    const others = linkedPlayers(state, site).filter((id) => !changed.has(id));
    return {
      ...state,
      links: { ...state.links, [site]: usable ? [...others, ...players] : others },
    };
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
        decided: null,
      },
    }));
    return withClosings(next, games, closesAt, at);
  },

  'link-made'(state, { game, link, closesAt }, { at }) {
    const next = withOnline(state, state.rounds.length, game, {
      status: 'waiting',
      since: at,
      link,
    });
    return withClosings(next, [game], closesAt, at);
  },

  'links-dropped': (state, { round, games }) =>
    withGames(state, round, games, ({ online: _, ...game }) => game),

  // What the site shows puts an end to whatever the players had said of the game.
  'game-seen'(state, { round, game, status }, { at }) {
    const next = withOnline(withoutClosing(state, game), round, game, { status, since: at });
    return withInPlay(next, { reports: reportsOn(state, (id) => id !== game) });
  },

  'game-doubted'(state, { round, game, doubt, closesAt }, { at }) {
    const next = withOnline(state, round, game, { status: 'doubtful', since: at, doubt });
    return withClosings(next, [game], closesAt, at);
  },

  'site-seen': (state, { down }) => ({ ...state, siteDown: down }),
};

export function afterResult(
  online: OnlineGame,
  { result, reported }: EventOf<'result-set'>,
  { at, by }: Authorship,
): OnlineGame {
  const byArbiter = !reported && by.role !== 'schedule';
  return { ...online, decided: isFinal(result) ? { at, byArbiter } : null };
}

function withClosings(state: State, games: GameId[], closesAt: number, now: number): State {
  const closings = { ...state.inPlay.closings };
  const timers = { ...state.inPlay.timers };
  for (const game of games) {
    closings[game] = closesAt;
    timers[closingTimer(game)] = { countedTo: now, stoppedBy: null };
  }
  return withInPlay(state, { closings, timers });
}

export function withoutClosing(state: State, game: GameId): State {
  const { [game]: closesAt, ...closings } = state.inPlay.closings;
  return closesAt === undefined ? state : withInPlay(state, { closings });
}

function withOnline(state: State, round: number, game: GameId, fields: Partial<OnlineGame>): State {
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
