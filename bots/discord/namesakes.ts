/** Two members of a Discord server can have one name, and must be told apart all the same. */
import { hasVisibleText, LIMITS, type Player, type PlayerId } from '../../shared/index.ts';
import { singleLine } from './text/escape.ts';

export interface ShownName {
  /** No other player of the tournament has it. */
  name: string;
  /** The part of it that a namesake lacks, such as `(alex_b)`. */
  distinction?: string;
}

const BRACKETS = / (\([^()]+\))$/;

const comparable = (name: string): string => name.normalize('NFKC').toLowerCase();

/** The name to enter a member under: with their username, if a player has their name already. */
export function entryName(players: Player[], person: { name: string; username: string }): string {
  const name = singleLine(person.name, LIMITS.nameLength);
  const isTaken = players.some((player) => comparable(player.name) === comparable(name));
  return isTaken && hasVisibleText(person.username)
    ? singleLine(`${name} (${person.username})`, LIMITS.nameLength)
    : name;
}

/** Where names are the same nonetheless, as guests' can be, each later entrant gets a letter. */
export function shownNames(players: Player[]): Map<PlayerId, ShownName> {
  const inEntryOrder = players.toSorted((a, b) =>
    a.id.localeCompare(b.id, 'en', { numeric: true }),
  );
  const names = new Set(players.map(({ name }) => comparable(name)));
  const given = new Set<string>();
  return new Map(
    inEntryOrder.map(({ id, name: entered }) => {
      let name = entered;
      for (let count = 1; given.has(comparable(name)); count++) {
        const lettered = `${entered} (${lettersFor(count)})`;
        if (!names.has(comparable(lettered))) name = lettered;
      }
      given.add(comparable(name));
      const hasNamesake = names.has(comparable(name.replace(BRACKETS, '')));
      return [id, { name, distinction: hasNamesake ? BRACKETS.exec(name)?.[1] : undefined }];
    }),
  );
}

/** B for 1, Z for 25, then AA. A number would be taken for a score. */
function lettersFor(count: number): string {
  const last = String.fromCharCode(65 + (count % 26));
  return count < 26 ? last : lettersFor(Math.floor(count / 26) - 1) + last;
}
