import { bakuGroupSize } from '../../../engine/acceleration.ts';
import { withColoursSwapped } from '../../../engine/board-result.ts';
import type { EventOf, RoundEvent } from '../log/events.ts';
import type { PairedGame, PlayerId } from '../log/values.ts';
import {
  findGame,
  type Game,
  type GameReports,
  type InPlay,
  participants,
  type Round,
  type State,
} from '../state.ts';
import { withRequests } from './byes.ts';
import {
  type Folds,
  type Step,
  withGames,
  withInPlay,
  withItem,
  withRound,
  withTimer,
} from './folds.ts';
import { afterResult } from './online.ts';
import { withStatus } from './status.ts';

export const NOTHING_IN_PLAY: InPlay = {
  reports: {},
  closings: {},
  reminded: false,
  deadlinePassed: false,
  lostMs: 0,
  timers: {},
};

export const roundFolds: Folds<RoundEvent> = {
  'draft-saved'(state, { pairs, proposal, findings }, { copies }) {
    copies.release();
    const savedOn = withStatus({ ...state, draft: null });
    return { ...state, draft: { pairs, proposal, findings, savedOn } };
  },
  'draft-discarded': (state) => ({ ...state, draft: null }),

  'round-published'(state, { round, games, byes }, { at, copies }) {
    // Group A follows from the players' order.
    if (round === 1) copies.flush();
    const { rounds, seq } = state;
    const published = { number: round, ...onBoards(games), byes, publishedAt: at, deadline: null };
    return {
      ...state,
      rounds: [...rounds, published],
      gameIdsGiven: state.gameIdsGiven + games.length,
      publications: state.publications.toSpliced(round - 1, 1, { first: seq, last: seq }),
      lastInGroupA: round === 1 ? lastInGroupA(state) : state.lastInGroupA,
      draft: null,
      inPlay: NOTHING_IN_PLAY,
      stalled: null,
      waitsUntil: null,
      failures: 0,
    };
  },

  'round-amended'(state, { round, games, byes, concerns }, step) {
    const before = state.rounds[round - 1];
    const boards = onBoards(games.map((game) => findGame(before, game.id) ?? game));
    const added = games.filter(({ id }) => !before.boardByGame.has(id));
    const publication = { ...state.publications[round - 1], last: state.seq };
    const next = {
      ...withRound(state, round, { ...boards, byes }),
      gameIdsGiven: state.gameIdsGiven + added.length,
      publications: state.publications.with(round - 1, publication),
    };
    // A player who was given a game after all has not used their bye.
    const unused = concerns.map((player) => ({ player, round }));
    const reports = Object.entries(state.inPlay.reports).filter(([id]) =>
      boards.boardByGame.has(id),
    );
    return withInPlay(withRequests(next, step, unused), { reports: Object.fromEntries(reports) });
  },

  'round-taken-back': (state, { round }) => ({
    ...state,
    rounds: state.rounds.slice(0, round - 1),
    draft: null,
    inPlay: { ...NOTHING_IN_PLAY, deadlinePassed: true },
    lastInGroupA: round === 1 ? null : state.lastInGroupA,
    missedNotices: state.missedNotices.filter((missed) => missed.round !== round),
  }),

  'result-set'(state, event, step) {
    const { round, game: id, result, reported } = event;
    const entered = withGames(state, step, round, [id], (game) => ({
      ...game,
      result,
      enteredBy: step.by,
      ...(game.online && { online: afterResult(game.online, event, step) }),
    }));
    const next = withItem(entered, step, 'closings', id, undefined);
    if (round < state.rounds.length || reported) return next;
    const { deadline } = state.rounds[round - 1];
    // A result that is cleared after the deadline is the arbiter's to enter, not the policy's.
    const isClearedLate = result === null && deadline !== null && step.at >= deadline;
    const settled = withItem(next, step, 'reports', id, undefined);
    return isClearedLate ? withInPlay(settled, { deadlinePassed: true }) : settled;
  },

  'colours-corrected': (state, { round, game: id }, step) =>
    withGames(state, step, round, [id], (game) => ({
      ...game,
      white: game.black,
      black: game.white,
      result: withColoursSwapped(game.result),
      colourless: false,
    })),

  reported: (state, event, step) =>
    withClaims(state, event, step, (claims) => ({ ...claims, [event.player]: event.claim })),

  // The opponent's own report stands. What was only an answer to the withdrawn one goes with it.
  'report-withdrawn': (state, event, step) =>
    withClaims(state, event, step, (claims) =>
      Object.fromEntries(
        Object.entries(claims).filter(
          ([player, claim]) => player !== event.player && claim !== 'loss' && claim !== 'dispute',
        ),
      ),
    ),
};

function withClaims(
  state: State,
  { game, player, confirmsAt }: EventOf<'reported' | 'report-withdrawn'>,
  step: Step,
  change: (claims: GameReports['claims']) => GameReports['claims'],
): State {
  const { claims = {}, authors = [] } = state.inPlay.reports[game] ?? {};
  const onGame = { claims: change(claims), authors: [...authors, player], at: step.at, confirmsAt };
  return withTimer(withItem(state, step, 'reports', game, onGame), step, game);
}

/** Numbers the boards. A game keeps whatever it already has. */
export function onBoards(
  paired: (PairedGame & Partial<Game>)[],
): Pick<Round, 'games' | 'boardByGame'> {
  const games = paired.map(
    (
      { id, white, black, result = null, enteredBy = null, colourless = false, online },
      index,
    ): Game => {
      const game = { id, board: index + 1, white, black, result, enteredBy, colourless };
      return online ? { ...game, online } : game;
    },
  );
  return { games, boardByGame: new Map(games.map(({ id, board }) => [id, board])) };
}

/** Baku 1.3.2: whoever ends group A in round 1 ends it after late entries too. */
function lastInGroupA(state: State): PlayerId | null {
  const players = participants(state);
  return state.lastInGroupA ?? players.slice(0, bakuGroupSize(players.length)).at(-1)?.id ?? null;
}
