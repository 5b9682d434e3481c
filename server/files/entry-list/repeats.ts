/** One person can be in a list twice, and two people can share a name. */
import { nameKey } from '../../../shared/names.ts';
import { isContact } from './contacts.ts';
import { isTime } from './contents.ts';
import type { ListedEntry } from './fields.ts';

export interface ListedPlayer {
  row: number;
  entry: ListedEntry;
  /** The row's cells that no field takes. */
  unread: string[];
}

type Warn = (row: number, text: string) => void;

/** Of two rows about one person the later counts, as when a form is sent again. */
export function withoutRepeats(players: ListedPlayer[], warn: Warn): ListedPlayer[] {
  const kept = new Set(players);
  const byIdentity = new Map<string, ListedPlayer>();
  const holders = new Map<number, ListedPlayer>();
  const firstOfName = new Map<string, number>();
  for (const player of players) {
    const { row, entry } = player;
    const name = nameKey(entry.name);
    const holder = holders.get(Number(entry.fideId));
    if (holder && nameKey(holder.entry.name) !== name) {
      warn(
        row,
        `${holder.entry.name} in row ${holder.row} has the same FIDE id, so it is left out here.`,
      );
      entry.fideId = null;
    }
    const identity = identityOf(name, player);
    const earlier = byIdentity.get(identity);
    if (earlier) {
      kept.delete(earlier);
      warn(
        row,
        `${entry.name} is also in row ${earlier.row}, and is entered once, from the later row.`,
      );
    } else if (firstOfName.has(name)) {
      warn(
        row,
        `${entry.name} is taken for another person than the one in row ${firstOfName.get(name)}.`,
      );
    } else firstOfName.set(name, row);
    byIdentity.set(identity, player);
    if (entry.fideId) holders.set(Number(entry.fideId), player);
  }
  leaveOutRepeatedAccounts(kept, warn);
  return [...kept];
}

function leaveOutRepeatedAccounts(players: Set<ListedPlayer>, warn: Warn): void {
  const holders = new Map<string, ListedPlayer>();
  for (const player of players) {
    const account = player.entry.lichess?.toLowerCase();
    if (!account) continue;
    const holder = holders.get(account);
    if (holder) {
      const cause = `${holder.entry.name} in row ${holder.row} has the same Lichess account`;
      warn(player.row, `${cause}, so it is left out here.`);
      player.entry.lichess = null;
    } else holders.set(account, player);
  }
}

/** Leading zeros are no part of a FIDE id, and the time at which a form was sent tells nothing. */
function identityOf(name: string, { entry, unread }: ListedPlayer): string {
  if (entry.fideId) return String(Number(entry.fideId));
  const others = unread.filter((cell) => !isTime(cell)).map((cell) => cell.toLowerCase());
  const lichess = entry.lichess?.toLowerCase();
  const details = others.some(isContact) ? entry.birthYear : { ...entry, name, lichess };
  return JSON.stringify([name, details, others]);
}
