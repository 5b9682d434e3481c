/** Who must be told of a change. An integration words each notice, and delivers it. */
import { isOver } from '../../shared/progress.ts';
import { forfeiters } from './decide/rounds.ts';
import type { Event, EventOf } from './log/events.ts';
import type { Bye, GameId, PairedGame, PlayerId } from './log/values.ts';
import { noticesOfOnline } from './online-notices.ts';
import { reportOn } from './report-state.ts';
import {
  findGame,
  type Game,
  isRunning,
  linkedPlayers,
  notifiedIntegrations,
  openGames,
  opponentIn,
  type State,
} from './state.ts';
import { timersOf } from './timers.ts';

/** What a notice says, and to whom. */
export interface Content {
  kind: /** The name, settings, players or progress have changed. */
    | 'overview'
    | 'round'
    | 'round-withdrawn'
    | 'result'
    | 'conflict'
    | 'reminder'
    | 'overdue'
    | 'standings'
    | 'finished'
    | 'cancelled'
    | 'stalled'
    | 'missed'
    | 'announcement'
    | 'pairing'
    | 'claim'
    | 'report-withdrawn'
    | 'opponent-left'
    | 'starting-soon'
    /** The number of players has decided the system or the number of rounds. */
    | 'format'
    | 'paused'
    | 'resumed'
    /** The start or the deadline was moved. */
    | 'rescheduled'
    | 'time-returned'
    /** A game on the site was aborted, and has a new link. */
    | 'replay'
    | 'doubtful'
    | 'site-down'
    | 'site-back';
  /** Left out, it is for everyone. */
  to?: PlayerId;
  /** For `missed`: the player whose pairing did not arrive. */
  about?: PlayerId;
  round?: number;
  game?: GameId;
  /** It corrects an earlier notice. */
  changed?: true;
  /** Those whom a changed round concerns. */
  players?: PlayerId[];
}

export interface Notice extends Content {
  integration: string;
  tournament: string;
  /** The entry that made it owed, and its order among that entry's notices. */
  seq: number;
  place: number;
}

const CHANGED = { changed: true } as const;
// biome-ignore format: a list of names
const IN_OVERVIEW = [
  'name', 'status', 'settings', 'players', 'startsAt', 'pausedAt', 'stalled', 'waitsUntil',
] as const;
/** Lost time is announced from a minute on, or from a thirtieth of the time that is left. */
const WORTH_TELLING = { ms: 60_000, share: 1 / 30 };

/** For each integration that takes notices: all that is for everyone, or for a player it reaches. */
export function noticesOwed(before: State, state: State, events: Event[]): Notice[] {
  const { id: tournament, seq } = state;
  return notifiedIntegrations(state).flatMap((integration) => {
    const linked = new Set(linkedPlayers(state, integration));
    // That a notice went astray is news only where it was sent.
    const relevant = events.filter(
      (event) => event.type !== 'notice-missed' || event.missed.integration === integration,
    );
    return [
      ...noticesOfSchedule(before, state, events),
      ...relevant.flatMap((event) => noticesOfEvent(event, before, state)),
      ...noticesOfProgress(before, state, events),
      ...noticeOfOverview(before, state),
    ]
      .filter(({ to, about = to }) => about === undefined || linked.has(about))
      .map((content, place) => ({ ...content, integration, tournament, seq, place }));
  });
}

function noticesOfEvent(event: Event, before: State, state: State): Content[] {
  const round = state.rounds.length;
  const open = (): Game[] => gamesToReport(state);
  switch (event.type) {
    case 'round-published': {
      const again = before.publications[round - 1] && CHANGED;
      const away = state.rounds[round - 1].games.flatMap(forfeiters);
      const present = playersIn(event).filter((player) => !away.includes(player));
      const format: Content[] = round === 1 && state.planned ? [{ kind: 'format' }] : [];
      const pairings = toEach(present, { kind: 'pairing', round, ...again });
      return [...format, { kind: 'round', round, ...again }, ...pairings];
    }
    case 'format-fitted':
      return before.rounds.length > 0 && round > 0 ? [{ kind: 'format', ...CHANGED }] : [];
    case 'round-amended': {
      const pairings = toEach(event.concerns, { kind: 'pairing', round, ...CHANGED });
      return [{ kind: 'round', round, ...CHANGED, players: event.concerns }, ...pairings];
    }
    case 'round-taken-back':
      return [{ kind: 'round-withdrawn', round: event.round }];
    case 'result-set':
    case 'colours-corrected': {
      const earlier = findGame(before.rounds[event.round - 1], event.game)?.result;
      return [{ kind: 'result', round: event.round, game: event.game, ...(earlier && CHANGED) }];
    }
    case 'reported':
      return noticesOfReport(state, event);
    case 'report-withdrawn':
      return [toOpponent(state, event, 'report-withdrawn')];
    case 'players-called':
      return [{ kind: 'starting-soon' }];
    // Whichever client takes this notice starts the timer again.
    case 'timer-stopped':
      return [{ kind: 'overview' }];
    case 'time-returned':
      return noticesOfReturnedTime(state, event);
    case 'cut-short':
      return isOver(state) ? [] : [{ kind: 'stalled', round: round + 1 }];
    case 'reminded': {
      const reminder = { kind: 'reminder', round } as const;
      const players = playersIn({ games: open(), byes: [] });
      return players.length > 0 ? [reminder, ...toEach(players, reminder)] : [];
    }
    case 'deadline-passed': {
      const timed = timersOf(state).map(({ id }) => id);
      return open().some(({ id }) => !timed.includes(id)) ? [{ kind: 'overdue', round }] : [];
    }
    case 'pairing-failed':
      return state.stalled ? [{ kind: 'stalled', round: round + 1 }] : [];
    case 'announced':
      return event.text === null ? [] : [{ kind: 'announcement' }];
    case 'notice-missed': {
      const { player, round } = event.missed;
      return player && round ? [{ kind: 'missed', round, about: player }] : [];
    }
    default:
      return noticesOfOnline(event, before, state);
  }
}

