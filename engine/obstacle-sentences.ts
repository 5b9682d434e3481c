/** What stands in the way of a pairing, in words. A log keeps the facts, and words them when read. */
import type { Breach, Obstacle } from './dutch/public-types.ts';
import { colourName, listed, plural } from './english.ts';
import type { Colour } from './tournament.ts';

export interface BreachFacts<Player> {
  kind: Breach['kind'];
  players: Player[];
  /** For `colour`: who must have which colour. */
  due?: { players: Player[]; colour: Colour };
}

export function breachSentence<Player>(
  { kind, players, due }: BreachFacts<Player>,
  name: (player: Player) => string,
): string {
  const who = listed((due?.players ?? players).map(name));
  if (due)
    return `${who} must ${plural(due.players.length, 'have', 'both have')} ${colourName(due.colour)}.`;
  if (kind === 'bye') return `${who} has already scored without playing, and may not have the bye.`;
  return kind === 'met' ? `${who} have already met.` : `${who} are a forbidden pair.`;
}

/** One reason why a round has no legal pairing, with the edition's article if it has one. */
export interface DeadEndCause {
  obstacle: Obstacle | 'bye';
  article: string | null;
}

const CAUSES: Record<DeadEndCause['obstacle'], string> = {
  met: 'having already met',
  colour: 'needing the same colour',
  forbidden: 'being a forbidden pair',
  bye: 'not being allowed the bye',
};

export function deadEndSentence(round: number, names: string[], causes: DeadEndCause[]): string {
  const blocks = causes.map(
    ({ obstacle, article }) => CAUSES[obstacle] + (article ? ` (${article})` : ''),
  );
  return (
    `Round ${round} has no legal pairing: ${listed(names)} cannot ` +
    `${plural(names.length, 'be', 'all be')} paired. What blocks them: ${listed(blocks)}.`
  );
}
