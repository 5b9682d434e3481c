/** The tournament as rows for a spreadsheet. */
import { formatResult, makeResult, SIDE_MARKS } from '../../../shared/results.ts';
import type { Cell, PlayerId, Standing } from '../../../shared/types.ts';
import { entryOf } from '../decide/identity.ts';
import { playerOf, roundOf, type State } from '../state.ts';
import { crosstableOf, standingsOf } from './standings.ts';

type Row = (string | number | null)[];

export interface TableRequest {
  round?: number;
  /** Whether years of birth and sexes are given. */
  isPrivate: boolean;
}

/** With a plain minus sign, as programs that read crosstables expect. */
const MARKS = { ...SIDE_MARKS, 'forfeit-loss': '-' };

export const TABLES = {
  players(state: State, { isPrivate }: TableRequest): Row[] {
    const headings = ['No', 'Name', 'Rating', 'Title', 'Federation', 'Club', 'FIDE id'];
    const rows = state.players.map((player) => {
      const { name, rating, title, federation, club, fideId, birthYear, sex } = entryOf(
        state,
        player,
      );
      const hidden = isPrivate ? [birthYear, sex] : [];
      return [player.number, name, rating, title, federation, club, fideId, ...hidden];
    });
    return [[...headings, ...(isPrivate ? ['Birth year', 'Sex'] : [])], ...rows];
  },

  standings(state: State, { round }: TableRequest): Row[] {
    const { rows, tiebreaks } = standingsOf(state, round);
    return [[...STANDING_HEADINGS, ...tiebreaks], ...rows.map((row) => standing(state, row))];
  },

  crosstable(state: State, request: TableRequest): Row[] {
    const { rows, tiebreaks, round } = crosstableOf(state, request.round);
    const rounds = Array.from({ length: round }, (_, index) => `Round ${index + 1}`);
    const text = (cell: Cell): string =>
      cell.kind === 'bye'
        ? `bye ${cell.points}`
        : `${playerOf(state, cell.opponent).number}${cell.colour[0]}${MARKS[cell.result]}`;
    // Without this column, the rounds would not add up to the points.
    const isAdjusted = rows.some(({ adjustment }) => adjustment);
    const last = (cell: Row[number]): Row => (isAdjusted ? [cell] : []);
    return [
      [...STANDING_HEADINGS, ...tiebreaks, ...rounds, ...last('Penalty or bonus')],
      ...rows.map((row) => [
        ...standing(state, row),
        ...row.cells.map(text),
        ...last(row.adjustment ?? null),
      ]),
    ];
  },

  /** Of the round asked for, or else of all. */
  pairings(state: State, request: TableRequest): Row[] {
    const rounds = request.round ? [roundOf(state, request.round)] : state.rounds;
    const side = (id: PlayerId): Row => [playerOf(state, id).number, playerOf(state, id).name];
    const rows = rounds.flatMap(({ number: round, games, byes }) => [
      ...games.map((it) => [
        round,
        it.board,
        ...side(it.white),
        formatResult(makeResult(it.result)),
        ...side(it.black),
      ]),
      ...byes.map(({ player, kind }) => [round, null, ...side(player), `${kind} bye`, null, null]),
    ]);
    return [['Round', 'Board', 'White no', 'White', 'Result', 'Black no', 'Black'], ...rows];
  },
};

const STANDING_HEADINGS = ['Rank', 'No', 'Name', 'Title', 'Rating', 'Federation', 'Club', 'Points'];

function standing(state: State, { player, rank, points, tiebreaks }: Standing): Row {
  const { number, name, title, rating, federation, club } = playerOf(state, player);
  return [rank, number, name, title, rating, federation, club, points, ...tiebreaks];
}
