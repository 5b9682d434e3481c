import { type Player, TITLES, type Title } from './tournament.ts';

type Entrant = Pick<Player, 'name' | 'rating' | 'title'>;

const titleRank = (title: Title | null): number => (title ? TITLES.indexOf(title) : TITLES.length);

/**
 * A.2: by rating, then title, then alphabetically. Sorting by it gives the pairing numbers.
 * @example entrants.toSorted(byInitialOrder)
 */
export function byInitialOrder(a: Entrant, b: Entrant): number {
  return (
    (b.rating ?? 0) - (a.rating ?? 0) ||
    titleRank(a.title) - titleRank(b.title) ||
    a.name.localeCompare(b.name, 'en')
  );
}