/** The open games whose result will not come by itself. */
export function gamesToReport({ rounds, siteDown }: State): Game[] {
  return openGames(rounds.at(-1)).filter((game) => siteDown || !isRunning(game));
}

function toOpponent(
  { rounds }: State,
  { game, player }: { game: GameId; player: PlayerId },
  kind: Content['kind'],
): Content {
  const to = opponentIn(findGame(rounds[rounds.length - 1], game) as Game, player);
  return { kind, round: rounds.length, game, to };
}

function noticesOfReport(state: State, event: EventOf<'reported'>): Content[] {
  if (event.leaving) return [toOpponent(state, event, 'opponent-left')];
  const round = state.rounds.length;
  const stage = reportOn(state, findGame(state.rounds[round - 1], event.game) as Game)?.state;
  if (stage === 'conflict') return [{ kind: 'conflict', round, game: event.game }];
  return stage === 'pending' ? [toOpponent(state, event, 'claim')] : [];
}

/** The notice that asks for an answer to a game's one report, if it has just one. */
export function claimNoticeOn(state: State, game: Game): Content | null {
  const report = reportOn(state, game);
  if (report?.state !== 'pending') return null;
  const player = report.white ? game.white : game.black;
  return toOpponent(state, { game: game.id, player }, 'claim');
}

/** A notice that was merely late gives the right time itself. */
function noticesOfReturnedTime(state: State, event: EventOf<'time-returned'>): Content[] {
  const timer = timersOf(state).find(({ id }) => id === event.timer);
  if (!timer || event.cause === 'delivery') return [];
  const left = timer.endsAt - timer.countedTo;
  if (event.lost < Math.min(WORTH_TELLING.ms, left * WORTH_TELLING.share)) return [];
  const claim = timer.game && claimNoticeOn(state, timer.game);
  return [{ kind: 'time-returned' }, ...(claim ? [{ ...claim, ...CHANGED }] : [])];
}

/** A pause, and a time that someone has set. The times that follow from play are in other notices. */
function noticesOfSchedule(before: State, now: State, events: Event[]): Content[] {
  if ((before.pausedAt === null) !== (now.pausedAt === null)) {
    return [{ kind: now.pausedAt === null ? 'resumed' : 'paused' }];
  }
  const [first] = events;
  const isSet = first.type === 'schedule-changed' && first.change.paused === undefined;
  return isSet || events.some(({ type }) => type === 'wait-ended') ? [{ kind: 'rescheduled' }] : [];
}

/** The end of a round, or of the tournament. */
function noticesOfProgress(before: State, now: State, events: Event[]): Content[] {
  const round = now.rounds.length;
  if (isOver(now)) {
    const kind = now.status === 'finished' ? 'finished' : 'cancelled';
    const ending = { kind, ...(round > 0 && { round }) } as const;
    if (before.status !== now.status) return [ending];
    // A late correction may change the podium.
    const isCorrected =
      before.rounds !== now.rounds || events.some(({ type }) => type === 'points-adjusted');
    return kind === 'finished' && isCorrected ? [{ ...ending, ...CHANGED }] : [];
  }
  const hasJustEnded =
    before.rounds.length === round &&
    openGames(before.rounds.at(-1)).length > 0 &&
    openGames(now.rounds.at(-1)).length === 0;
  return hasJustEnded ? [{ kind: 'standings', round }] : [];
}

function noticeOfOverview(before: State, now: State): Content[] {
  const hasChanged =
    IN_OVERVIEW.some((key) => before[key] !== now[key]) ||
    before.rounds.length !== now.rounds.length;
  return hasChanged ? [{ kind: 'overview' }] : [];
}

function playersIn({ games, byes }: { games: PairedGame[]; byes: Bye[] }): PlayerId[] {
  const bye = byes.filter(({ kind }) => kind === 'pairing').map(({ player }) => player);
  return games.flatMap(({ white, black }) => [white, black]).concat(bye);
}

function toEach(players: PlayerId[], content: Content): Content[] {
  return players.map((to) => ({ ...content, to }));
}
