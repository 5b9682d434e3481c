/** What a player must do to play their game, and to have it count. */
import {
  formatClock,
  type PlayerId,
  type Round,
  type Seat,
  SITE_NAMES,
} from '../../../shared/index.ts';
import { type Account, accountsFor } from '../input/account.ts';
import { escapeText } from '../text/escape.ts';
import { smallPrint, timestamp } from '../text/format.ts';
import { lines } from '../text/message.ts';
import { isOnLichess, isScoredByLichess, type Tournament, usableAccountOf } from '../tournament.ts';
import { nameOf } from './names.ts';
import { clockText } from './status.ts';

const NEW_GAME_URL = 'https://lichess.org/#friend';

export function playLines(tournament: Tournament, round: Round, seat: Seat): string {
  const { board } = seat;
  const deadline = round.deadline && timestamp(round.deadline, round.publishedAt);
  if (board.online?.status === 'doubtful') {
    return `${board.online.doubt} The organiser will decide the result.`;
  }
  if (isScoredByLichess(tournament, board)) return linkLines(tournament, seat, deadline || null);
  const isBegun = board.online?.status === 'playing' || board.online?.status === 'ended';
  return lines(
    whyByHand(tournament, seat),
    !isBegun && challengeLine(tournament, seat),
    deadline && board.online?.status !== 'playing'
      ? `Report your result by ${deadline}.`
      : 'Report your result when the game is over.',
  );
}

function linkLines(
  tournament: Tournament,
  { board, colour }: Seat,
  deadline: string | null,
): string {
  if (board.online?.status === 'playing') {
    return 'Your game is running on Lichess, and its result comes by itself.';
  }
  const account = usableAccountOf(tournament, board[colour]);
  return lines(
    `Press **Play** for your game: ${clockText(tournament.settings)}. The result comes by itself.`,
    deadline && `The round ends at ${deadline}.`,
    smallPrint(
      (account ? `Be signed in to Lichess as ${escapeText(account.name)}. ` : '') +
        'If you have already begun without this link, carry on, and report the result.',
    ),
  );
}

function whyByHand(tournament: Tournament, { board, colour, opponent }: Seat): string | null {
  if (!isOnLichess(tournament)) return null;
  switch (board.online?.status) {
    case undefined:
      // A closed account reads as none: only the organisers are told which it is.
      return usableAccountOf(tournament, board[colour])
        ? `I have no Lichess account for ${nameOf(tournament, opponent)}, so I can't make this game.`
        : "I have no Lichess account for you, so I can't make this game.";
    case 'ordered':
      return tournament.siteDown
        ? "I can't reach Lichess, so this game has no link yet. Start it yourselves if you can."
        : "Lichess hasn't given me your link yet. I'll send it when it comes, but you need not wait.";
    case 'waiting':
      return (
        'Press **Play** for your game, unless you have already begun without it. ' +
        "I can't reach Lichess just now, so the result may not come by itself. If the link fails:"
      );
    case 'playing':
      return "Your game has begun, but I can't reach Lichess to see how it ends.";
    default:
      return 'Your game on Lichess is over, but its result was cleared.';
  }
}

/** White challenges, so that two players never wait for each other. */
function challengeLine(tournament: Tournament, { board, colour, opponent }: Seat): string | null {
  const { settings } = tournament;
  const account = accountToChallenge(tournament, opponent);
  const name = escapeText(account?.name ?? '');
  const link =
    account &&
    `[Challenge them on ${SITE_NAMES[account.site]}](<${account.challengeUrl}>), where they are ${name}.`;
  if (!settings.play) return link ?? null;

  // A challenge by name takes two accounts, and so does a rated game.
  if (isOnLichess(tournament) && !board.online) {
    const clock = formatClock(settings.play);
    return colour === 'white'
      ? `**You challenge**: [make a game on Lichess](<${NEW_GAME_URL}>), ${clock} with you as White, and send them its link. That needs no account.`
      : `**They challenge you**: they send you a link to a ${clock} game on Lichess. That needs no account.`;
  }
  const site = SITE_NAMES[settings.play.site];
  const clock = clockText(settings);
  return colour === 'white'
    ? `**You challenge**: ${clock}, with you as White. ${link ?? `Ask them for their name on ${site}.`}`
    : `**They challenge you** on ${site}${account ? `, as ${name}` : ''}: ${clock}.`;
}

function accountToChallenge(tournament: Tournament, player: PlayerId): Account | undefined {
  const site = tournament.settings.play?.site;
  const name = isOnLichess(tournament)
    ? usableAccountOf(tournament, player)?.name
    : tournament.membersByPlayer.get(player)?.username;
  return accountsFor(name ?? '').find((account) => account.site === (site ?? account.site));
}
