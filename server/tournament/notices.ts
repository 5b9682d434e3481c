/** Who must be told of a change. An integration words each notice, and delivers it. */
import { isOver } from '../../shared/progress.ts';
import { reportOn } from './decide/reports.ts';
import type { Event, EventOf } from './log/events.ts';
import type { Bye, GameId, MissedNotice, PairedGame, PlayerId } from './log/values.ts';
import {
  findGame,
  type Game,
  gameOfPlayer,
  linkedPlayers,
  openGames,
  opponentIn,
  type State,
} from './state.ts';

/** What a notice says, and to whom. */
interface Content {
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
    | 'claim';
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
const IN_OVERVIEW = ['name', 'status', 'settings', 'players', 'startsAt', 'pausedAt'] as const;

/** For each integration that takes notices: all that is for everyone, or for a player it reaches. */
export function noticesOwed(before: State, state: State, events: Event[]): Notice[] {
  const { id: tournament, seq, integrations } = state;
  const notified = Object.keys(integrations).filter((name) => integrations[name].notified);
  return notified.flatMap((integration) => {
    const linked = new Set(linkedPlayers(state, integration));
    // That a notice went astray is news only where it was sent.
    const relevant = events.filter(
      (event) => event.type !== 'notice-missed' || event.missed.integration === integration,
    );
    return [
      ...relevant.flatMap((event) => noticesOfEvent(event, before, state)),
      ...noticesOfProgress(before, state),
      ...noticeOfOverview(before, state),
    ]
      .filter(({ to, about = to }) => about === undefined || linked.has(about))
      .map((content, place) => ({ ...content, integration, tournament, seq, place }));
  });
}

function noticesOfEvent(event: Event, before: State, state: State): Content[] {
  const round = state.rounds.length;
  const open = (): Game[] => openGames(state.rounds.at(-1));
  switch (event.type) {
    case 'round-published': {
      const again = before.publications[round - 1] && CHANGED;
      const pairings = toEach(playersIn(event), { kind: 'pairing', round, ...again });
      return [{ kind: 'round', round, ...again }, ...pairings];
    }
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
    case 'reminded': {
      const reminder = { kind: 'reminder', round } as const;
      return [reminder, ...toEach(playersIn({ games: open(), byes: [] }), reminder)];
    }
    case 'deadline-passed':
      return open().length > 0 ? [{ kind: 'overdue', round }] : [];
    case 'pairing-failed':
      return event.retryAt === null ? [{ kind: 'stalled', round: round + 1 }] : [];
    case 'announced':
      return event.text === null ? [] : [{ kind: 'announcement' }];
    case 'notice-missed': {
      const { player, round } = event.missed;
      return player && round ? [{ kind: 'missed', round, about: player }] : [];
    }
    default:
      return [];
  }
}

function noticesOfReport(state: State, { game: id, player }: EventOf<'reported'>): Content[] {
  const round = state.rounds.length;
  const game = findGame(state.rounds[round - 1], id) as Game;
  const stage = reportOn(state, game)?.state;
  if (stage === 'conflict') return [{ kind: 'conflict', round, game: id }];
  const to = opponentIn(game, player);
  return stage === 'pending' ? [{ kind: 'claim', round, game: id, to }] : [];
}

/** The end of a round, or of the tournament. */
function noticesOfProgress(before: State, now: State): Content[] {
  const round = now.rounds.length;
  if (isOver(now)) {
    const kind = now.status === 'finished' ? 'finished' : 'cancelled';
    const ending = { kind, ...(round > 0 && { round }) } as const;
    if (before.status !== now.status) return [ending];
    // A late correction may change the podium.
    return kind === 'finished' && before.rounds !== now.rounds ? [{ ...ending, ...CHANGED }] : [];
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

/** Whether a notice that has waited is still true, and still has someone to go to. */
export function stillApplies(notice: Notice, state: State): boolean {
  const { kind, round: number = 0, to, about = to } = notice;
  if (about && !linkedPlayers(state, notice.integration).includes(about)) return false;
  if (kind === 'overview' || kind === 'round-withdrawn') return true;
  if (kind === 'finished' || kind === 'cancelled') return state.status === kind;
  if (state.status === 'cancelled') return false;
  if (kind === 'stalled') return state.stalled !== null;
  if (kind === 'announcement') return state.announcement !== null;
  const round = state.rounds[number - 1];
  if (!round || state.publications[number - 1].first > notice.seq) return false;
  if (kind === 'result' || kind === 'claim' || kind === 'conflict') {
    const game = notice.game && findGame(round, notice.game);
    if (!game || kind === 'result') return Boolean(game);
    return reportOn(state, game)?.state === (kind === 'claim' ? 'pending' : 'conflict');
  }
  if (kind === 'reminder' && to) return gameOfPlayer(round, to)?.result === null;
  if (kind === 'reminder' || kind === 'overdue') return openGames(round).length > 0;
  return kind !== 'standings' || openGames(round).length === 0;
}

/** A notice could not be delivered. Of a player's own, only a pairing is worth the arbiter's time. */
export function missNotice(state: State, notice: Notice, cause: MissedNotice['cause']): Event[] {
  const { integration, kind, to: player = null, round = null } = notice;
  if (player && kind !== 'pairing') return [];
  const isKnown = state.missedNotices.some(
    (it) => it.integration === integration && it.player === player && it.round === round,
  );
  return isKnown ? [] : [{ type: 'notice-missed', missed: { integration, player, round, cause } }];
}
