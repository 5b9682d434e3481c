import type {
  Account,
  Board,
  DiscordView,
  Missed,
  Player,
  PlayerId,
  Report,
  Snapshot,
} from '../../shared/index.ts';
import { type ShownName, shownNames } from './namesakes.ts';
import type { Server } from './server.ts';

/** What ties a player to a Discord account. */
export type LinkedMember = DiscordView['members'][number];

/** A snapshot of a tournament, with the parts that only the bot and its arbiters see. */
export interface Tournament extends Snapshot, Omit<DiscordView, 'members'> {
  url: string;
  playersById: Map<PlayerId, Player>;
  shownNames: Map<PlayerId, ShownName>;
  membersByPlayer: Map<PlayerId, LinkedMember>;
}

export async function loadTournament(server: Server, id: string): Promise<Tournament> {
  const [snapshot, { members, ...view }] = await Promise.all([
    server.getTournament({ id }),
    server.getDiscordView({ id }),
  ]);
  return {
    ...snapshot,
    ...view,
    url: `${server.publicUrl}/t/${id}`,
    playersById: new Map(snapshot.players.map((player) => [player.id, player])),
    shownNames: shownNames(snapshot.players),
    membersByPlayer: new Map(members.map((member) => [member.player, member])),
  };
}

export function isEntered({ status }: Player): boolean {
  return status === 'active' || status === 'expected';
}

export function playerOf(tournament: Tournament, user: string): Player | undefined {
  return tournament.players.find(({ id }) => tournament.membersByPlayer.get(id)?.user === user);
}

export function findReport(
  tournament: Tournament,
  round: number,
  board: number,
): Report | undefined {
  return tournament.reports.find((report) => report.round === round && report.board === board);
}

export function isOnLichess({ settings }: Pick<Tournament, 'settings'>): boolean {
  return settings.play?.site === 'lichess';
}

export function accountOf({ accounts }: Tournament, player?: PlayerId): Account | undefined {
  return accounts?.find((account) => account.player === player);
}

/** One that games can be made for. */
export function usableAccountOf(tournament: Tournament, player: PlayerId): Account | undefined {
  const account = accountOf(tournament, player);
  return account?.status === 'closed' || account?.status === 'missing' ? undefined : account;
}

/** Whether a game has a link, and its result will come by itself once it is played. */
export function isScoredByLichess({ siteDown }: Tournament, { online }: Board): boolean {
  return !siteDown && (online?.status === 'waiting' || online?.status === 'playing');
}

/** Whether it is being played there now, so that neither a deadline nor one report ends it. */
export function isRunningOnLichess({ siteDown }: Tournament, { online }: Board): boolean {
  return !siteDown && online?.status === 'playing';
}

export function findMissed(
  { missed }: Tournament,
  player: PlayerId,
  round: number,
): Missed | undefined {
  return missed.find((missedDm) => missedDm.player === player && missedDm.round === round);
}
