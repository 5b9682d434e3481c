/** The log in sentences, each worded from the state before it: names are those of the time. */
import { adjustmentName, counted, listed } from '../../../engine/english.ts';
import { isRoundRobin } from '../../../engine/vocabulary.ts';
import { formatResult, makeResult } from '../../../shared/results.ts';
import type { History } from '../../../shared/types.ts';
import type { Folding } from '../fold/fold.ts';
import type { Event, EventOf, LogEntry } from '../log/events.ts';
import type { GameId, ScheduleChange, TimerId } from '../log/values.ts';
import { describeCut, describeFailure, describeMissed } from '../sentences/failures.ts';
import { describeFinding } from '../sentences/findings.ts';
import { actorName, describeGame, names, type Sentences, serviceName } from '../sentences/names.ts';
import { ONLINE_SENTENCES } from '../sentences/online.ts';
import { findGame, findPlayer, type Game, nameOf, nextRound, type State } from '../state.ts';
import { gameOfClosingTimer } from '../timers.ts';

const EDITS_TOLD = 20;

const STATUSES = {
  active: 'In for the next pairing',
  expected: 'Not checked in',
  withdrawn: 'Withdrawn',
  absent: 'Withdrawn for being absent',
};

const CLAIMS = {
  win: 'reported a win',
  draw: 'reported a draw',
  loss: 'reported a loss',
  'no-show': 'reported that the opponent did not come',
  dispute: "disputed the opponent's report",
};

const SYSTEMS = {
  dutch: 'a Swiss',
  'round-robin': 'a round robin',
  'double-round-robin': 'a double round robin',
};

const LOSSES = {
  outage: 'the server or the bot was away',
  delivery: 'the players had not been told',
};

const SENTENCES: Sentences<Event> = {
  created: ({ name, settings }) =>
    isRoundRobin(settings)
      ? `Created ${name}, ${SYSTEMS[settings.system]}.`
      : `Created ${name}, paired by the ${settings.rules} rules.`,
  imported: ({ players, rounds }) =>
    `Imported ${counted(players.length, 'player')} and ${counted(rounds.length, 'round')}.`,
  'settings-changed': ({ change }, { settings, name }) =>
    `Changed ${changes({ ...settings, name }, change)}.`,
  'format-fitted': ({ format: { system, rounds } }) =>
    `With this field, it is ${SYSTEMS[system]} of ${counted(rounds, 'round')}.`,
  announced: ({ text }) => (text === null ? 'Removed the announcement.' : `Announced: ${text}`),
  'forbidden-set': ({ groups }, state) =>
    `Kept apart: ${listed(groups.map(({ players }) => `(${names(state, players)})`)) || 'nobody'}.`,
  ended: ({ as }) => `${as === 'finished' ? 'Finished' : 'Cancelled'} the tournament.`,
  reopened: () => 'Reopened the tournament.',
  'token-issued': ({ player, replaces }, state) =>
    player
      ? `Made a new link for ${nameOf(state, player)}.`
      : `${replaces ? 'Replaced every' : 'Made another'} link for arbiters.`,
  // It comes with the creation, and the entry's author says it already.
  'integration-added': () => '',
  'notice-missed': ({ missed }, state) =>
    `Could not reach ${missed.player ? nameOf(state, missed.player) : 'the channel'} ` +
    `on ${serviceName(missed.integration)}: ${describeMissed(missed).reason}`,

  'schedule-changed': ({ change }) => scheduleChange(change),
  'players-called': () => 'The start is near.',
  'pairing-failed': ({ failure }, state) => describeFailure(state, failure),
  'wait-ended': () => 'Stopped waiting for players.',
  'cut-short': ({ cause }, { rounds }) => describeCut({ cutShortBy: cause, rounds }) ?? '',
  'timer-stopped': ({ timer, cause }, state) =>
    `${timerName(state, timer)} was stopped, because ${LOSSES[cause]}.`,
  'time-returned': ({ timer, endsAt, cause }, state) =>
    `${timerName(state, timer)} now ends at ${shownTime(endsAt)}, because ${LOSSES[cause]}.`,
  reminded: () => 'The deadline is near.',
  'deadline-passed': (_, state) => `The deadline of round ${nextRound(state) - 1} passed.`,

  'players-added': ({ players }) => `Entered ${listed(players.map(({ name }) => name))}.`,
  'players-edited': ({ edits }, state) => {
    const told = edits.slice(0, EDITS_TOLD).map(({ player: id, change }) => {
      const before = { ...findPlayer(state, id), ...state.details.get(id) };
      return `${nameOf(state, id)}: changed ${changes(before, change)}.`;
    });
    const more = edits.length - told.length;
    return [...told, ...(more > 0 ? [`Changed ${counted(more, 'more player')}.`] : [])].join(' ');
  },
  'players-removed': ({ players }, state) => `Removed ${names(state, players)}.`,
  'status-changed': ({ players, status }, state) =>
    `${STATUSES[status]}: ${names(state, players)}.`,
  'link-changed': ({ integration, player, linked }, state) =>
    linked
      ? `Joined on ${serviceName(integration)}.`
      : `Erased the link of ${nameOf(state, player)} to ${serviceName(integration)}.`,
  'bye-requested': ({ bye: { player, kind, round }, overLimit }, state) =>
    `${nameOf(state, player)} takes a ${kind}-point bye in round ${round}` +
    (overLimit ? ", beyond the tournament's limit." : '.'),
  'bye-cancelled': ({ player, round }, state) =>
    `${nameOf(state, player)} takes no bye in round ${round}.`,
  'bye-corrected': ({ bye: { player, kind, round } }, state) => {
    const earlier = state.rounds[round - 1].byes.find((bye) => bye.player === player)?.kind;
    return `Round ${round}, ${nameOf(state, player)}: a ${kind}-point bye (it was a ${earlier}-point bye).`;
  },
  'points-adjusted': describeAdjustment,

  'draft-saved': ({ findings }, state) =>
    `Drafted round ${nextRound(state)}${findings.length > 0 ? ' by hand' : ''}.`,
  'draft-discarded': (_, state) => `Discarded the draft of round ${nextRound(state)}.`,
  'round-published': (event, state) =>
    `Published round ${event.round}: ${counted(event.games.length, 'board')}.` +
    departures(event, state),
  'round-amended': (event, state) =>
    `Changed round ${event.round} for ${names(state, event.concerns)}.${departures(event, state)}`,
  'round-taken-back': ({ round }) => `Took back round ${round}.`,
  'result-set': (event, state) => {
    const earlier = formatResult(makeResult(gameIn(state, event.round, event.game).result));
    const now = formatResult(makeResult(event.result)) || 'cleared';
    return `${describeGame(state, event)}: ${now}${earlier && ` (it was ${earlier})`}.`;
  },
  'colours-corrected': (event, state) =>
    `${describeGame(state, event)}: played with the colours the other way round.`,
  reported: ({ player, claim, game, leaving }, state) => {
    const what = leaving ? 'gave up the game' : CLAIMS[claim];
    return `${nameOf(state, player)} ${what} on board ${boardInPlay(state, game)}.`;
  },
  'report-withdrawn': ({ player, game }, state) =>
    `${nameOf(state, player)} took back their report on board ${boardInPlay(state, game)}.`,

  ...ONLINE_SENTENCES,
};

