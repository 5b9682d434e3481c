import { playerLine } from './trf.ts';

/** A file in which everyone plays every round, by the circle method, with one round still to come. */
export function largeTrf(players: number, rounds: number): string {
  const circle = players % 2 === 1 ? players : players - 1;
  const opponentOf = (player: number, round: number) => {
    if (player === circle) return ((round * (circle + 1)) / 2) % circle;
    const other = (((round - player) % circle) + circle) % circle;
    return other === player ? circle : other;
  };
  const entry = (player: number, round: number) => {
    const other = opponentOf(player, round);
    if (other === players) return 'U';
    const isWhite = player < other === (round % 2 === 0);
    const luck = (Math.min(player, other) * 31 + round * round * 7 + ((player * other) % 11)) % 3;
    return `${other + 1}${isWhite ? 'w' : 'b'}${'1=0'[isWhite ? luck : 2 - luck]}`;
  };
  const lines = Array.from({ length: players }, (_, player) => {
    const entries = Array.from({ length: rounds }, (_, round) => entry(player, round));
    const details = { name: `Surname${player}, First Name`, rating: 2800 - (player >> 3) };
    return playerLine(player + 1, entries.join(' '), details);
  });
  return ['012 Large Open', `XXR ${rounds + 1}`, ...lines].join('\n');
}
