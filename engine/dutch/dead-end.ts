import { deadEndSentence } from '../obstacle-sentences.ts';
import type { Tournament } from '../tournament.ts';
import { obstacleBetween } from './absolute-criteria.ts';
import type { Card } from './card.ts';
import { seating } from './completion.ts';
import { NoLegalPairingError } from './no-legal-pairing.ts';
import type { Request } from './request.ts';
import type { Obstacle } from './verdicts.ts';
import { namerFor } from './wording.ts';

type Block = Obstacle | 'bye';

/** Says who cannot be paired in a round that has no legal pairing, and what blocks them. */
export function deadEnd(
  tournament: Tournament,
  request: Request,
  cards: Card[],
): NoLegalPairingError {
  const { round, edition } = request;
  const byeScore = Number.POSITIVE_INFINITY;
  const contested = seating(cards, { number: round, edition, byeScore }).contested();
  const stuck = contested
    .flatMap((vertex) => cards[vertex] ?? [])
    .sort((a, b) => a.number - b.number);

  const found = new Set<Block | null>();
  for (const card of stuck) {
    for (const other of stuck) if (card !== other) found.add(obstacleBetween(card, other));
    if (cards.length % 2 === 1 && !card.mayHaveBye) found.add('bye');
  }
  const blocks = (['met', 'colour', 'forbidden', 'bye'] as const).filter((block) =>
    found.has(block),
  );

  const players = stuck.map(({ number }) => number);
  const causes = blocks.map((obstacle) => ({
    obstacle,
    article: obstacle === 'forbidden' ? null : edition.articles[obstacle],
  }));
  const message = deadEndSentence(round, players.map(namerFor(tournament)), causes);
  return new NoLegalPairingError(message, round, players, blocks, causes);
}
