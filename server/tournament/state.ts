import type {
  Board,
  Claim,
  Missed,
  Player,
  PlayerId,
  Round,
  Snapshot,
} from '../../shared/types.ts';
import type { Actor, Imported, Person, SavedDraft } from './events.ts';
import { Refusal } from './refusal.ts';

export type PrivateDetails = Pick<Person, 'fideId' | 'birthDate' | 'sex'>;

/** What matters only while a round is the last one published. */
export interface InPlay {
  readonly claims: Readonly<Record<PlayerId, { claim: Claim; confirmsAt: number }>>;
  /** Who entered each result, by board. */
  readonly enteredBy: Readonly<Record<number, Actor>>;
  readonly reminded: boolean;
  readonly deadlinePassed: boolean;
}

/** A folded log. It is never changed in place: what an event leaves alone keeps its identity. */
export interface State extends Readonly<Omit<Imported, 'type' | keyof Snapshot>> {
  /** The public part. */
  readonly snapshot: Snapshot;
  readonly madeByBot: boolean;
  /** Whether it is played in a Discord channel, and which players are members there. */
  readonly bound: boolean;
  readonly linked: readonly PlayerId[];
  readonly missed: readonly Missed[];
  readonly details: ReadonlyMap<PlayerId, PrivateDetails>;
  /** Ids are never used twice. */
  readonly idsGiven: number;
  readonly clubsApartFrom: number;
  readonly ended: 'finished' | 'cancelled' | null;
  readonly draft: SavedDraft | null;
  /** By round, those taken back included: the `seq` that published it, and that last amended it. */
  readonly publications: readonly { first: number; last: number }[];
  readonly inPlay: InPlay;
  readonly pausedAt: number | null;
  /** Automatic pairings that have failed in a row. */
  readonly failures: number;
}

const indexes = new WeakMap<Player[], Map<PlayerId, Player>>();

export function findPlayer({ snapshot: { players } }: State, id: PlayerId): Player | undefined {
  const index = indexes.get(players) ?? new Map(players.map((player) => [player.id, player]));
  indexes.set(players, index);
  return index.get(id);
}

export function playerOf(state: State, id: PlayerId): Player {
  const player = findPlayer(state, id);
  if (!player) throw new Refusal('not-found', `This tournament has no player with the id ${id}.`);
  return player;
}

export function nameOf(state: State, id: PlayerId): string {
  return findPlayer(state, id)?.name ?? 'A removed player';
}

export function roundOf({ snapshot }: State, number: number): Round {
  const round = snapshot.rounds[number - 1];
  if (!round) throw new Refusal('not-found', `Round ${number} has not been published.`);
  return round;
}

export function boardOf(round: Round, number: number): Board {
  const board = round.boards[number - 1];
  if (board) return board;
  const range = `its boards are 1 to ${round.boards.length}`;
  throw new Refusal('not-found', `Round ${round.round} has no board ${number}: ${range}.`);
}

export function nextRound({ snapshot }: State): number {
  return snapshot.rounds.length + 1;
}

/** Those who have a pairing number for good, and a place in the standings. */
export function admitted({ snapshot }: State): Player[] {
  return snapshot.players.filter(({ status }) => status !== 'expected');
}

/** Those whom the next round pairs. */
export function playersDue(state: State): Player[] {
  const round = nextRound(state);
  const byes = state.requestedByes.filter((bye) => bye.round === round);
  const excused = new Set(byes.map(({ player }) => player));
  return state.snapshot.players.filter(({ id, status }) => status === 'active' && !excused.has(id));
}

export function isOver({ snapshot: { status } }: State): boolean {
  return status === 'finished' || status === 'cancelled';
}

export function refuseIfOver(state: State): void {
  if (!isOver(state)) return;
  const way = state.ended ? 'reopen it' : 'add a round';
  const { status } = state.snapshot;
  throw new Refusal('closed', `The tournament is ${status}. To go on, an arbiter must ${way}.`);
}
