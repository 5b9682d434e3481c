import { bakuGroupSize } from '../../../engine/acceleration.ts';
import { withColoursSwapped } from '../../../engine/board-result.ts';
import type { RoundEvent } from '../log/events.ts';
import type { GameId, PairedGame, PlayerId } from '../log/values.ts';
import {
  findGame,
  type Game,
  type InPlay,
  participants,
  type Round,
  type State,
} from '../state.ts';
import { type Folds, withInPlay, withRound } from './folds.ts';

export const NOTHING_IN_PLAY: InPlay = { claims: {}, reminded: false, deadlinePassed: false };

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
    return withInPlay(next, { claims: claimsOn(state, (id) => boards.boardByGame.has(id)) });
  },

  'round-taken-back': (state, { round }) => ({
    ...state,
    rounds: state.rounds.slice(0, round - 1),
    draft: null,
    inPlay: { ...NOTHING_IN_PLAY, deadlinePassed: true },
    lastInGroupA: round === 1 ? null : state.lastInGroupA,
    missedNotices: state.missedNotices.filter((missed) => missed.round !== round),
  }),

  'result-set'(state, { round, game, result }, { at, by }) {
    const next = withGame(state, round, game, () => ({ result, enteredBy: by }));
    if (round < state.rounds.length) return next;
    const { deadline } = state.rounds[round - 1];
    // A result that is cleared after the deadline is the arbiter's to enter, not the policy's.
    const isClearedLate = result === null && deadline !== null && at >= deadline;
    return withInPlay(next, {
      claims: claimsOn(state, (id) => id !== game),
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

  reported(state, { game, player, claim, confirmsAt }) {
    const { claims } = state.inPlay;
    const onGame = { ...claims[game], [player]: { claim, confirmsAt } };
    return withInPlay(state, { claims: { ...claims, [game]: onGame } });
  },
  reminded: (state) => withInPlay(state, { reminded: true }),
  'deadline-passed': (state) => withInPlay(state, { deadlinePassed: true }),
};

/** Numbers the boards. A game keeps whatever it already has. */
export function onBoards(
  paired: (PairedGame & Partial<Game>)[],
): Pick<Round, 'games' | 'boardByGame'> {
  const games = paired.map(
    ({ id, white, black, result = null, enteredBy = null, colourless = false }, index): Game => {
      return { id, board: index + 1, white, black, result, enteredBy, colourless };
    },
  );
  return { games, boardByGame: new Map(games.map(({ id, board }) => [id, board])) };
}

function withGame(
  state: State,
  number: number,
  id: GameId,
  change: (game: Game) => Partial<Game>,
): State {
  const round = state.rounds[number - 1];
  const game = findGame(round, id) as Game;
  const games = round.games.with(game.board - 1, { ...game, ...change(game) });
  return withRound(state, number, { games });
}

function claimsOn({ inPlay }: State, isKept: (game: GameId) => boolean): InPlay['claims'] {
  return Object.fromEntries(Object.entries(inPlay.claims).filter(([game]) => isKept(game)));
}

/** Baku 1.3.2: whoever ends group A in round 1 ends it after late entries too. */
function lastInGroupA(state: State): PlayerId | null {
  const players = participants(state);
  return state.lastInGroupA ?? players.slice(0, bakuGroupSize(players.length)).at(-1)?.id ?? null;
}
