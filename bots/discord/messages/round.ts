/** The channel's posts about a round. */
import {
  type Board,
  formatPoints,
  isForfeit,
  type Missed,
  type Notice,
  openBoards,
  type PlayerId,
  type Round,
  scores,
} from '../../../shared/index.ts';
import { lines, type Message, split } from '../text/message.ts';
import { aside, count, moment, points } from '../text/phrases.ts';
import { hasRoundsLeft, type Tournament } from '../tournament.ts';
import { AT_DEADLINE } from './card.ts';
import {
  gameOf,
  mentionsOf,
  nameOf,
  numbered,
  organiserOf,
  pageLink,
  roundTitle,
  titleOf,
} from './names.ts';
import { reportButtons } from './reports.ts';

/** It holds nothing that changes during play, so that a restart can take it up where it stopped. */
export function roundPost(tournament: Tournament, round: Round, notice: Notice): Message[] {
  const before = scores(tournament, round.round - 1);
  const concerned = notice.players && new Set(notice.players);
  const isShown = (player: PlayerId): boolean => concerned?.has(player) ?? true;
  const side = (player: PlayerId): string =>
    nameOf(tournament, player) +
    (round.round > 1 ? ` (${formatPoints(before.get(player) ?? 0)})` : '');

  const boards = round.boards
    .filter(({ white, black }) => isShown(white) || isShown(black))
    .map(({ board, white, black }) =>
      numbered(board, `${side(white)} – ${side(black)}${mentionsOf(tournament, [white, black])}`),
    );
  const byes = round.byes
    .filter(({ player, kind }) => (kind === 'pairing' || concerned) && isShown(player))
    .map(({ player, kind }) => {
      const worth = points(tournament.pointSystem.byes[kind]);
      const fate = kind === 'pairing' ? `has the bye, worth ${worth}` : 'has no game';
      return `${side(player)} ${fate}${mentionsOf(tournament, [player])}`;
    });
  const title = roundTitle(tournament, round.round);
  return split(
    [
      notice.changed ? `${title}\n**The pairing has changed.** These games now stand:` : title,
      ...boards,
      ...byes,
      ...(round.deadline
        ? [`Report your result by ${moment(round.deadline, round.publishedAt)}.`]
        : []),
      aside(`White is named first · ${pageLink(tournament, 'Live page')}`),
    ],
    { ping: true, buttons: reportButtons(tournament, round) },
  );
}

export function resultsPost(tournament: Tournament, notices: Notice[]): Message[] {
  const results = notices.flatMap(({ round = 0, board = 0, changed }) => {
    const game: Board | undefined = tournament.rounds[round - 1]?.boards[board - 1];
    if (!game) return [];
    const remark = game.result ? changed && ' (corrected)' : ' (the result was cleared)';
    return lines(
      `Round ${round}, board ${board}: ${gameOf(tournament, game)}${remark ?? ''}`,
      ...(isForfeit(game.result) ? absencesOn(tournament, game) : []),
    );
  });
  return split(results, { ping: true });
}

/** Nothing else would tell these players why their pairings stop. */
function absencesOn(tournament: Tournament, { white, black }: Board): string[] {
  return [white, black]
    .filter(
      (id) => hasRoundsLeft(tournament) && tournament.playersById.get(id)?.status === 'absent',
    )
    .map(
      (id) =>
        `${nameOf(tournament, id)} is out until they use \`/join\`${mentionsOf(tournament, [id])}`,
    );
}

/** Those whom a DM will remind are not pinged as well. */
export function reminderPost(tournament: Tournament, round: Round): Message[] {
  const open = openBoards(round);
  if (open.length === 0 || !round.deadline) return [];

  const getsNoDm = (player: PlayerId): boolean =>
    missOf(tournament, player, round.round) !== undefined || !tournament.links.get(player)?.notify;
  const rows = open.map((game) => {
    const mentions = mentionsOf(tournament, [game.white, game.black].filter(getsNoDm));
    return numbered(game.board, gameOf(tournament, game) + mentions);
  });
  const head = `${deadlineWarning(tournament, round, round.deadline)} Still open:`;
  return split([head, ...rows], { ping: true, buttons: reportButtons(tournament, round) });
}

export function deadlineWarning(tournament: Tournament, round: Round, deadline: number): string {
  const end = moment(deadline, round.publishedAt);
  return (
    `${titleOf(tournament)}: round ${round.round} ends at ${end}. ` +
    `A game with no result by then ${AT_DEADLINE[tournament.settings.atDeadline]}.`
  );
}

export function overduePost(tournament: Tournament, round: Round): Message[] {
  const open = openBoards(round);
  if (open.length === 0) return [];
  const rows = open.map((game) =>
    numbered(
      game.board,
      gameOf(tournament, game) + mentionsOf(tournament, [game.white, game.black]),
    ),
  );
  const head = `Time is up in round ${round.round}, with ${count(open.length, 'game')} open:`;
  const foot = `${organiserOf(tournament)}: wait for their reports, or use \`/tournament result\`.`;
  return split([head, ...rows, foot], { ping: true, buttons: reportButtons(tournament, round) });
}

/** The round's post has pinged them already, and the same advice is not given round after round. */
export function missedPost(tournament: Tournament, notices: Notice[]): Message[] {
  const rows = notices.flatMap(({ player = '', round = 0 }) => {
    const miss = missOf(tournament, player, round);
    if (!miss || missOf(tournament, player, round - 1)) return [];
    return `${nameOf(tournament, player)}: ${miss.reason}${mentionsOf(tournament, [player])}`;
  });
  if (rows.length === 0) return [];
  const foot = aside(
    "`/pairing` shows your game. To get DMs, allow them in this server's privacy settings.",
  );
  return split(["I couldn't send these players their pairing by DM:", ...rows, foot], {});
}

function missOf({ missed }: Tournament, player: PlayerId, round: number): Missed | undefined {
  return missed.find((miss) => miss.player === player && miss.round === round);
}
