import { playerNamer } from '../english.ts';
import { NoLegalPairingError } from '../errors.ts';
import { deadEndSentence } from '../obstacle-sentences.ts';
import type { Tournament } from '../tournament.ts';
import { obstacleBetween } from './absolute-criteria.ts';
import { emptyMatching } from './completion.ts';
import type { ResolvedOptions } from './options.ts';
import type { Participant } from './participant.ts';
import type { Obstacle } from './public-types.ts';

/** Says who cannot be paired in a round that has no legal pairing, and what blocks them. */
export function deadEnd(
  tournament: Tournament,
  resolved: ResolvedOptions,
  participants: Participant[],
): NoLegalPairingError {
  const { round, edition } = resolved;
  const byeScore = Number.POSITIVE_INFINITY;
  const unpairable = emptyMatching(participants, { number: round, edition, byeScore })
    .possiblyUnmatched()
    .flatMap((vertex) => participants[vertex] ?? [])
    .sort((a, b) => a.number - b.number);

  const found = new Set<Obstacle | 'bye' | null>();
  for (const participant of unpairable) {
    for (const other of unpairable)
      if (participant !== other) found.add(obstacleBetween(participant, other));
    if (participants.length % 2 === 1 && !participant.mayHaveBye) found.add('bye');
  }
  const obstacles = (['met', 'colour', 'forbidden', 'bye'] as const).filter((obstacle) =>
    found.has(obstacle),
  );

  const players = unpairable.map(({ number }) => number);
  const causes = obstacles.map((obstacle) => ({
    obstacle,
    article: obstacle === 'forbidden' ? null : edition.articles[obstacle],
  }));
  const message = deadEndSentence(round, players.map(playerNamer(tournament)), causes);
  return new NoLegalPairingError(message, round, players, obstacles, causes);
}
