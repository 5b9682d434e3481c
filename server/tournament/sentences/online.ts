import type { Doubt } from '../log/values.ts';

export const DOUBTS: Record<Doubt, string> = {
  cheat: 'Lichess stopped the game, because it suspects cheating.',
  'unknown-end': 'Lichess does not say clearly how the game ended.',
  'wrong-players': 'The game on Lichess has other accounts or colours than the pairing.',
  'never-played': 'The game was made four times, and was aborted or never begun each time.',
};
