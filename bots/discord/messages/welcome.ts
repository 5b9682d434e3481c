/** The answer to a member who has joined. */
import {
  type Answer,
  isRoundRobin,
  type Member,
  type PlayerId,
  SITE_NAMES,
  seatOf,
} from '../../../shared/index.ts';
import { accountsFor } from '../input/account.ts';
import { escapeText } from '../text/escape.ts';
import { pointsText, smallPrint } from '../text/format.ts';
import { lines, type Message } from '../text/message.ts';
import { accountOf, isOnLichess, type Tournament, usableAccountOf } from '../tournament.ts';
import { accountButton, PROOF_NOTE, proofButton } from './account.ts';
import { nameOf, titleOf } from './names.ts';
import { playText } from './status.ts';

const GREETINGS = { joined: "You're in", already: "You're already in", returned: "You're back in" };

interface Welcome {
  player: PlayerId;
  outcome: Answer<'joinMember'>['outcome'];
  member: Member;
  /** For an account that could be proven. */
  proofUrl: string | null;
}

export function welcomeMessage(tournament: Tournament, welcome: Welcome): Message {
  const { player, member, proofUrl } = welcome;
  const onLichess = isOnLichess(tournament);
  const hasAccount = usableAccountOf(tournament, player) !== undefined;
  const contents =
    onLichess && hasAccount ? 'the link to your game' : 'your board, colour and opponent';
  const content = lines(
    entryLines(tournament, welcome),
    onLichess ? lichessLines(tournament, player) : challengeLine(tournament, member),
    member.notify
      ? `Each round I'll mention you here, and DM you ${contents}.`
      : "Each round I'll mention you here. Your DMs are off: `/notify` turns them on.",
    !tournament.settings.play &&
      !member.username &&
      smallPrint('To add your rating, or your Lichess or Chess.com name, use `/join` again.'),
    proofUrl && smallPrint(`If you like, sign in to prove that it is you. ${PROOF_NOTE}`),
  );
  if (!onLichess || accountOf(tournament, player)?.proven) return { content };
  const change = accountButton(tournament, hasAccount ? 'Change account' : 'Give my Lichess name');
  return { content, buttons: [[change, ...(proofUrl ? [proofButton(proofUrl)] : [])]] };
}

function entryLines(tournament: Tournament, { player: id, outcome }: Welcome): string {
  const player = tournament.playersById.get(id);
  const round = tournament.rounds.length + 1;
  const rating = player?.rating ? `rated ${player.rating}` : 'unrated';
  const missedRound = tournament.pointSystem.byes[tournament.settings.lateEntryBye];
  return lines(
    `${GREETINGS[outcome]} ${titleOf(tournament)}, ${rating}.` +
      (round > 1 && outcome !== 'already' ? ` You play from round ${round}.` : ''),
    round > 1 &&
      outcome === 'joined' &&
      (isRoundRobin(tournament.settings)
        ? 'You make up the games that you missed, as far as the rounds allow.'
        : `Each round that you missed counts ${pointsText(missedRound)}.`),
    tournament.shownNames.get(id)?.distinction &&
      `Another player has your name, so you are listed as ${nameOf(tournament, id)}.`,
    player?.status === 'expected' &&
      "Press **Check in** on the card when you are ready to play, or you won't be paired.",
  );
}

/** It never says that an account is closed or marked: that is for the organisers. */
function lichessLines(tournament: Tournament, player: PlayerId): string {
  const account = accountOf(tournament, player);
  const name = escapeText(account?.name ?? '');
  const games = playText(tournament.settings);
  if (!usableAccountOf(tournament, player)) {
    const cause = account ? `I can't make games for ${name}, so` : 'With no account there,';
    return `${games} ${cause} you arrange each game with your opponent, and report it here.`;
  }
  const round = tournament.rounds.at(-1);
  const board = round && seatOf(round, player)?.board;
  return lines(
    `${games} You play as **${name}**${account?.proven ? ', which you have proven' : ''}.`,
    account?.status === 'unchecked' &&
      "Lichess hasn't answered yet, so please check that I have the name right.",
    board?.result === null && board.online && "`/pairing` has the link to this round's game.",
  );
}

function challengeLine({ settings }: Tournament, { username }: Member): string | null {
  const site = settings.play?.site;
  const account = accountsFor(username ?? '').find((each) => each.site === (site ?? each.site));
  const link = account
    ? `Opponents get a link to challenge ${escapeText(account.name)} on ${SITE_NAMES[account.site]}.`
    : site && 'So that opponents can challenge you, give your name there with `/join`.';
  return [playText(settings), link].filter(Boolean).join(' ') || null;
}
