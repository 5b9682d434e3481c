import {
  formatPoints,
  type PlayerId,
  type Standing,
  type Standings,
} from '../../../shared/index.ts';
import { abridged, lines, type Message } from '../text/message.ts';
import { aside, points } from '../text/phrases.ts';
import { hasRoundsLeft, type Tournament } from '../tournament.ts';
import { nextRoundOf } from './card.ts';
import { mentionsOf, nameOf, numbered, pageLink, titleOf } from './names.ts';

const MEDALS = ['🥇', '🥈', '🥉'];

/** As many places as fit in one message. A `reader` is told their own, wherever it is. */
export function standingsMessage(
  tournament: Tournament,
  standings: Standings,
  reader?: PlayerId,
): Message {
  const { round, rows } = standings;
  const isOpen = tournament.rounds[round - 1]?.boards.some(({ result }) => result === null);
  const isBreak = !isOpen && round === tournament.rounds.length && hasRoundsLeft(tournament);
  const own = rows.find(({ player }) => player === reader);
  const foot = lines(
    own && `You are in place ${own.rank} of ${rows.length}, with ${points(own.points)}.`,
    isBreak && nextRoundOf(tournament),
    footOf(tournament),
  );
  const head = titleOf(tournament, `Standings ${isOpen ? 'during' : 'after'} round ${round}`);
  return {
    content: abridged(
      head,
      rows.map((row) => rowOf(tournament, row)),
      foot,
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
    if (!medal) return rowOf(tournament, row);
    const name = nameOf(tournament, row.player);
    return `${medal} **${name}** · ${points(row.points)}${mentionsOf(tournament, [row.player])}`;
  });
  const head = titleOf(tournament, `Final standings${isCorrection ? ', corrected' : ''}`);
  const foot = lines(!isCorrection && 'Thank you all for playing!', footOf(tournament));
  return { content: abridged(head, places, foot), ping: true };
}

function rowOf(tournament: Tournament, { rank, player, points }: Standing): string {
  return numbered(rank, `${nameOf(tournament, player)} · ${formatPoints(points)}`);
}

function footOf(tournament: Tournament): string {
  return aside(
    `Tie-breaks order equal scores · ${pageLink(tournament, 'Full standings', '/standings')}`,
  );
}
