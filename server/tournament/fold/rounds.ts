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
import { type Folds, reportsOn, withGame, withInPlay, withRound, withTimer } from './folds.ts';
import { afterResult, withoutClosing } from './online.ts';

export const NOTHING_IN_PLAY: InPlay = {
  reports: {},
  closings: {},
  reminded: false,
  deadlinePassed: false,
  lostMs: 0,
  timers: {},
};

export const roundFolds: Folds<RoundEvent> = {
  'draft-saved': (state, { pairs, proposal, findings }) => ({
    ...state,
    draft: { pairs, proposal, findings, savedOn: { ...state, draft: null } },
  }),
  'draft-discarded': (state) => ({ ...state, draft: null }),

  'round-published'(state, { round, games, byes }, { at }) {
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

  'round-amended'(state, { round, games, byes, concerns }) {
    const before = state.rounds[round - 1];
    const boards = onBoards(games.map((game) => findGame(before, game.id) ?? game));
    const added = games.filter(({ id }) => !before.boardByGame.has(id));
    const publication = { ...state.publications[round - 1], last: state.seq };
    const next = {
      ...withRound(state, round, { ...boards, byes }),
      gameIdsGiven: state.gameIdsGiven + added.length,
      publications: state.publications.with(round - 1, publication),
      // A player who was given a game after all has not used their bye.
      requestedByes: state.requestedByes.filter(
        (bye) => bye.round !== round || !concerns.includes(bye.player),
      ),
    };
    return withInPlay(next, { reports: reportsOn(state, (id) => boards.boardByGame.has(id)) });
  },

  'round-taken-back': (state, { round }) => ({
    ...state,
    rounds: state.rounds.slice(0, round - 1),
    draft: null,
    inPlay: { ...NOTHING_IN_PLAY, deadlinePassed: true },
    lastInGroupA: round === 1 ? null : state.lastInGroupA,
    missedNotices: state.missedNotices.filter((missed) => missed.round !== round),
  }),

  'result-set'(state, event, { at, by }) {
    const { round, game, result, reported } = event;
    const next = withGame(withoutClosing(state, game), round, game, ({ online }) => ({
      result,
      enteredBy: by,
      ...(online && { online: afterResult(online, event, { at, by }) }),
    }));
    if (round < state.rounds.length || reported) return next;
    const { deadline } = state.rounds[round - 1];
    // A result that is cleared after the deadline is the arbiter's to enter, not the policy's.
    const isClearedLate = result === null && deadline !== null && at >= deadline;
    return withInPlay(next, {
      reports: reportsOn(state, (id) => id !== game),
      deadlinePassed: state.inPlay.deadlinePassed || isClearedLate,
    });
  },

  'colours-corrected': (state, { round, game }) =>
    withGame(state, round, game, ({ white, black, result }) => ({
      white: black,
      black: white,
      result: withColoursSwapped(result),
      colourless: false,
    })),

  reported: (state, event, { at }) =>
    withClaims(state, event, at, (claims) => ({ ...claims, [event.player]: event.claim })),

  // The opponent's own report stands. What was only an answer to the withdrawn one goes with it.
  'report-withdrawn': (state, event, { at }) =>
    withClaims(state, event, at, (claims) =>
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
  at: number,
  change: (claims: GameReports['claims']) => GameReports['claims'],
): State {
  const { reports } = state.inPlay;
  const { claims = {}, authors = [] } = reports[game] ?? {};
  const onGame = { claims: change(claims), authors: [...authors, player], at, confirmsAt };
  return withTimer(withInPlay(state, { reports: { ...reports, [game]: onGame } }), game, at);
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
