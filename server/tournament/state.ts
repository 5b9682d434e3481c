import { isRoundRobin } from '../../engine/vocabulary.ts';
import { isOver } from '../../shared/progress.ts';
import type { EventOf } from './log/events.ts';
import type {
  Actor,
  Adjustment,
  BoardResult,
  Bye,
  Claim,
  Doubt,
  ForbiddenGroup,
  Format,
  GameId,
  Link,
  LossCause,
  MissedNotice,
  OrderCause,
  PairedGame,
  PairingFailure,
  Person,
  PlayerId,
  PlayerStatus,
  RequestedBye,
  Settings,
  TimerId,
} from './log/values.ts';
import { Refusal } from './refusal.ts';

export type PrivateDetails = Pick<Person, 'fideId' | 'birthDate' | 'sex'>;

export interface Player extends Omit<Person, keyof PrivateDetails> {
  readonly id: PlayerId;
  /** The pairing number. */
  readonly number: number;
  readonly status: PlayerStatus;
  /** The earliest round first. Left out for a player who never had any. */
  readonly adjustments?: Adjustment[];
}

export interface Game extends Readonly<PairedGame> {
  /** An amendment can change it. */
  readonly board: number;
  readonly result: BoardResult | null;
  /** Who last entered or cleared the result. */
  readonly enteredBy: Actor | null;
  /** A forfeit for which an imported file gives no colours. */
  readonly colourless: boolean;
  /** Left out for a game that is not made on a site. */
  readonly online?: OnlineGame;
}

/** How far a game on a site has come. */
export interface OnlineGame {
  readonly status: 'ordered' | 'waiting' | 'playing' | 'idle' | 'ended' | 'doubtful';
  readonly since: number;
  /** The `seq` that ordered its link. A link that was made for an earlier order is not taken. */
  readonly order: number;
  readonly cause: OrderCause;
  /** How often it was made again, after an abort or an expiry. */
  readonly replays: number;
  readonly link: Link | null;
  readonly doubt: Doubt | null;
  /** When the board was given its result, and whether that was an arbiter's decision. */
  readonly decided: { readonly at: number; readonly byArbiter: boolean } | null;
}

export interface Round {
  readonly number: number;
  /** In board order. */
  readonly games: Game[];
  readonly boardByGame: ReadonlyMap<GameId, number>;
  /** One for every participant who has no game. */
  readonly byes: Bye[];
  readonly publishedAt: number;
  readonly deadline: number | null;
}

export interface Draft extends Omit<EventOf<'draft-saved'>, 'type'> {
  /** The tournament as it stood then, to tell whether the draft has gone stale. */
  readonly savedOn: State;
}

/** What the two players have said of a game. */
export interface GameReports {
  readonly claims: Readonly<Partial<Record<PlayerId, Claim>>>;
  /** Who made each report and each withdrawal of one, in order. */
  readonly authors: readonly PlayerId[];
  /** When the last of them was made, and until when the other player can answer it. */
  readonly at: number;
  readonly confirmsAt: number;
}

/** How far the time lost by a timer has been accounted for. */
export interface TimerAccount {
  readonly countedTo: number;
  /** Why it has stood still since then, if it has. */
  readonly stoppedBy: LossCause | null;
}

/** What matters only while a round is the last one published. */
export interface InPlay {
  readonly reports: Readonly<Partial<Record<GameId, GameReports>>>;
  /** Games that the deadline does not close before these times, since a link or a doubt is new. */
  readonly closings: Readonly<Partial<Record<GameId, number>>>;
  readonly reminded: boolean;
  readonly deadlinePassed: boolean;
  /** By how much outages have put the round back. */
  readonly lostMs: number;
  readonly timers: Readonly<Partial<Record<TimerId, TimerAccount>>>;
}

/** A folded log. It is never changed in place: what an event leaves alone keeps its identity. */
export interface State
  extends Readonly<
    Pick<
      EventOf<'imported'>,
      'pointSystem' | 'virtualPoints' | 'lastInGroupA' | 'openEnded' | 'plainCycles'
    >
  > {
  readonly id: string;
  /** The number of entries in the log. At 0, the tournament does not exist. */
  readonly seq: number;
  readonly name: string;
  readonly createdAt: number;
  readonly status: 'entries' | 'playing' | 'finished' | 'cancelled';
  /** How an arbiter or the schedule ended it, if one did. */
  readonly ended: 'finished' | 'cancelled' | null;
  /** Why the schedule gave up on the remaining rounds. */
  readonly cutShortBy: EventOf<'cut-short'>['cause'] | null;
  readonly settings: Settings;
  /** What the organiser chose, while a small field plays all-play-all instead. */
  readonly planned: Format | null;
  readonly announcement: string | null;

  /** By pairing number. */
  readonly players: Player[];
  readonly details: ReadonlyMap<PlayerId, PrivateDetails>;
  readonly playerIdsGiven: number;
  readonly requestedByes: RequestedBye[];
  readonly forbidden: ForbiddenGroup[];
  readonly clubsApartFrom: number;

  readonly rounds: Round[];
  readonly gameIdsGiven: number;
  /** By round, those taken back included: the `seq` that published it, and that last amended it. */
  readonly publications: readonly { first: number; last: number }[];
  readonly draft: Draft | null;
  readonly inPlay: InPlay;

  readonly startsAt: number | null;
  /** Whether the players have been told that round 1 is about to start. */
  readonly called: boolean;
  readonly pausedAt: number | null;
  /** Why automatic rounds have stopped. */
  readonly stalled: PairingFailure | null;
  /** The end of the wait for players. Only a new round or a resumption starts it afresh. */
  readonly waitsUntil: number | null;
  /** Automatic pairings that have failed in a row. */
  readonly failures: number;

  /** Those that may run the tournament, by name. */
  readonly integrations: Readonly<Record<string, { notified: boolean }>>;
  /** Whether the site on which the games are played is out of reach. */
  readonly siteDown: boolean;
  /** The players whom each integration can reach. */
  readonly links: Readonly<Partial<Record<string, readonly PlayerId[]>>>;
  readonly missedNotices: readonly MissedNotice[];
}

