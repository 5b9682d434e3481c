/** The channel's posts about the start, the format, and changes to the times. */
import { counted, isOver, isRoundRobin, openBoards, type Player } from '../../../shared/index.ts';
import { pointsText, timestamp } from '../text/format.ts';
import { lines, type Message, splitIntoMessages } from '../text/message.ts';
import { isEntered, isRunningOnLichess, type Tournament } from '../tournament.ts';
import { roundButtons } from './game-buttons.ts';
import { mentionsOf, organiserMention, tagOf, titleOf } from './names.ts';
import { nextRoundText, scheduleText } from './status.ts';
import { entryButtons } from './tournament-card.ts';

/** So many names make a line that still fits into a message. */
const NAMES_PER_LINE = 20;

export function startingSoonPost(tournament: Tournament): Message[] {
  const { startsAt, players, rounds } = tournament;
  if (!startsAt || startsAt <= Date.now() || rounds.length > 0) return [];
  const inLines = (heading: string, status: Player['status']): string[] => {
    const tags = players
      .filter((it) => it.status === status)
      .map(({ id }) => tagOf(tournament, id));
    return Array.from({ length: Math.ceil(tags.length / NAMES_PER_LINE) }, (_, index) => {
      const some = tags.slice(index * NAMES_PER_LINE, (index + 1) * NAMES_PER_LINE);
      return `${index === 0 ? heading : ''}${some.join(', ')}`;
    });
  };
  const expected = inLines('**Not checked in yet:** ', 'expected');
  return splitIntoMessages(
    [
      `${titleOf(tournament, 'Starting soon')}\nRound 1 is paired at ${timestamp(startsAt)}.`,
      ...inLines('Playing: ', 'active'),
      ...expected,
      expected.length > 0
        ? "Press **Check in**, or you won't be paired."
        : 'There is still time to **Join**.',
    ],
    { ping: true, buttons: [entryButtons(tournament)] },
  );
}

/** `isChange` is for a field or a plan that has changed since round 1. */
export function formatPost(tournament: Tournament, isChange = false): Message[] {
  const { settings, plannedRounds, pointSystem, players } = tournament;
  const size = players.filter(({ status }) => status !== 'expected').length;
  const rounds = counted(settings.rounds, 'round');
  const twice = settings.system === 'double-round-robin' ? ' twice' : '';
  const worth = pointSystem.byes.pairing;
  const bye = `A round without a game counts as a bye, worth ${pointsText(worth)}, earlier rounds too.`;
  const post = (...text: string[]): Message[] => [
    { content: `${titleOf(tournament)}: ${lines(...text)}` },
  ];
  if (!isRoundRobin(settings)) {
    return post(`with ${size} players, this is now a Swiss of ${rounds}.`, ...(worth ? [bye] : []));
  }
  if (isChange && worth > 0) {
    return post(`with ${size} players, not every game fits in, so it ends after ${rounds}.`, bye);
  }
  if (isChange) return post(`with ${size} players, the all-play-all now has ${rounds}.`);
  if (plannedRounds === null) return [];
  const entered = players.filter(({ status }) => status === 'active').length;
  return post(
    entered === 2
      ? `two players came, so they play a match of ${counted(settings.rounds, 'game')}.`
      : `${entered} players are too few for a Swiss of ${counted(plannedRounds, 'round')}, ` +
          `so everyone plays everyone${twice}, in ${rounds}.`,
    'Latecomers can still join.',
  );
}

export function stalledPost(tournament: Tournament): Message[] {
  const { stalled, waitsUntil, endedEarly, rounds, players } = tournament;
  const title = titleOf(tournament);
  if (isOver(tournament) || !(stalled ?? endedEarly)) return [];
  if (endedEarly) return [{ content: `${title}: ${endedEarly} ${nextRoundText(tournament)}` }];
  if (waitsUntil) {
    const away = players.filter(({ status }) => status === 'absent' || status === 'expected');
    const ending = rounds.length > 0 ? 'finishes' : 'is called off';
    const content = lines(
      `${title}: ${nextRoundText(tournament)}`,
      `To play, press **Join**${away.some(isEntered) ? ' or **Check in**' : ''}` +
        mentionsOf(
          tournament,
          away.slice(0, NAMES_PER_LINE).map(({ id }) => id),
        ),
      `Without two players, the tournament ${ending} at ${timestamp(waitsUntil)}.`,
    );
    return [{ content, ping: true, buttons: [entryButtons(tournament)] }];
  }
  const content = lines(
    `${title}: ${nextRoundText(tournament)}`,
    `${organiserMention(tournament)}: \`/tournament status\` gives the cause. When it is put right, ` +
      'use `/tournament pair`. Or pair by hand at `/tournament desk`, or end here with `/tournament finish`.',
  );
  return [{ content, ping: true }];
}

export function pausedPost(tournament: Tournament): Message[] {
  const content =
    `${titleOf(tournament)} is paused. The clock has stopped, and no round starts until the ` +
    'organiser resumes it. You can still play and report your game.';
  return tournament.paused ? [{ content }] : [];
}

export function resumedPost(tournament: Tournament): Message[] {
  const content = `${titleOf(tournament)} goes on. ${scheduleText(tournament)}`;
  return tournament.paused ? [] : [{ content }];
}

export function rescheduledPost(tournament: Tournament): Message[] {
  return [{ content: `${titleOf(tournament)}: ${scheduleText(tournament)}` }];
}

export function timeReturnedPost(tournament: Tournament): Message[] {
  const { rounds, waitsUntil } = tournament;
  const round = rounds.at(-1);
  const open = openBoards(round)
    .filter((board) => !isRunningOnLichess(tournament, board))
    .flatMap(({ white, black }) => [white, black]);
  const content = lines(
    `${titleOf(tournament)}: I was offline for a while. You have that time back, so nobody loses by it.`,
    waitsUntil
      ? `I'll wait for players until ${timestamp(waitsUntil)}.`
      : scheduleText(tournament) + mentionsOf(tournament, open.slice(0, 2 * NAMES_PER_LINE)),
  );
  const buttons = round && open.length > 0 ? roundButtons(tournament, round) : [];
  return [{ content, ping: true, buttons }];
}
