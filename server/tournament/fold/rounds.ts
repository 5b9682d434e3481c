import { bakuGroupSize } from '../../../engine/acceleration.ts';
import type { Board, PlayerId } from '../../../shared/types.ts';
import type { RoundEvent } from '../events.ts';
import { admitted, type InPlay, type State } from '../state.ts';
import { type Folds, withInPlay, withPublic, withRound } from './step.ts';

export const NOTHING_IN_PLAY: InPlay = {
  claims: {},
  enteredBy: {},
  reminded: false,
  deadlinePassed: false,
};

export const roundFolds: Folds<RoundEvent> = {
  'draft-saved': (state, { draft }) => ({ ...state, draft }),
  'draft-discarded': (state) => ({ ...state, draft: null }),

  'round-published'(state, { round, boards, byes }, { at }) {
    const { rounds, seq } = state.snapshot;
    return withPublic(
      {
        ...state,
        draft: null,
        failures: 0,
        inPlay: NOTHING_IN_PLAY,
        lastInGroupA: round === 1 ? lastInGroupA(state) : state.lastInGroupA,
        publications: state.publications.toSpliced(round - 1, 1, { first: seq, last: seq }),
      },
      {
        rounds: [...rounds, { round, boards, byes, publishedAt: at, deadline: null }],
        stalled: null,
      },
    );
  },

  'round-amended'(state, { round, boards, byes, concerns }) {
    const before = state.snapshot.rounds[round - 1].boards;
    const authors = new Map(before.map((it) => [it.white, state.inPlay.enteredBy[it.board]]));
    const enteredBy: Record<number, InPlay['enteredBy'][number]> = {};
    for (const { board, white, result } of boards) {
      const author = authors.get(white);
      if (result && author) enteredBy[board] = author;
    }
    const publication = { ...state.publications[round - 1], last: state.snapshot.seq };
    const publications = state.publications.with(round - 1, publication);
    // Who was given a game after all has not used their bye.
    const requestedByes = state.requestedByes.filter(
      (bye) => bye.round !== round || !concerns.includes(bye.player),
    );
    const next = { ...state, publications, requestedByes };
    const claims = withoutClaims(state, concerns);
    return withInPlay(withRound(next, round, { boards, byes }), { claims, enteredBy });
  },

  'round-taken-back': (state, { round }) =>
    withPublic(
      {
        ...state,
        draft: null,
        inPlay: { ...NOTHING_IN_PLAY, deadlinePassed: true },
        lastInGroupA: round === 1 ? null : state.lastInGroupA,
        colourless: state.colourless.filter((game) => game.round < round),
        missed: state.missed.filter((missed) => missed.round !== round),
      },
      { rounds: state.snapshot.rounds.slice(0, round - 1) },
    ),

  'result-set'(state, { round, board, result }, { at, by }) {
    const { boards, deadline } = state.snapshot.rounds[round - 1];
    const { white, black } = boards[board - 1];
    const next = withBoard(state, round, { board, white, black, result });
    if (round < state.snapshot.rounds.length) return next;
    // A result that is cleared after the deadline is the arbiter's to enter, not the policy's.
    const isClearedLate = result === null && deadline !== null && at >= deadline;
    return withInPlay(next, {
      claims: withoutClaims(state, [white, black]),
      enteredBy: { ...state.inPlay.enteredBy, [board]: by },
      deadlinePassed: state.inPlay.deadlinePassed || isClearedLate,
    });
  },

  'colours-corrected'(state, { round, board, result }) {
    const { white, black } = state.snapshot.rounds[round - 1].boards[board - 1];
    const colourless = state.colourless.filter((it) => it.round !== round || it.player !== white);
    return withBoard({ ...state, colourless }, round, {
      board,
      white: black,
      black: white,
      result,
    });
  },

  reported: (state, { player, claim, confirmsAt }) =>
    withInPlay(state, { claims: { ...state.inPlay.claims, [player]: { claim, confirmsAt } } }),
  reminded: (state) => withInPlay(state, { reminded: true }),
  'deadline-passed': (state) => withInPlay(state, { deadlinePassed: true }),
};

function withBoard(state: State, round: number, board: Board): State {
  const { boards } = state.snapshot.rounds[round - 1];
  return withRound(state, round, { boards: boards.with(board.board - 1, board) });
}

function withoutClaims({ inPlay }: State, players: PlayerId[]): InPlay['claims'] {
  return Object.fromEntries(Object.entries(inPlay.claims).filter(([id]) => !players.includes(id)));
}

/** Baku 1.3.2: whoever ends group A in round 1 ends it after late entries too. */
function lastInGroupA(state: State): PlayerId | null {
  const players = admitted(state);
  return state.lastInGroupA ?? players.slice(0, bakuGroupSize(players.length)).at(-1)?.id ?? null;
}
