/** The channel's posts about a round. */
import {
  type Board,
  formatPoints,
  hasRoundsLeft,
  isForfeit,
  isRoundRobin,
  type Notice,
  type PlayerId,
  pairingScores,
  type Round,
  sideResult,
} from '../../../shared/index.ts';
import { pointsText, smallPrint, timestamp } from '../text/format.ts';
import { lines, type Message, splitIntoMessages } from '../text/message.ts';
import { findMissed, isOnLichess, type Tournament } from '../tournament.ts';
import { roundButtons } from './game-buttons.ts';
import { gameText, nameOf, numbered, pageLink, resultText, roundTitle, tagOf } from './names.ts';
import { clockText, playText } from './status.ts';
import { joinButton } from './tournament-card.ts';

/** It holds nothing that changes during play, so that a restart can take it up where it stopped. */
export function roundPost(tournament: Tournament, round: Round, notice: Notice): Message[] {
  const before = pairingScores(tournament, round.round);
  const concerned = notice.players && new Set(notice.players);
  const isShown = (player: PlayerId): boolean => concerned?.has(player) ?? true;
  const withScore = (player: PlayerId): string =>
    tagOf(tournament, player) +
    (round.round > 1 ? ` (${formatPoints(before.get(player) ?? 0)})` : '');

  const boards = round.boards
    .filter(({ white, black }) => isShown(white) || isShown(black))
    .map((game) => {
      const { board, white, black } = game;
      const absent = forfeitedAhead(tournament, game);
      // Those who are not there are not called.
      const [first, second] = [white, black].map((player) =>
        absent.includes(player) ? nameOf(tournament, player) : withScore(player),
      );
      return numbered(
        board,
        `${first} – ${second}${absent.length > 0 ? `, ${resultText(game.result)}` : ''}`,
      );
    });
  const byes = round.byes
    .filter(({ player, kind }) => (kind === 'pairing' || concerned) && isShown(player))
    .map(({ player, kind }) => {
      const worth = tournament.pointSystem.byes[kind];
      const isBye = kind === 'pairing' && (worth > 0 || !isRoundRobin(tournament.settings));
      return `${withScore(player)} ${isBye ? `has the bye, worth ${pointsText(worth)}` : 'has no game'}`;
    });
  const title = roundTitle(tournament, round.round);
  const link = isOnLichess(tournament)
    ? pageLink(tournament, 'Watch the boards live', `/round/${round.round}`)
    : pageLink(tournament, 'Live page');
  const note = adjournedNote(tournament, round, isShown);
  return splitIntoMessages(
    [
      notice.changed ? `${title}\n**The pairing has changed.** These games now stand:` : title,
      ...boards,
      ...byes,
      ...whatToDo(tournament, round),
      lines(note && smallPrint(note), smallPrint(`White is named first · ${link}`)),
    ],
    { ping: true, buttons: roundButtons(tournament, round) },
  );
}

function whatToDo(tournament: Tournament, { deadline, publishedAt }: Round): string[] {
  const { settings } = tournament;
  const end = deadline && timestamp(deadline, publishedAt);
  if (isOnLichess(tournament)) {
    const play = `Press **Play** for your game on Lichess: ${clockText(settings)}.`;
    return [end ? `${play} The round ends at ${end}.` : play];
  }
  return [
    ...(settings.play ? [`${playText(settings)} White challenges.`] : []),
    ...(end ? [`Report your result by ${end}.`] : []),
  ];
}

/** A round robin pairs even those who have left or sit the round out, and they forfeit. */
export function forfeitedAhead({ settings }: Tournament, board: Board): PlayerId[] {
  if (!isRoundRobin(settings)) return [];
  const colours = ['white', 'black'] as const;
  return colours.flatMap((it) =>
    sideResult(board.result, it) === 'forfeit-loss' ? board[it] : [],
  );
}

/** Why a score that is shown with a pairing differs from the standings, if one does. */
export function adjournedNote(
  { rounds }: Tournament,
  { round }: Round,
  isShown: (player: PlayerId) => boolean,
): string | null {
  const isAffected = rounds
    .slice(0, round - 1)
    .flatMap(({ boards }) => boards)
    .some(({ white, black, result }) => result === 'adjourned' && [white, black].some(isShown));
  return isAffected ? 'An adjourned game counts as a draw here, until it is finished.' : null;
}

export function resultsPost(tournament: Tournament, notices: Notice[]): Message[] {
  const games = notices.flatMap(({ round = 0, board = 0, changed }) => {
    const game: Board | undefined = tournament.rounds[round - 1]?.boards[board - 1];
    return game ? { round, game, changed, dropped: droppedIn(tournament, game) } : [];
  });
  const results = games.map(({ round, game, changed, dropped }) => {
    const remark = game.result ? changed && ' (corrected)' : ' (the result was cleared)';
    return lines(
      `Round ${round}, board ${game.board}: ${gameText(tournament, game)}${remark ?? ''}`,
      ...dropped.map((id) => `${tagOf(tournament, id)} is out until they press **Join**.`),
    );
  });
  const buttons = games.some(({ dropped }) => dropped.length > 0) ? [[joinButton(tournament)]] : [];
  return splitIntoMessages(results, { ping: true, buttons });
}

/** Nothing else would tell these players why their pairings stop. */
function droppedIn(tournament: Tournament, { white, black, result }: Board): PlayerId[] {
  if (!isForfeit(result) || !hasRoundsLeft(tournament)) return [];
  return [white, black].filter((id) => tournament.playersById.get(id)?.status === 'absent');
}

/** The round's post has pinged them already, and the same advice is not given round after round. */
export function missedPost(tournament: Tournament, notices: Notice[]): Message[] {
  const rows = notices.flatMap(({ player = '', round = 0 }) => {
    const missedDm = findMissed(tournament, player, round);
    if (!missedDm || findMissed(tournament, player, round - 1)) return [];
    return `${tagOf(tournament, player)}: ${missedDm.reason}`;
  });
  if (rows.length === 0) return [];
  const footer = smallPrint(
    `${isOnLichess(tournament) ? '**Play**, under the round,' : '`/pairing`'} shows your game. ` +
      "To get DMs, allow them in this server's privacy settings.",
  );
  return splitIntoMessages(
    ["I couldn't send these players their pairing by DM:", ...rows, footer],
    {},
  );
}
