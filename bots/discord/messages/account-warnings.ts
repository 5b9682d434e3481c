/** Accounts that an organiser should look at. They are never named in the channel. */
import type { Account, PlayerId } from '../../../shared/index.ts';
import { escapeText } from '../text/escape.ts';
import { smallPrint } from '../text/format.ts';
import { isEntered, isOnLichess, type Tournament } from '../tournament.ts';
import { nameOf } from './names.ts';

const WARNINGS: Partial<Record<Account['status'], string>> = {
  marked: "is marked for breaking Lichess's terms",
  closed: 'is closed, so their games get no link',
  missing: "doesn't exist, so their games get no link",
};

/** With their heading and advice, or none at all. */
export function accountWarnings(tournament: Tournament): string[] {
  const { accounts = [], playersById, settings } = tournament;
  const flagged = accounts.filter(({ player, status }) => {
    const entered = playersById.get(player);
    // Those who were barred have been withdrawn, and the organiser should know why.
    return WARNINGS[status] && entered && (isEntered(entered) || settings.barMarked);
  });
  if (flagged.length === 0 || !isOnLichess(tournament)) return [];
  const isOut = (player: PlayerId): boolean => playersById.get(player)?.status === 'withdrawn';
  const rows = flagged.map(({ player, name, status }) => {
    const who = nameOf(tournament, player) + (isOut(player) ? ' (out)' : '');
    return `${who}: ${escapeText(name)} ${WARNINGS[status]}`;
  });
  const stillIn = flagged.filter(({ player }) => !isOut(player)).map(({ status }) => status);
  const advice = [
    !settings.barMarked &&
      stillIn.some((status) => status !== 'missing') &&
      'To bar closed and marked accounts, use `/tournament edit` with `open-to`.',
    stillIn.includes('missing') && 'A member corrects their name with `/join`.',
    '`/tournament remove` takes one player out.',
  ];
  return [
    '**Lichess accounts**, shown to organisers only',
    ...rows,
    ...(stillIn.length > 0 ? [smallPrint(advice.filter(Boolean).join(' '))] : []),
  ];
}