/** The id of a tournament's first, second… player or game. */
export const playerId = (ordinal: number): PlayerId => `p${ordinal}`;
export const gameId = (ordinal: number): GameId => `g${ordinal}`;

const playerIndexes = new WeakMap<Player[], Map<PlayerId, Player>>();

/** A fold that changes its own copy of the list in place keeps this in step. */
export function playerIndex(players: Player[]): Map<PlayerId, Player> {
  const known = playerIndexes.get(players);
  if (known) return known;
  const index = new Map(players.map((it) => [it.id, it]));
  playerIndexes.set(players, index);
  return index;
}

export function findPlayer({ players }: State, id: PlayerId): Player | undefined {
  return playerIndex(players).get(id);
}

export function playerOf(state: State, id: PlayerId): Player {
  const player = findPlayer(state, id);
  if (!player) throw new Refusal('not-found', `This tournament has no player with the id ${id}.`);
  return player;
}

export function nameOf(state: State, id: PlayerId): string {
  return findPlayer(state, id)?.name ?? 'A removed player';
}

/** Those who have a place in the standings: everyone but the players still to check in. */
export function participants({ players }: Pick<State, 'players'>): Player[] {
  return players.filter(({ status }) => status !== 'expected');
}

export function activePlayers({ players }: State): Player[] {
  return players.filter(({ status }) => status === 'active');
}

/** Those who mean to play the next round. */
export function playersDue(state: State): Player[] {
  const round = nextRound(state);
  const byes = state.requestedByes.filter((bye) => bye.round === round);
  const excused = new Set(byes.map(({ player }) => player));
  return activePlayers(state).filter(({ id }) => !excused.has(id));
}

/** Those who have a place in a round robin's table. A player who leaves keeps theirs. */
export function fieldOf({ players, rounds }: State): Player[] {
  return players.filter(
    ({ id, status }) => status === 'active' || rounds.some((round) => wasPaired(round, id)),
  );
}

/** Those whom the next round pairs. */
export function playersToPair(state: State): Player[] {
  return isRoundRobin(state.settings) ? fieldOf(state) : playersDue(state);
}

/** Whether the player was given a board or the pairing bye. */
export function wasPaired(round: Round, id: PlayerId): boolean {
  return (
    gameOfPlayer(round, id) !== undefined ||
    round.byes.some(({ player, kind }) => player === id && kind === 'pairing')
  );
}

/** Those through which the players hear of the tournament. */
export function notifiedIntegrations({ integrations }: State): string[] {
  return Object.keys(integrations).filter((name) => integrations[name].notified);
}

export function linkedPlayers({ links }: State, integration: string): readonly PlayerId[] {
  return links[integration] ?? [];
}

export function nextRound({ rounds }: State): number {
  return rounds.length + 1;
}

export function roundOf({ rounds }: State, number: number): Round {
  const round = rounds[number - 1];
  if (!round) throw new Refusal('not-found', `Round ${number} has not been published.`);
  return round;
}

export function findGame({ games, boardByGame }: Round, id: GameId): Game | undefined {
  const board = boardByGame.get(id);
  return board === undefined ? undefined : games[board - 1];
}

/** In whichever round it is. */
export function locateGame(state: State, id: GameId): { round: Round; game: Game } | undefined {
  const round = state.rounds.findLast(({ boardByGame }) => boardByGame.has(id));
  return round && { round, game: findGame(round, id) as Game };
}

export function gameOnBoard({ number, games }: Round, board: number): Game {
  const game = games[board - 1];
  if (game) return game;
  const range = `its boards are 1 to ${games.length}`;
  throw new Refusal('not-found', `Round ${number} has no board ${board}: ${range}.`);
}

export function gameOfPlayer({ games }: Round, player: PlayerId): Game | undefined {
  return games.find(({ white, black }) => white === player || black === player);
}

export function opponentIn({ white, black }: Game, player: PlayerId): PlayerId {
  return white === player ? black : white;
}

/** The games with no result. An adjourned game is not among them: it holds no round up. */
export function openGames(round: Round | undefined): Game[] {
  return round?.games.filter(({ result }) => result === null) ?? [];
}

/** Whether its players are at it on a site. */
export function isRunning({ online }: Game): boolean {
  return online?.status === 'playing';
}

/** Whether it is a result that the tournament can finish with. */
export function isFinal(result: BoardResult | null): boolean {
  return result !== null && result.kind !== 'adjourned';
}

export function refuseIfOver(state: State): void {
  if (!isOver(state)) return;
  const way = state.ended ? 'reopen it' : 'add a round';
  const cause = `The tournament is ${state.status}`;
  throw new Refusal('closed', `${cause}. To go on, an arbiter must ${way}.`);
}
