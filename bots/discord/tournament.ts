import type { DiscordView, Player, PlayerId, Report, Snapshot } from '../../shared/index.ts';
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
