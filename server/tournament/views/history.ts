/** The log in sentences, each worded from the state before it: names are those of the time. */

import { counted, listed } from '../../../engine/english.ts';
import { formatResult } from '../../../shared/results.ts';
import type { Finding, History, PlayerId, Schedule } from '../../../shared/types.ts';
import { actorName } from '../actor-name.ts';
import type { Event, LogEntry } from '../events.ts';
import { fold, replay } from '../fold/fold.ts';
import { nameOf, nextRound, type State } from '../state.ts';

type Sentences = {
  [Type in Event['type']]: (event: Extract<Event, { type: Type }>, state: State) => string;
};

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

const SENTENCES: Sentences = {
  created: ({ name, settings }) => `Created ${name}, paired by the ${settings.rules} rules.`,
  imported: ({ players, rounds }) =>
    `Imported ${counted(players.length, 'player')} and ${counted(rounds.length, 'round')}.`,
  'settings-changed': ({ change }, { snapshot }) =>
    `Changed ${changes({ ...snapshot.settings, name: snapshot.name }, change)}.`,
  'schedule-changed': ({ change }) => scheduleChange(change),
  announced: ({ text }) => (text === null ? 'Removed the announcement.' : `Announced: ${text}`),
  'forbidden-set': ({ groups }, state) =>
    `Kept apart: ${listed(groups.map(({ players }) => `(${names(state, players)})`)) || 'nobody'}.`,
  ended: ({ as }) => `${as === 'finished' ? 'Finished' : 'Cancelled'} the tournament.`,
  reopened: () => 'Reopened the tournament.',
  'token-issued': ({ player, replaces }, state) =>
    player
      ? `Made a new link for ${nameOf(state, player)}.`
      : `${replaces ? 'Replaced every' : 'Made another'} link for arbiters.`,
  'pairing-failed': ({ reason }) => reason,
  'notice-missed': ({ missed: { player, reason } }, state) =>
    `Could not reach ${player ? nameOf(state, player) : 'the channel'} on Discord: ${reason}`,

  'players-added': ({ players }) => `Entered ${listed(players.map(({ name }) => name))}.`,
  'player-edited': ({ player: id, change }, state) => {
    const before = {
      ...state.snapshot.players.find((it) => it.id === id),
      ...state.details.get(id),
    };
    return `${nameOf(state, id)}: changed ${changes(before, change)}.`;
  },
  'player-removed': ({ player }, state) => `Removed ${nameOf(state, player)}.`,
  'status-changed': ({ players, status }, state) =>
    `${STATUSES[status]}: ${names(state, players)}.`,
  'link-changed': ({ player, linked }, state) =>
    linked ? 'Joined on Discord.' : `Erased the link of ${nameOf(state, player)} to Discord.`,
  'bye-requested': ({ bye: { player, kind, round }, overLimit }, state) =>
    `${nameOf(state, player)} takes a ${kind}-point bye in round ${round}` +
    (overLimit ? ", beyond the tournament's limit." : '.'),
  'bye-cancelled': ({ player, round }, state) =>
    `${nameOf(state, player)} takes no bye in round ${round}.`,

  'draft-saved': ({ draft }, state) =>
    `Drafted round ${nextRound(state)}${draft.findings.length > 0 ? ' by hand' : ''}.`,
  'draft-discarded': (_, state) => `Discarded the draft of round ${nextRound(state)}.`,
  'round-published': ({ round, boards, findings, override }) =>
    `Published round ${round}: ${counted(boards.length, 'board')}.${grounds(findings, override)}`,
  'round-amended': ({ round, concerns, findings, override }, state) =>
    `Changed round ${round} for ${names(state, concerns)}.${grounds(findings, override)}`,
  'round-taken-back': ({ round }) => `Took back round ${round}.`,
  'result-set': ({ round, board, result }, state) => {
    const earlier = state.snapshot.rounds[round - 1].boards[board - 1].result;
    const was = earlier ? ` (it was ${formatResult(earlier)})` : '';
    return `${game(state, round, board)}: ${formatResult(result) || 'cleared'}${was}.`;
  },
  'colours-corrected': ({ round, board }, state) =>
    `${game(state, round, board)}: played with the colours the other way round.`,
  reported: ({ player, claim, board }, state) =>
    `${nameOf(state, player)} ${CLAIMS[claim]} on board ${board}.`,
  reminded: () => 'The deadline is near.',
  'deadline-passed': (_, state) => `The deadline of round ${nextRound(state) - 1} passed.`,
};

/** Newest first. */
export function historyOf(log: LogEntry[], limit: number, before = Infinity): History {
  const last = Math.min(log.length, before - 1);
  const first = Math.max(1, last - limit + 1);
  const entries: History['entries'] = [];
  let state = replay('', log.slice(0, first - 1));
  for (const entry of log.slice(first - 1, last)) {
    const text = entry.events.map((event) => sentence(event, state)).join(' ');
    const who = actorName(state, entry.by);
    state = fold(state, entry);
    entries.unshift({ seq: state.snapshot.seq, at: entry.at, who, text });
  }
  return { entries, next: first > 1 ? first : null };
}

function sentence(event: Event, state: State): string {
  return (SENTENCES[event.type] as (event: Event, state: State) => string)(event, state);
}

function names(state: State, ids: PlayerId[]): string {
  return listed(ids.map((id) => nameOf(state, id)));
}

function game(state: State, round: number, board: number): string {
  const { white, black } = state.snapshot.rounds[round - 1].boards[board - 1];
  return `Round ${round}, board ${board}, ${nameOf(state, white)} against ${nameOf(state, black)}`;
}

function grounds(findings: Finding[], override: string | null): string {
  const texts = findings.map(({ text }) => ` ${text}`).join('');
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

function scheduleChange({ startsAt, deadline, paused }: Schedule): string {
  const time = (at: number | null): string =>
    at === null ? 'none' : `${new Date(at).toISOString().slice(0, 16).replace('T', ' ')} UTC`;
  const sentences = [
    paused !== undefined && (paused ? 'Paused the schedule.' : 'Resumed the schedule.'),
    typeof startsAt === 'number' && `Next start: ${time(startsAt)}.`,
    startsAt === null && 'Ended the countdown.',
    deadline !== undefined && `Deadline: ${time(deadline)}.`,
  ];
  return sentences.filter(Boolean).join(' ');
}
