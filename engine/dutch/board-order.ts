import type { Participant } from './participant.ts';

const byStanding = (a: Participant, b: Participant): number =>
  b.boardScore - a.boardScore || a.initialRank - b.initialRank;

/** F.1 (2012) and the handling rules: the higher score, the sum of scores, the higher rank. */
export function sortBoards<Board>(
  boards: Board[],
  playersAt: (board: Board) => Participant[],
): Board[] {
  return boards
    .map((board) => {
      const [a, b] = playersAt(board);
      return byStanding(a, b) < 0 ? { board, higher: a, lower: b } : { board, higher: b, lower: a };
    })
    .sort(
      (a, b) =>
        b.higher.boardScore - a.higher.boardScore ||
        b.lower.boardScore - a.lower.boardScore ||
        a.higher.initialRank - b.higher.initialRank,
    )
    .map(({ board }) => board);
}
