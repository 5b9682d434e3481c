import {
  type ByeKind,
  type Colour,
  isForfeit,
  type PlayerId,
  type Snapshot,
  seatOf,
} from '../../../../shared/index.ts';

/** A forfeit counts neither as a meeting nor as a colour. */
export type PastRound =
  | { kind: 'game'; opponent: PlayerId; colour: Colour }
  | { kind: 'forfeit'; opponent: PlayerId }
  | { kind: 'bye'; bye: ByeKind };

/** What a player did in each round before this one. */
export function pastRounds({ rounds }: Snapshot, player: PlayerId, round: number): PastRound[] {
  return rounds.slice(0, round - 1).map((past) => {
    const seat = seatOf(past, player);
    if (!seat) {
      return { kind: 'bye', bye: past.byes.find((it) => it.player === player)?.kind ?? 'zero' };
    }
    const { board, opponent, colour } = seat;
    return board.result && isForfeit(board.result)
      ? { kind: 'forfeit', opponent }
      : { kind: 'game', opponent, colour };
  });
}

/** The games among them that were played. */
export function pastGames(
  snapshot: Snapshot,
  player: PlayerId,
  round: number,
): Extract<PastRound, { kind: 'game' }>[] {
  return pastRounds(snapshot, player, round).filter((past) => past.kind === 'game');
}
