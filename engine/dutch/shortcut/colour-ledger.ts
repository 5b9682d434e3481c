import type { Pair } from '../bracket.ts';
import type { Card } from '../card.ts';
import { ABSOLUTE, clashes, MILD, STRONG, type Strength } from '../preference.ts';

const STRENGTHS: Strength[] = [MILD, STRONG, ABSOLUTE];

const wantsWhite = (card: Card | null, strength: Strength): number =>
  card !== null && card.strength >= strength && card.wants === 'white' ? 1 : 0;
const wantsBlack = (card: Card | null, strength: Strength): number =>
  card !== null && card.strength >= strength && card.wants === 'black' ? 1 : 0;

/**
 * Counts colour preferences while a bracket is paired. If more players want a colour than there
 * are pairs, the surplus must meet each other, whoever has met whom: X and Z of A.8 (2012).
 */
export class ColourLedger {
  #pairsLeft: number;
  /** By strength: the unpaired players who want each colour, and the clashes so far. */
  readonly #white = [0, 0, 0, 0];
  readonly #black = [0, 0, 0, 0];
  readonly #clashes = [0, 0, 0, 0];

  constructor(players: Card[]) {
    this.#pairsLeft = Math.floor(players.length / 2);
    for (const { wants, strength } of players) {
      const counts = wants === 'white' ? this.#white : this.#black;
      for (let level = MILD; level <= strength; level++) counts[level]++;
    }
  }

  /** The fewest clashes with which the bracket can end, if `downfloater` is left over. */
  least(strength: Strength, downfloater: Card | null): number {
    const white = this.#white[strength] - wantsWhite(downfloater, strength);
    const black = this.#black[strength] - wantsBlack(downfloater, strength);
    return this.#clashes[strength] + Math.max(0, Math.max(white, black) - this.#pairsLeft);
  }

  enter(pair: Pair): void {
    this.#count(pair[0], pair[1], 1);
  }

  strikeOut(pair: Pair): void {
    this.#count(pair[0], pair[1], -1);
  }

  #count(a: Card, b: Card, sign: 1 | -1): void {
    this.#pairsLeft -= sign;
    for (let index = 0; index < STRENGTHS.length; index++) {
      const strength = STRENGTHS[index];
      this.#white[strength] -= sign * (wantsWhite(a, strength) + wantsWhite(b, strength));
      this.#black[strength] -= sign * (wantsBlack(a, strength) + wantsBlack(b, strength));
      if (clashes(a, b, strength)) this.#clashes[strength] += sign;
    }
  }
}
