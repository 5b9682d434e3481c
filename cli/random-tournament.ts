/** Generating a tournament, for `upfloat generate` and for the drop-in. */

import { counted } from '../engine/english.ts';
import { generate } from '../engine/generator/generate.ts';
import type { GeneratorOptions } from '../engine/generator/options.ts';
import { roundsPaired } from '../engine/rounds.ts';
import type { Tournament } from '../engine/tournament.ts';
import { basisPhrase } from './basis.ts';
import { printNote, progress } from './terminal.ts';

export function randomSeed(): string {
  return String(Math.floor(Math.random() * 1e9));
}

export function randomTournament(options: GeneratorOptions): Tournament {
  const tournament = generate({ ...options, onRound: (round) => progress(`Round ${round}…`) });
  const { players, rounds, rules } = tournament;
  const paired = roundsPaired(tournament);
  printNote(
    `Seed ${options.seed}: ${counted(players.length, 'player')}, ${counted(paired, 'round')}, ${basisPhrase(tournament, rules)}.`,
  );
  if (paired !== rounds) {
    printNote(
      `Warning: round ${paired + 1} of ${rounds} has no legal pairing, so the file ends there.`,
    );
  }
  return tournament;
}
