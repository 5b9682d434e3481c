/**
 * Format 1, and the way from it to today's. It knew a game by its board, wrote results as the API
 * does, kept sentences, and had one integration, Discord, which it did not name.
 *
 * The ids that games get here must never change: later entries of the same log name games by them.
 */
import { parseResult, type Result } from '../../../shared/results.ts';
import type { Notice } from '../notices.ts';
import { gameId, type State } from '../state.ts';
import type { Event, EventOf, LogEntry } from './events.ts';
import type {
  Actor,
  Bye,
  Claim,
  Finding,
  GameId,
  PairedGame,
  Pairs,
  PlayerId,
  Settings,
} from './values.ts';

const INTEGRATION = 'discord';

// biome-ignore format: a list of names
export type Format1Setting =
  | 'rounds' | 'rules' | 'tiebreaks' | 'points' | 'acceleration' | 'initialColour'
  | 'separateClubs' | 'byeLimit' | 'lateEntryBye' | 'withdrawAbsent' | 'checkIn' | 'registration'
  | 'playersReport' | 'playersAskByes' | 'playersWithdraw' | 'unlisted' | 'details' | 'automatic'
  | 'breakSeconds' | 'waitForDeadline' | 'roundSeconds' | 'reminderSeconds' | 'confirmSeconds'
  | 'atDeadline';

// biome-ignore format: a list of names
type UnchangedEvent = EventOf<
  | 'settings-changed' | 'schedule-changed' | 'announced' | 'forbidden-set' | 'ended' | 'reopened'
  | 'token-issued' | 'players-added' | 'status-changed' | 'bye-requested' | 'bye-cancelled'
  | 'draft-discarded' | 'round-taken-back' | 'reminded' | 'deadline-passed'
>;

interface OldBoard {
  board: number;
  white: PlayerId;
  black: PlayerId;
  result: Result | null;
}

type OldFinding = Omit<Extract<Finding, { code: 'text' }>, 'code'>;

interface OldPublication {
  round: number;
  boards: OldBoard[];
  byes: Bye[];
  findings: OldFinding[];
  override: string | null;
}

interface OldImport extends Omit<EventOf<'imported'>, 'rounds'> {
  rounds: { boards: OldBoard[]; byes: Bye[] }[];
  /** By round, and by the player listed as White. */
  colourless: { round: number; player: PlayerId }[];
}

type OldEvent =
  | UnchangedEvent
  | OldImport
  | { type: 'created'; name: string; settings: Pick<Settings, Format1Setting>; bound: boolean }
  | { type: 'pairing-failed'; reason: string; retryAt: number | null }
  | {
      type: 'notice-missed';
      missed: { player: PlayerId | null; round: number | null; reason: string };
    }
  | ({ type: 'player-edited' } & EventOf<'players-edited'>['edits'][number])
  | { type: 'player-removed'; player: PlayerId }
  | { type: 'link-changed'; player: PlayerId; linked: boolean }
  | { type: 'draft-saved'; draft: { pairs: Pairs; proposal: Pairs | null; findings: OldFinding[] } }
  | ({ type: 'round-published' } & OldPublication)
  | ({ type: 'round-amended'; concerns: PlayerId[] } & OldPublication)
  | { type: 'result-set'; round: number; board: number; result: Result | null }
  | { type: 'colours-corrected'; round: number; board: number }
  | { type: 'reported'; board: number; player: PlayerId; claim: Claim; confirmsAt: number };

export interface Format1Entry {
  at: number;
  by: Exclude<Actor, { role: 'integration' }> | { role: 'bot'; name?: string };
  events: OldEvent[];
}

/** No entry both set out boards and named one, so the state before it serves all its events. */
export function fromFormat1(entry: Format1Entry, before: State): Omit<LogEntry, 'format'> {
  const by: Actor =
    entry.by.role === 'bot'
      ? { ...entry.by, role: 'integration', integration: INTEGRATION }
      : entry.by;
  return { at: entry.at, by, events: entry.events.flatMap((it) => eventsFrom(it, by, before)) };
}

