import type { Participant } from '../participant.ts';
import { MILD, type Strength } from '../preference.ts';

/**
 * Counts colour preferences while a bracket is paired. A clash is a pair who want the same colour.
 * If more players want a colour than there are pairs, the surplus must clash, whoever has met whom:
 * X and Z of A.8 (2012).
 */
export class ColourCounts {
  #pairsLeft: number;
  // Each list is indexed by strength, and counts that strength and the higher ones: a player with
  // an absolute preference is counted as strong and as mild too.
  /** The unpaired players who want each colour. */
  readonly #white = [0, 0, 0, 0];
  readonly #black = [0, 0, 0, 0];
  /** The clashes among the pairs made so far. */
  readonly #clashes = [0, 0, 0, 0];

  constructor(players: Participant[]) {
    this.#pairsLeft = Math.floor(players.length / 2);
    for (const player of players) this.#countUnpaired(player, 1);
  }

  /** The fewest clashes with which the bracket can end, if `downfloater` is left over. */
  fewestClashes(strength: Strength, downfloater: Participant | null): number {
    const wants = downfloater && downfloater.strength >= strength ? downfloater.wants : null;
    const white = this.#white[strength] - (wants === 'white' ? 1 : 0);
    const black = this.#black[strength] - (wants === 'black' ? 1 : 0);
    return this.#clashes[strength] + Math.max(0, Math.max(white, black) - this.#pairsLeft);
  }

  addPair(a: Participant, b: Participant): void {
    this.#countPair(a, b, 1);
  }

  removePair(a: Participant, b: Participant): void {
    this.#countPair(a, b, -1);
  }

  #countPair(a: Participant, b: Participant, change: number): void {
    this.#pairsLeft -= change;
    this.#countUnpaired(a, -change);
    this.#countUnpaired(b, -change);
    if (a.wants !== b.wants) return;
    // A clash is as strong as the weaker of its two preferences.
    const strength = Math.min(a.strength, b.strength);
    for (let level = MILD; level <= strength; level++) this.#clashes[level] += change;
  }

  #countUnpaired({ wants, strength }: Participant, change: number): void {
    const counts = wants === 'white' ? this.#white : this.#black;
    for (let level = MILD; level <= strength; level++) counts[level] += change;
  }
}
