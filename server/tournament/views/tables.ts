/** The tournament as rows for a spreadsheet. */
import { mapInSteps, type Steps } from '../../../engine/steps.ts';
import { formatResult, makeResult, SIDE_MARKS } from '../../../shared/results.ts';
import type { Cell, Standing } from '../../../shared/types.ts';
import { entryOf } from '../decide/identity.ts';
import { playerOf, roundOf, type State } from '../state.ts';
import { cellsAfter } from './cells.ts';
import { standingsInSteps } from './standings.ts';

type Row = (string | number | null)[];

export interface TableRequest {
  round?: number;
  /** Whether years of birth and sexes are given. */
  isPrivate: boolean;
}

/** With a plain minus sign, as programs that read crosstables expect. */
const MARKS = { ...SIDE_MARKS, 'forfeit-loss': '-' };

export const TABLES = {
  *players(state: State, { isPrivate }: TableRequest): Steps<Row[]> {
    const headings = ['No', 'Name', 'Rating', 'Title', 'Federation', 'Club', 'FIDE id'];
    const rows = yield* mapInSteps(state.players, headings.length, (player) => {
      const { name, rating, title, federation, club, fideId, birthYear, sex } = entryOf(
        state,
        player,
      );
      const hidden = isPrivate ? [birthYear, sex] : [];
      return [player.number, name, rating, title, federation, club, fideId, ...hidden];
    });
    return [[...headings, ...(isPrivate ? ['Birth year', 'Sex'] : [])], ...rows];
  },

  *standings(state: State, { round }: TableRequest): Steps<Row[]> {
    const { rows, tiebreaks } = yield* standingsInSteps(state, round);
    const headings = [...STANDING_HEADINGS, ...tiebreaks];
    return [headings, ...(yield* mapInSteps(rows, headings.length, (it) => standing(state, it)))];
  },

  *crosstable(state: State, request: TableRequest): Steps<Row[]> {
    const { rows, tiebreaks, round } = yield* standingsInSteps(state, request.round);
    const cellsOf = yield* cellsAfter(state, round);
    const rounds = Array.from({ length: round }, (_, index) => `Round ${index + 1}`);
    const text = (cell: Cell): string =>
      cell.kind === 'bye'
        ? `bye ${cell.points}`
        : `${playerOf(state, cell.opponent).number}${cell.colour[0]}${MARKS[cell.result]}`;
    // Without this column, the rounds would not add up to the points.
    const isAdjusted = rows.some(({ adjustment }) => adjustment);
    const last = (cell: Row[number]): Row => (isAdjusted ? [cell] : []);
    const headings = [...STANDING_HEADINGS, ...tiebreaks, ...rounds, ...last('Penalty or bonus')];
    const lines = yield* mapInSteps(rows, headings.length, (row) => [
      ...standing(state, row),
      ...cellsOf(row.player).map(text),
      ...last(row.adjustment ?? null),
    ]);
    return [headings, ...lines];
  },

  /** Of the round asked for, or else of all. */
  *pairings(state: State, request: TableRequest): Steps<Row[]> {
    const rounds = request.round ? [roundOf(state, request.round)] : state.rounds;
    const headings = ['Round', 'Board', 'White no', 'White', 'Result', 'Black no', 'Black'];
    const parts: Row[][] = [[headings]];
    for (const { number: round, games, byes } of rounds) {
      const ofGames = yield* mapInSteps(games, headings.length, ({ board, result, ...ids }) => {
        const [white, black] = [playerOf(state, ids.white), playerOf(state, ids.black)];
        const text = formatResult(makeResult(result));
        return [round, board, white.number, white.name, text, black.number, black.name];
      });
      const ofByes = yield* mapInSteps(byes, headings.length, ({ player, kind }) => {
        const { number, name } = playerOf(state, player);
        return [round, null, number, name, `${kind} bye`, null, null];
      });
      parts.push(ofGames, ofByes);
    }
    return ([] as Row[]).concat(...parts);
  },
};

const STANDING_HEADINGS = ['Rank', 'No', 'Name', 'Title', 'Rating', 'Federation', 'Club', 'Points'];

function standing(state: State, { player, rank, points, tiebreaks }: Standing): Row {
  const { number, name, title, rating, federation, club } = playerOf(state, player);
  return [rank, number, name, title, rating, federation, club, points, ...tiebreaks];
}
