import {
  adjustmentName,
  formatPoints,
  hasRoundsLeft,
  openBoards,
  type PlayerId,
  type Standing,
  type Standings,
} from '../../../shared/index.ts';
import { pointsText, smallPrint } from '../text/format.ts';
import { lines, type Message, truncateRows } from '../text/message.ts';
import type { Tournament } from '../tournament.ts';
import { mentionsOf, nameOf, numbered, pageLink, titleOf } from './names.ts';
import { nextRoundText } from './status.ts';

const MEDALS = ['🥇', '🥈', '🥉'];
const MAX_PINGED = 10;

export const ANNULLED_NOTE = smallPrint(
  "Games against a player who left before playing half of theirs don't count.",
);

/** As many places as fit in one message. A `reader` is told their own, wherever it is. */
export function standingsMessage(
  tournament: Tournament,
  standings: Standings,
  reader?: PlayerId,
): Message {
  const { round, rows } = standings;
  const isOpen = openBoards(tournament.rounds[round - 1]).length > 0;
  const isBreak = !isOpen && round === tournament.rounds.length && hasRoundsLeft(tournament);
  const own = rows.find(({ player }) => player === reader);
  const footer = lines(
    own && `You are in place ${own.rank} of ${rows.length}, with ${pointsText(own.points)}.`,
    isBreak && nextRoundText(tournament),
    standingsFooter(tournament, rows),
  );
  const header = titleOf(tournament, `Standings ${isOpen ? 'during' : 'after'} round ${round}`);
  return {
    content: truncateRows(
      header,
      rows.map((row) => standingLine(tournament, row)),
      footer,
    ),
  };
}

export function podiumPost(
  tournament: Tournament,
  { rows }: Standings,
  isCorrection = false,
): Message {
  const hasWinner = rows.some(({ points }) => points > 0);
  const medalOf = ({ rank, annulled }: Standing): string | undefined =>
    hasWinner && !annulled ? MEDALS[rank - 1] : undefined;
  const places = rows.map((row) =>
    medalOf(row)
      ? `${medalOf(row)} **${nameOf(tournament, row.player)}** · ${pointsText(row.points)}`
      : standingLine(tournament, row),
  );
  const medallists = rows
    .filter(medalOf)
    .slice(0, MAX_PINGED)
    .map(({ player }) => player);
  const header = lines(
    titleOf(tournament, `Final standings${isCorrection ? ', corrected' : ''}`),
    !isCorrection && tournament.endedEarly,
  );
  const footer = lines(
    (isCorrection ? 'A score was corrected' : 'Thank you all for playing!') +
      mentionsOf(tournament, medallists),
    standingsFooter(tournament, rows),
  );
  return { content: truncateRows(header, places, footer), ping: true };
}

function standingLine(
  tournament: Tournament,
  { rank, player, points, annulled, adjustment }: Standing,
): string {
  const score = annulled ? 'left early' : formatPoints(points);
  const note = adjustment ? ` (with a ${adjustmentName(adjustment)})` : '';
  return numbered(rank, `${nameOf(tournament, player)} · ${score}${note}`);
}

function standingsFooter(tournament: Tournament, rows: Standing[]): string {
  return lines(
    rows.some(({ annulled }) => annulled) && ANNULLED_NOTE,
    smallPrint(
      `Tie-breaks order equal scores · ${pageLink(tournament, 'Full standings', '/standings')}`,
    ),
  );
}
