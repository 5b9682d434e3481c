import { type Bracket, type Candidate, type Pair, playersOf } from '../bracket.ts';
import type { Participant } from '../participant.ts';
import { type Bounds, boundsOf } from './bounds.ts';
import { ColourCounts } from './colour-counts.ts';
import { solveTail } from './tail.ts';

/** How many pairs are taken back at first. Each further attempt takes back twice as many more. */
const FIRST_TAIL = 4;

/**
 * Each player of S1 in turn takes the first opponent with whom the bracket can still meet its
 * bounds. That is the order of transpositions (D.1), and whatever was skipped is illegal or worse,
 * so a candidate that does meet them is the one that the rules choose. Null if none is found, which
 * proves nothing.
 */
export function pairWithinBounds(
  bracket: Bracket,
  suitsLowerBrackets: Bounds['suitsLowerBrackets'],
): Candidate | null {
  const { movedDown, residents } = bracket;
  const counts = new ColourCounts(playersOf(bracket));
  const bounds = boundsOf(bracket, counts, suitsLowerBrackets);
  if (!bounds) return null;
  const greedy = new GreedyPairing(bounds, counts);
  // The moved-down players choose first. The residents whom they leave are the remainder.
  const remainder = [...residents];
  if (greedy.pair(movedDown, remainder) < movedDown.length) return null;

  const half = Math.floor(remainder.length / 2);
  const [s1, s2] = [remainder.slice(0, half), remainder.slice(half)];
  // A transposition leaves a player of S2 over, so one of them must be fit to move down.
  if (!greedy.restrictDownfloaters(s2)) {
    // D.2: none is, and the first exchange that helps swaps the lowest fit player of S1 with the
    // highest player of S2.
    const index = s1.findLastIndex((player) => greedy.restrictDownfloaters([player]));
    if (index < 0) return null;
    s1.push(...s2.splice(0, 1, ...s1.splice(index, 1)));
    greedy.restrictDownfloaters(s2);
  }

  let fixed = greedy.pair(s1, s2);
  if (fixed === half) return { pairs: greedy.pairs, downfloaters: s2 };
  // The counts ignore who has met whom, so the players left at the end may be unable to meet.
  // The earlier pairs stand if the rest can be paired within the bounds in any way.
  for (let step = FIRST_TAIL; fixed > 0; step *= 2) {
    const undone = Math.min(step, fixed);
    fixed -= undone;
    s2.push(...greedy.undo(undone));
    s2.sort((a, b) => a.rank - b.rank);
    const tail = solveTail(s1.slice(fixed), s2, bounds, greedy.pairs);
    if (tail) return { pairs: [...greedy.pairs, ...tail.pairs], downfloaters: tail.downfloaters };
  }
  return null;
}

/** Pairs that are made one by one, each only if the counts say that the bounds are still in reach. */
class GreedyPairing {
  readonly pairs: Pair[] = [];
  readonly #bounds: Bounds;
  readonly #counts: ColourCounts;
  /** The players who have been chosen as an opponent. */
  readonly #taken = new Set<Participant>();
  /** In groups of one colour preference: the counts can't tell the players of a group apart. */
  #possibleDownfloaters: Participant[][];

  constructor(bounds: Bounds, counts: ColourCounts) {
    this.#bounds = bounds;
    this.#counts = counts;
    this.#possibleDownfloaters = byPreference(bounds.downfloaters);
  }

  /** Pairs `s1` in turn, taking opponents out of `s2`. Returns how many players it paired. */
  pair(s1: Participant[], s2: Participant[]): number {
    for (let done = 0; done < s1.length; done++) {
      const index = s2.findIndex((opponent) => this.#tryPair(s1[done], opponent));
      if (index < 0) return done;
      s2.splice(index, 1);
    }
    return s1.length;
  }

  /**
   * Takes back the latest pairs, and returns their players of S2. The counts are left as they are,
   * so no pair can be made here afterwards.
   */
  undo(count: number): Participant[] {
    return this.pairs.splice(-count).map(([, lower]) => lower);
  }

  /** Lets only one of `players` be the downfloater, and says whether the bounds can then be met. */
  restrictDownfloaters(players: Participant[]): boolean {
    const possible = new Set(this.#bounds.downfloaters);
    this.#possibleDownfloaters = byPreference(players.filter((player) => possible.has(player)));
    return this.#canFinish(null);
  }

  #tryPair(higher: Participant, lower: Participant): boolean {
    this.#counts.addPair(higher, lower);
    if (this.#canFinish(lower) && this.#bounds.allowsPair(higher, lower)) {
      this.pairs.push([higher, lower]);
      this.#taken.add(lower);
      return true;
    }
    this.#counts.removePair(higher, lower);
    return false;
  }

  /** Whether the colours can keep to their bounds and, in an odd bracket, leave a fit downfloater. */
  #canFinish(justTaken: Participant | null): boolean {
    const { downfloaters, suitsLowerBrackets } = this.#bounds;
    if (downfloaters.length === 0) return this.#coloursFit(null);
    return this.#possibleDownfloaters.some(
      (group) =>
        this.#coloursFit(group[0]) &&
        group.some(
          (player) =>
            player !== justTaken && !this.#taken.has(player) && suitsLowerBrackets(player),
        ),
    );
  }

  #coloursFit(downfloater: Participant | null): boolean {
    return this.#bounds.clashes.every(
      ({ strength, most }) => this.#counts.fewestClashes(strength, downfloater) <= most,
    );
  }
}

/** Each group starts with its lowest player, who is the last to be taken as an opponent. */
function byPreference(players: Participant[]): Participant[][] {
  const groups = new Map<number, Participant[]>();
  for (const player of players.toReversed()) {
    const kind = player.wants === 'white' ? player.strength : -player.strength;
    const group = groups.get(kind);
    if (group) group.push(player);
    else groups.set(kind, [player]);
  }
  return [...groups.values()];
}
