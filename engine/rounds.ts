import type { Outcome, Pairing, Player, Tournament } from './tournament.ts';

/**
 * How many rounds have been paired: up to the last in which anyone had an opponent. Byes entered
 * ahead do not make a round paired, unless that round holds a pairing bye and leaves nobody out.
 */
export function roundsPaired({ players }: { players: Pick<Player, 'outcomes'>[] }): number {
  let paired = 0;
  for (const { outcomes } of players) {
    for (let round = outcomes.length; round > paired; round--) {
      const outcome = outcomes[round - 1];
      if (outcome && outcome.kind !== 'bye') paired = round;
    }
  }
  while (isLoneBye(players, paired + 1)) paired++;
  return paired;
}

function isLoneBye(players: Pick<Player, 'outcomes'>[], round: number): boolean {
  return (
    players.every(({ outcomes }) => outcomes[round - 1]) &&
    players.some(({ outcomes }) => isPairingBye(outcomes[round - 1]))
  );
}

export function isPairingBye(outcome: Outcome | null | undefined): boolean {
  return outcome?.kind === 'bye' && outcome.bye === 'pairing';
}

/** Whether the player was given a board or the pairing bye in a round that has been paired. */
export function tookPart(outcome: Outcome | null | undefined): boolean {
  return !!outcome && (outcome.kind !== 'bye' || outcome.bye === 'pairing');
}

/** The players whom `round` pairs, or paired, in ranking order. */
export function playersIn(tournament: Tournament, round: number): Player[] {
  const isPaired = round <= roundsPaired(tournament);
  return tournament.players.filter(({ outcomes }) =>
    isPaired ? tookPart(outcomes[round - 1]) : !outcomes[round - 1],
  );
}

/**
 * The pairs of a round that has been paired, in ranking order and not in board order. Where a
 * forfeit records no colours, the higher-ranked player is listed as White.
 */
export function recordedPairs({ players }: Tournament, round: number): Pairing {
  const pairing: Pairing = { boards: [], bye: null };
  const seated = new Set<number>();
  for (const { number, outcomes } of players) {
    const outcome = outcomes[round - 1];
    if (isPairingBye(outcome)) pairing.bye = number;
    if (!outcome || outcome.kind === 'bye' || seated.has(number)) continue;
    seated.add(outcome.opponent);
    pairing.boards.push(
      outcome.colour === 'black'
        ? { white: outcome.opponent, black: number }
        : { white: number, black: outcome.opponent },
    );
  }
  return pairing;
}