/** Their sentences can tell of pairing numbers, which a rough state has out of date. */
const NEED_EXACT_STATE = new Set<Event['type']>([
  'pairing-failed',
  'round-published',
  'round-amended',
]);

/** The line of the entry that comes next. */
export function historyLine(
  { at, by, events }: LogEntry,
  before: Folding,
): History['entries'][number] {
  const state = events.some(({ type }) => NEED_EXACT_STATE.has(type))
    ? before.exact()
    : before.rough;
  const text = events.flatMap((event) => sentence(event, state) || []).join(' ');
  return { seq: state.seq + 1, at, who: actorName(state, by), text };
}

function sentence(event: Event, state: State): string {
  return (SENTENCES[event.type] as (event: Event, state: State) => string)(event, state);
}

function gameIn({ rounds }: State, round: number, id: GameId): Game {
  return findGame(rounds[round - 1], id) as Game;
}

function boardInPlay(state: State, game: GameId): number {
  return gameIn(state, state.rounds.length, game).board;
}

function timerName(state: State, timer: TimerId): string {
  const late = gameOfClosingTimer(timer);
  if (late) return `The time to begin on board ${boardInPlay(state, late)}`;
  if (timer === 'deadline') return `The time for round ${state.rounds.length}`;
  if (timer === 'players') return 'The wait for players';
  return `The time to object on board ${boardInPlay(state, timer)}`;
}

function describeAdjustment(
  { player, adjustment: { round, points }, reason }: EventOf<'points-adjusted'>,
  state: State,
): string {
  const earlier = findPlayer(state, player)?.adjustments?.find((it) => it.round === round);
  const now = points === 0 ? 'no penalty or bonus' : `a ${adjustmentName(points)}`;
  const when = round === 0 ? 'from the start' : `in round ${round}`;
  const was = earlier ? ` (it was a ${adjustmentName(earlier.points)})` : '';
  return `${nameOf(state, player)} has ${now} ${when}${was}.${reason ? ` Reason: ${reason}` : ''}`;
}

function departures(
  { findings, override }: EventOf<'round-published' | 'round-amended'>,
  state: State,
): string {
  const texts = findings.map((finding) => ` ${describeFinding(state, finding).text}`).join('');
  return override ? `${texts} Overridden: ${override}` : texts;
}

function changes(before: object, change: object): string {
  const old = new Map(Object.entries(before));
  const each = Object.entries(change).map(
    ([key, value]) => `${inWords(key)} from ${shown(old.get(key))} to ${shown(value)}`,
  );
  return each.join('; ');
}

function inWords(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}

function shown(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  if (typeof value !== 'object' || value === null) return String(value ?? 'none');
  const parts = Array.isArray(value)
    ? value.map(shown)
    : Object.entries(value).map(([key, part]) => `${inWords(key)} ${shown(part)}`);
  return parts.length > 0 ? `(${parts.join(', ')})` : 'none';
}

function shownTime(at: number | null): string {
  return at === null ? 'none' : `${new Date(at).toISOString().slice(0, 16).replace('T', ' ')} UTC`;
}

function scheduleChange({ startsAt, deadline, paused }: ScheduleChange): string {
  const sentences = [
    paused !== undefined && (paused ? 'Paused the schedule.' : 'Resumed the schedule.'),
    typeof startsAt === 'number' && `Next start: ${shownTime(startsAt)}.`,
    startsAt === null && 'Ended the countdown.',
    deadline !== undefined && `Deadline: ${shownTime(deadline)}.`,
  ];
  return sentences.filter(Boolean).join(' ');
}
