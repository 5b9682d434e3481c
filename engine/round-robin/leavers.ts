/** Who has left a round robin, and whose results then don't count (C.05, 6.6). */
import { roundsPaired, tookPart } from '../rounds.ts';
import {
  cyclesOf,
  isRoundRobin,
  type Outcome,
  type Player,
  roundRobinLength,
  type Tournament,
} from '../tournament.ts';

type Entrant = Pick<Player, 'number' | 'outcomes' | 'withdrawn'>;
type Entries<Entry extends Entrant = Entrant> = Pick<
  Tournament,
  'system' | 'rounds' | 'plainCycles'
> & { players: Entry[] };

const isZeroBye = (outcome?: Outcome | null): boolean =>
  outcome?.kind === 'bye' && outcome.bye === 'zero';

const isCompleted = (outcome: Outcome | null): boolean =>
  outcome?.kind === 'game' || (outcome?.kind === 'forfeit' && outcome.won);

/** A file doesn't say who has withdrawn, so there it is read from the player's last rounds. */
export function hasLeft(tournament: Entries, { withdrawn, outcomes }: Entrant): boolean {
  if (withdrawn !== undefined) return withdrawn;
  const last =
    tournament.rounds ?? roundRobinLength(tournament.players.length, cyclesOf(tournament));
  const paired = roundsPaired(tournament);
  let absences = 0;
  for (let round = Math.max(last, paired); round > 0; round--) {
    const outcome = outcomes[round - 1];
    if (round > paired && !isZeroBye(outcome)) return false;
    if (outcome?.kind === 'forfeit' && !outcome.won) return true;
    if (outcome && outcome.kind !== 'bye') break;
    if (!outcome || isZeroBye(outcome)) absences++;
  }
  // A round without a game may be the player's turn to sit out, or a wait for a latecomer's games.
  if (last > paired) return absences > tournament.players.length % 2;
  return absences > 1 && !hasMetAll(tournament, outcomes);
}

function hasMetAll(tournament: Entries, outcomes: Entrant['outcomes']): boolean {
  const others = tournament.players.filter((player) => player.outcomes.some(tookPart)).length - 1;
  const games = outcomes.filter((outcome) => outcome && outcome.kind !== 'bye').length;
  return games >= others * cyclesOf(tournament);
}

/** The players of the table, in its order: all but those who left before taking any part. */
export function fieldOf<Entry extends Entrant>(tournament: Entries<Entry>): Entry[] {
  return tournament.players.filter(
    (player) => player.outcomes.some(tookPart) || !hasLeft(tournament, player),
  );
}

/**
 * The pairing numbers of those who left with less than half of their games completed. Nobody is
 * annulled if fewer than two players would be left to rank.
 */
export function annulledPlayers(tournament: Entries): Set<number> {
  if (!isRoundRobin(tournament)) return new Set();
  const field = fieldOf(tournament);
  const scheduled = (field.length - 1) * cyclesPlanned(tournament, field.length);
  const annulled = field.filter(
    (player) =>
      player.outcomes.filter(isCompleted).length < scheduled / 2 && hasLeft(tournament, player),
  );
  return new Set(field.length - annulled.length < 2 ? [] : annulled.map(({ number }) => number));
}

/** A match, and a table that is simply repeated, go on for as many cycles as the rounds hold. */
export function cyclesPlanned(tournament: Omit<Entries, 'players'>, size: number): number {
  const repeats = size === 2 || (size > 2 && tournament.plainCycles);
  const held = repeats ? Math.floor((tournament.rounds ?? 0) / roundRobinLength(size)) : 0;
  return Math.max(cyclesOf(tournament), held);
}