function eventsFrom(event: OldEvent, by: Actor, before: State): Event | Event[] {
  const gameOn = (round: number, board: number): GameId =>
    before.rounds[round - 1].games[board - 1].id;
  switch (event.type) {
    case 'created': {
      const { type, name, bound } = event;
      // `upgrade` adds the settings that came later.
      const created = { type, name, settings: event.settings as Settings };
      if (by.role !== 'integration') return created;
      return [created, { type: 'integration-added', integration: INTEGRATION, notified: bound }];
    }
    case 'imported':
      return importFrom(event);
    case 'pairing-failed': {
      const { type, reason, retryAt } = event;
      return { type, failure: { code: 'text', text: reason }, retryAt };
    }
    case 'notice-missed': {
      const { player, round, reason } = event.missed;
      const missed = { integration: INTEGRATION, player, round, cause: { text: reason } };
      return { type: event.type, missed };
    }
    case 'player-edited': {
      const { player, change, renumber } = event;
      return { type: 'players-edited', edits: [{ player, change, renumber }] };
    }
    case 'player-removed':
      return { type: 'players-removed', players: [event.player] };
    case 'link-changed':
      return { ...event, integration: INTEGRATION };
    case 'draft-saved': {
      const { pairs, proposal, findings } = event.draft;
      return { type: event.type, pairs, proposal, findings: findings.map(findingFrom) };
    }
    case 'round-published':
    case 'round-amended': {
      const { boards, findings, ...rest } = event;
      return { ...rest, games: gamesFrom(event, before), findings: findings.map(findingFrom) };
    }
    case 'result-set': {
      const { type, round, board, result } = event;
      return { type, round, game: gameOn(round, board), result: parseResult(result) };
    }
    case 'colours-corrected':
      return { type: event.type, round: event.round, game: gameOn(event.round, event.board) };
    case 'reported': {
      const { board, ...rest } = event;
      return { ...rest, game: gameOn(before.rounds.length, board) };
    }
    default:
      return event;
  }
}

function findingFrom(finding: OldFinding): Finding {
  return { code: 'text', ...finding };
}

/** An open game that moved to another board lost its reports then, so it counts as a new one. */
function gamesFrom({ round, boards }: OldPublication, before: State): PairedGame[] {
  const earlier = new Map(before.rounds[round - 1]?.games.map((game) => [game.white, game]));
  let count = before.gameIdsGiven;
  return boards.map(({ board, white, black }) => {
    const game = earlier.get(white);
    const isKept = game?.black === black && (game.result !== null || game.board === board);
    return { id: isKept ? game.id : gameId(++count), white, black };
  });
}

function importFrom({ rounds, colourless, ...rest }: OldImport): Event {
  const withoutColours = new Set(colourless.map(({ round, player }) => `${round} ${player}`));
  let count = 0;
  return {
    ...rest,
    rounds: rounds.map(({ boards, byes }, index) => ({
      games: boards.map(({ white, black, result }) => ({
        id: gameId(++count),
        white,
        black,
        result: parseResult(result),
        colourless: withoutColours.has(`${index + 1} ${white}`),
      })),
      byes,
    })),
  };
}

/** A notice that was still waiting in Discord's queue. */
export interface Format1Notice
  extends Pick<Notice, 'tournament' | 'seq' | 'place' | 'round' | 'changed' | 'players'> {
  lane: 'channel' | 'direct';
  kind: Exclude<Notice['kind'], 'overview'> | 'card';
  board?: number;
  player?: PlayerId;
}

export function noticeFromFormat1(old: Format1Notice, { rounds }: State): Notice {
  const { lane, kind, board, player, ...rest } = old;
  const game = board && old.round && rounds[old.round - 1]?.games[board - 1];
  return {
    ...rest,
    integration: INTEGRATION,
    kind: kind === 'card' ? 'overview' : kind,
    to: lane === 'direct' ? player : undefined,
    about: lane === 'channel' ? player : undefined,
    game: game ? game.id : undefined,
  };
}
