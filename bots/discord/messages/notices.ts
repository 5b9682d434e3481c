/** What each notice says. It is written when it is sent, so an outdated one says nothing. */
import type { Notice } from '../../../shared/index.ts';
import { isOver, seatOf } from '../../../shared/index.ts';
import type { Server } from '../server.ts';
import { escapeText } from '../text/escape.ts';
import type { Message } from '../text/message.ts';
import type { Tournament } from '../tournament.ts';
import { claimMessage } from './claim.ts';
import { overduePost, reminderMessage, reminderPost } from './deadline.ts';
import { conflictPost, doubtfulPost } from './decisions.ts';
import { replayPost, siteBackPost, siteDownPost } from './lichess.ts';
import { titleOf } from './names.ts';
import { pairingMessage } from './pairing.ts';
import { opponentLeftMessage, withdrawnMessage } from './reports.ts';
import { missedPost, resultsPost, roundPost } from './round.ts';
import * as schedule from './schedule.ts';
import { podiumPost, standingsMessage } from './standings.ts';

/** Any number of these make one post. */
export const BATCHED_KINDS: Notice['kind'][] = ['result', 'missed'];

export async function channelPosts(
  server: Server,
  tournament: Tournament,
  notices: Notice[],
): Promise<Message[]> {
  const [notice] = notices;
  const { id, status, announcement, endedEarly } = tournament;
  const round = tournament.rounds[(notice.round ?? 0) - 1];
  const shortPost = (text: string): Message[] => [
    { content: `${titleOf(tournament)}: ${text}`, ping: true },
  ];

  switch (notice.kind) {
    case 'round':
      return round && round === tournament.rounds.at(-1)
        ? roundPost(tournament, round, notice)
        : [];
    case 'round-withdrawn':
      return shortPost(`round ${notice.round} was taken back. Its pairing no longer stands.`);
    case 'result':
      return resultsPost(tournament, notices);
    case 'conflict':
      return round ? conflictPost(tournament, round, notice.board ?? 0) : [];
    case 'doubtful':
      return round ? doubtfulPost(tournament, round, notice.board ?? 0) : [];
    case 'replay':
      return round ? replayPost(tournament, round, notice.board ?? 0) : [];
    case 'site-down':
      return siteDownPost(tournament);
    case 'site-back':
      return siteBackPost(tournament);
    case 'reminder':
      return round && !isOver(tournament) ? reminderPost(tournament, round) : [];
    case 'overdue':
      return round && !isOver(tournament) ? overduePost(tournament, round) : [];
    case 'missed':
      return missedPost(tournament, notices);
    case 'standings':
      if (!round) return [];
      return [
        standingsMessage(
          tournament,
          await server.getStandings({ id, query: { round: round.round } }),
        ),
      ];
    case 'finished':
      return status === 'finished'
        ? [podiumPost(tournament, await server.getStandings({ id }), notice.changed)]
        : [];
    case 'cancelled':
      return status === 'cancelled'
        ? shortPost(`the tournament was cancelled.${endedEarly ? ` ${endedEarly}` : ''}`)
        : [];
    case 'announcement':
      return announcement ? shortPost(escapeText(announcement)) : [];
    case 'stalled':
      return schedule.stalledPost(tournament);
    case 'starting-soon':
      return schedule.startingSoonPost(tournament);
    case 'format':
      return schedule.formatPost(tournament, notice.changed);
    case 'paused':
      return schedule.pausedPost(tournament);
    case 'resumed':
      return schedule.resumedPost(tournament);
    case 'rescheduled':
      return schedule.rescheduledPost(tournament);
    case 'time-returned':
      return schedule.timeReturnedPost(tournament);
    default:
      return [];
  }
}

export function directMessage(tournament: Tournament, notice: Notice): Message | null {
  const { kind, player, changed } = notice;
  const round = tournament.rounds[(notice.round ?? 0) - 1];
  if (!player || !round || tournament.status === 'cancelled') return null;
  if (kind === 'claim') return claimMessage(tournament, round, player, changed);
  if (kind === 'opponent-left') return opponentLeftMessage(tournament, round, player);
  if (kind === 'report-withdrawn') return withdrawnMessage(tournament, round, player);
  if (round !== tournament.rounds.at(-1)) return null;
  if (kind === 'reminder') return reminderMessage(tournament, round, player);
  // One that comes after its game on Lichess is over would only call the player back to it.
  const board = seatOf(round, player)?.board;
  if (kind !== 'pairing' || (board?.online && board.result)) return null;
  return pairingMessage(tournament, round, player, changed);
}
