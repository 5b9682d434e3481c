import {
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
import { nextRoundText } from './tournament-card.ts';

const MEDALS = ['🥇', '🥈', '🥉'];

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
    standingsFooter(tournament),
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
  const places = rows.map((row) => {
    const medal = MEDALS[row.rank - 1];
    if (!medal) return standingLine(tournament, row);
    const name = nameOf(tournament, row.player);
    return `${medal} **${name}** · ${pointsText(row.points)}${mentionsOf(tournament, [row.player])}`;
  });
  const header = titleOf(tournament, `Final standings${isCorrection ? ', corrected' : ''}`);
  const footer = lines(!isCorrection && 'Thank you all for playing!', standingsFooter(tournament));
  return { content: truncateRows(header, places, footer), ping: true };
}

function standingLine(tournament: Tournament, { rank, player, points }: Standing): string {
  return numbered(rank, `${nameOf(tournament, player)} · ${formatPoints(points)}`);
}

function standingsFooter(tournament: Tournament): string {
  return smallPrint(
    `Tie-breaks order equal scores · ${pageLink(tournament, 'Full standings', '/standings')}`,
  );
}
