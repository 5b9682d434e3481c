/** What a change makes owed to a Discord channel and its members. The bot words it. */
import { openBoards, seatOf } from '../../shared/scores.ts';
import type { Notice, PlayerId } from '../../shared/types.ts';
import { reportOn } from './decide/reports.ts';
import type { Event, Seating } from './events.ts';
import type { State } from './state.ts';

export interface Owed extends Omit<Notice, 'id' | 'attempt' | 'progress'> {
  /** A later notice replaces one that still waits on the same topic. */
  topic: string;
  /** Its order among the notices of one `seq`. */
  place: number;
}
type News = Omit<Owed, 'tournament' | 'seq' | 'lane' | 'topic' | 'place'>;

const CHANGED = { changed: true } as const;
const ON_THE_CARD = ['name', 'status', 'settings', 'players', 'startsAt', 'paused'] as const;

export function noticesOwed(before: State, state: State, events: Event[]): Owed[] {
  if (!state.bound) return [];
  const { id, seq, rounds } = state.snapshot;
  const isCardStale =
    ON_THE_CARD.some((key) => before.snapshot[key] !== state.snapshot[key]) ||
    before.snapshot.rounds.length !== rounds.length;
  const news: News[] = [
    ...events.flatMap((event) => newsOf(event, before, state)),
    ...milestones(before, state),
    ...(isCardStale ? [{ kind: 'card' as const }] : []),
  ];
  return news.map((item, place) => {
    const { kind, round, board, player, players } = item;
    // An amendment names only some players, so it must not take the place of the round's post.
    const parts = [kind, round, player ?? board, players && seq];
    const topic = parts.filter((part) => part !== undefined).join('/');
    const lane = player && kind !== 'missed' ? 'direct' : 'channel';
    return { ...item, tournament: id, seq, lane, topic, place };
  });
}

function newsOf(event: Event, before: State, state: State): News[] {
  const round = state.snapshot.rounds.length;
  const open = (): Seating['boards'] => openBoards(state.snapshot.rounds.at(-1));
  switch (event.type) {
    case 'round-published': {
      const again = before.publications[round - 1] && CHANGED;
      const direct = toMembers(state, playersIn(event), { kind: 'pairing', round, ...again });
      return [{ kind: 'round', round, ...again }, ...direct];
    }
    case 'round-amended': {
      const direct = toMembers(state, event.concerns, { kind: 'pairing', round, changed: true });
      return [{ kind: 'round', round, changed: true, players: event.concerns }, ...direct];
    }
    case 'round-taken-back':
      return [{ kind: 'round-withdrawn', round: event.round }];
    case 'result-set':
    case 'colours-corrected': {
      const earlier = before.snapshot.rounds[event.round - 1].boards[event.board - 1].result;
      return [{ kind: 'result', round: event.round, board: event.board, ...(earlier && CHANGED) }];
    }
    case 'reported':
      return newsOfReport(state, event);
    case 'reminded': {
      const players = playersIn({ boards: open(), byes: [] });
      return [
        { kind: 'reminder', round },
        ...toMembers(state, players, { kind: 'reminder', round }),
      ];
    }
    case 'deadline-passed':
      return open().length > 0 ? [{ kind: 'overdue', round }] : [];
    case 'pairing-failed':
      return event.retryAt === null ? [{ kind: 'stalled', round: round + 1 }] : [];
    case 'announced':
      return event.text === null ? [] : [{ kind: 'announcement' }];
    case 'notice-missed': {
      const { player, round } = event.missed;
      return player && round ? [{ kind: 'missed', round, player }] : [];
    }
    default:
      return [];
  }
}

function newsOfReport(
  state: State,
  { board, player }: { board: number; player: PlayerId },
): News[] {
  const { rounds } = state.snapshot;
  const round = rounds.length;
  const game = rounds[round - 1].boards[board - 1];
  const standing = reportOn(state, round, game)?.state;
  if (standing === 'conflict') return [{ kind: 'conflict', round, board }];
  const opponent = game.white === player ? game.black : game.white;
  return standing === 'pending'
    ? toMembers(state, [opponent], { kind: 'claim', round, board })
    : [];
}

function milestones({ snapshot: before }: State, { snapshot: now }: State): News[] {
  const round = now.rounds.length;
  if (now.status === 'finished' || now.status === 'cancelled') {
    const ending = { kind: now.status, ...(round > 0 && { round }) };
    if (before.status !== now.status) return [ending];
    // A late correction may change the podium.
    return now.status === 'finished' && before.rounds !== now.rounds
      ? [{ ...ending, ...CHANGED }]
      : [];
  }
  const hasJustEnded =
    before.rounds.length === round &&
    openBoards(before.rounds.at(-1)).length > 0 &&
    openBoards(now.rounds.at(-1)).length === 0;
  return hasJustEnded ? [{ kind: 'standings', round }] : [];
}

function playersIn({ boards, byes }: Seating): PlayerId[] {
  const bye = byes.filter(({ kind }) => kind === 'pairing').map(({ player }) => player);
  return boards.flatMap(({ white, black }) => [white, black]).concat(bye);
}

function toMembers({ linked }: State, players: PlayerId[], news: News): News[] {
  const members = new Set(linked);
  return players.filter((id) => members.has(id)).map((player) => ({ ...news, player }));
}

/** Whether a notice that has waited is still true, and still has someone to go to. */
export function stillApplies(notice: Owed, state: State): boolean {
  const { kind, round: number = 0, board, player } = notice;
  const { status, rounds, stalled, announcement } = state.snapshot;
  if (player && !state.linked.includes(player)) return false;
  if (kind === 'card' || kind === 'round-withdrawn') return true;
  if (kind === 'finished' || kind === 'cancelled') return status === kind;
  if (status === 'cancelled') return false;
  if (kind === 'stalled') return stalled !== null;
  if (kind === 'announcement') return announcement !== null;
  const round = rounds[number - 1];
  if (!round || state.publications[number - 1].first > notice.seq) return false;
  if (kind === 'claim' || kind === 'conflict') {
    const game = round.boards[(board ?? 0) - 1];
    const standing = game && reportOn(state, number, game)?.state;
    return standing === (kind === 'claim' ? 'pending' : 'conflict');
  }
  if (kind === 'reminder' && player) return seatOf(round, player)?.board.result === null;
  if (kind === 'reminder' || kind === 'overdue') return openBoards(round).length > 0;
  return kind !== 'standings' || openBoards(round).length === 0;
}
