import type { EventOf, OnlineEvent } from '../log/events.ts';
import type { GameId } from '../log/values.ts';
import { isFinal, type OnlineGame, type State } from '../state.ts';
import { closingTimer } from '../timers.ts';
import {
  type Authorship,
  type Folds,
  type Step,
  withGames,
  withItem,
  withLinks,
  withTimer,
} from './folds.ts';

export const onlineFolds: Folds<OnlineEvent> = {
  'accounts-changed': (state, { site, players, usable }, step) =>
    withLinks(state, step, site, players, usable),
  'accounts-checked': (state) => state,

  'links-ordered'(state, { games, cause, closesAt }, step) {
    const next = withGames(state, step, state.rounds.length, games, (game) => ({
      ...game,
      online: {
        status: 'ordered',
        since: step.at,
        order: state.seq,
        // The players have not seen a link that was never made.
        cause: game.online?.status === 'ordered' ? game.online.cause : cause,
        replays: (game.online?.replays ?? 0) + (cause === 'aborted' || cause === 'expired' ? 1 : 0),
        link: null,
        doubt: null,
        decided: null,
      },
    }));
    return withClosings(next, step, games, closesAt);
  },

  'link-made'(state, { game, link, closesAt }, step) {
    const next = withOnline(state, step, state.rounds.length, game, {
      status: 'waiting',
      since: step.at,
      link,
    });
    return withClosings(next, step, [game], closesAt);
  },

  'links-dropped': (state, { round, games }, step) =>
    withGames(state, step, round, games, ({ online: _, ...game }) => game),

  // What the site shows puts an end to whatever the players had said of the game.
  'game-seen'(state, { round, game, status }, step) {
    const seen = withOnline(state, step, round, game, { status, since: step.at });
    const next = withItem(seen, step, 'closings', game, undefined);
    return withItem(next, step, 'reports', game, undefined);
  },

  'game-doubted'(state, { round, game, doubt, closesAt }, step) {
    const next = withOnline(state, step, round, game, {
      status: 'doubtful',
      since: step.at,
      doubt,
    });
    return withClosings(next, step, [game], closesAt);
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

function withClosings(state: State, step: Step, games: GameId[], closesAt: number): State {
  return games.reduce(
    (it, game) =>
      withTimer(withItem(it, step, 'closings', game, closesAt), step, closingTimer(game)),
    state,
  );
}

function withOnline(
  state: State,
  step: Step,
  round: number,
  id: GameId,
  fields: Partial<OnlineGame>,
): State {
  return withGames(state, step, round, [id], (game) => ({
    ...game,
    online: { ...(game.online as OnlineGame), ...fields },
  }));
}
