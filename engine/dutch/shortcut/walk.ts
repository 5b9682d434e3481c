import { type Bracket, type Candidate, type Pair, playersOf } from '../bracket.ts';
import type { Card } from '../card.ts';
import { type Bounds, boundsOf } from './bounds.ts';
import { ColourLedger } from './colour-ledger.ts';
import { solveTail } from './tail.ts';

const FIRST_TAIL = 4;

/**
 * Each player of S1 in turn takes the first opponent with whom the bracket can still meet its
 * bounds. Whatever was skipped is illegal or provably worse, so a candidate that does meet them is
 * the one that the rules choose. Null if none is found, which proves nothing.
 */
export function walkToBounds(
  bracket: Bracket,
  servesBelow: Bounds['servesBelow'],
): Candidate | null {
  const { movedDown, residents } = bracket;
  const ledger = new ColourLedger(playersOf(bracket));
  const bounds = boundsOf(bracket, ledger, servesBelow);
  if (!bounds) return null;
  const walk = new Walk(bounds, ledger);
  const rest = [...residents];
  if (walk.pair(movedDown, rest) < movedDown.length) return null;

  const half = Math.floor(rest.length / 2);
  const [s1, s2] = [rest.slice(0, half), rest.slice(half)];
  if (!walk.restrictDownfloaters(s2)) {
    // D.2: the downfloater must come out of S1, and the first such exchange moves the lowest one.
    const index = s1.findLastIndex((card) => walk.restrictDownfloaters([card]));
    if (index < 0) return null;
    s1.push(...s2.splice(0, 1, ...s1.splice(index, 1)));
    walk.restrictDownfloaters(s2);
  }

  let settled = walk.pair(s1, s2);
  if (settled === half) return { pairs: walk.pairs, downfloaters: s2 };
  for (let step = FIRST_TAIL; settled > 0; step *= 2) {
    const undone = Math.min(step, settled);
    settled -= undone;
    s2.push(...walk.undo(undone));
    s2.sort((a, b) => a.rank - b.rank);
    const tail = solveTail(s1.slice(settled), s2, bounds, walk.pairs);
    if (tail) return { pairs: [...walk.pairs, ...tail.pairs], downfloaters: tail.downfloaters };
  }
  return null;
}

class Walk {
  readonly pairs: Pair[] = [];
  readonly #bounds: Bounds;
  readonly #ledger: ColourLedger;
  readonly #taken = new Set<Card>();
  /** The possible downfloaters, grouped by their colour preference, the lowest first. */
  #reserves: Card[][];

  constructor(bounds: Bounds, ledger: ColourLedger) {
    this.#bounds = bounds;
    this.#ledger = ledger;
    this.#reserves = byPreference(bounds.downfloaters);
  }

  /** Pairs `s1` in turn, taking opponents out of `s2`. Returns how many players it paired. */
  pair(s1: Card[], s2: Card[]): number {
    for (let done = 0; done < s1.length; done++) {
      const index = s2.findIndex((opponent) => this.#tryPair([s1[done], opponent]));
      if (index < 0) return done;
      s2.splice(index, 1);
    }
    return s1.length;
  }

  /** Takes back the latest pairs, and returns their players of S2. */
  undo(count: number): Card[] {
    return this.pairs.splice(-count).map(([, lower]) => lower);
  }

  /** Lets only one of `cards` be the downfloater, and says whether the bounds can then be met. */
  restrictDownfloaters(cards: Card[]): boolean {
    const possible = new Set(this.#bounds.downfloaters);
    this.#reserves = byPreference(cards.filter((card) => possible.has(card)));
    return this.#canFinish(null);
  }

  #tryPair(pair: Pair): boolean {
    this.#ledger.enter(pair);
    if (this.#canFinish(pair[1]) && this.#bounds.allowsPair(pair[0], pair[1])) {
      this.pairs.push(pair);
      this.#taken.add(pair[1]);
      return true;
    }
    this.#ledger.strikeOut(pair);
    return false;
  }

  #canFinish(justTaken: Card | null): boolean {
    const { downfloaters, servesBelow } = this.#bounds;
    if (downfloaters.length === 0) return this.#coloursFit(null);
    return this.#reserves.some(
      (cards) =>
        this.#coloursFit(cards[0]) &&
        cards.some((card) => card !== justTaken && !this.#taken.has(card) && servesBelow(card)),
    );
  }

  #coloursFit(downfloater: Card | null): boolean {
    return this.#bounds.clashes.every(
      ({ strength, most }) => this.#ledger.least(strength, downfloater) <= most,
    );
  }
}

function byPreference(cards: Card[]): Card[][] {
  const groups = new Map<number, Card[]>();
  for (const card of cards.toReversed()) {
    const kind = card.wants === 'white' ? card.strength : -card.strength;
    const group = groups.get(kind);
    if (group) group.push(card);
    else groups.set(kind, [card]);
  }
  return [...groups.values()];
}
