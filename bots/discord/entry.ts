/** A member enters a tournament, with the Lichess account that they give or are remembered by. */
import type { Answer, Member, NewPlayer } from '../../shared/index.ts';
import { type Account, accountsFor } from './input/account.ts';
import type { Reply, Request } from './interactions/command.ts';
import { requireNotOver } from './interactions/lookup.ts';
import { accountQuestion, isAccountRefusal, refusalMessage } from './messages/account.ts';
import { welcomeMessage } from './messages/welcome.ts';
import { entryName } from './namesakes.ts';
import type { Server } from './server.ts';
import { accountOf, isOnLichess, loadTournament, playerOf, type Tournament } from './tournament.ts';

/** What the member said in this command. */
export interface Given {
  /** 0 for unrated. */
  rating?: number;
  /** Null if they have none on Lichess. */
  account?: Account | null;
}

function namedOnLichess({ username }: Member): string | undefined {
  return accountsFor(username ?? '').find(({ site }) => site === 'lichess')?.name;
}

/** Whether the member has ever said what their Lichess account is, or that they have none. */
export function hasAnswered(member: Member): boolean {
  return Boolean(namedOnLichess(member) ?? member.proven ?? member.noAccount);
}

/** The name to enter a member with. One who is entered with an account keeps it. */
export function rememberedName(
  tournament: Tournament,
  user: string,
  member: Member,
): string | undefined {
  if (accountOf(tournament, playerOf(tournament, user)?.id)) return undefined;
  const { proven, noAccount } = member;
  if (tournament.settings.requireProof) return proven ?? namedOnLichess(member);
  return namedOnLichess(member) ?? (noAccount ? undefined : proven);
}

/** Where proof is required, signing in to Lichess gives the name. */
export function mustBeAsked(tournament: Tournament, user: string, member: Member): boolean {
  if (!isOnLichess(tournament) || tournament.settings.requireProof) return false;
  return !hasAnswered(member) && !accountOf(tournament, playerOf(tournament, user)?.id);
}

export async function enter(
  request: Request,
  tournament: Tournament,
  given: Given,
): Promise<Reply> {
  const { server, caller } = request;
  const { id, rounds, settings } = requireNotOver(tournament);
  const user = caller.id;
  const known = await server.getMember({ user });
  const named = given.account?.site === 'lichess' ? given.account.name : undefined;
  const hasNone = given.account === null;
  if (!named && !hasNone && mustBeAsked(tournament, user, known)) {
    return accountQuestion(tournament, given.rating);
  }

  const lichess = hasNone ? undefined : (named ?? rememberedName(tournament, user, known));
  const rating = given.rating === undefined ? undefined : given.rating || null;
  const name = entryName(tournament.players, caller);
  const entry = rating === undefined ? { name } : { name, rating };
  // With an account, the server takes its rating, or else the one that is remembered.
  const body = lichess ? { ...entry, lichess } : { rating: known.rating, ...entry };
  const held = accountOf(tournament, playerOf(tournament, user)?.id);
  const dropAccount = (player: string): Promise<unknown> =>
    server.setAccount({ id, player, body: { name: null } });
  if (hasNone && held?.status === 'missing') await dropAccount(held.player);

  let joined: Answer<'joinMember'>;
  try {
    joined = await server.joinMember({ id, user, body });
  } catch (error) {
    if (!isAccountRefusal(error)) throw error;
    const mayProve = error.code === 'needs-proof' || error.code === 'account-taken';
    const proofUrl = mayProve ? await startProof(server, tournament, user, entry) : null;
    return refusalMessage(tournament, error, { rating: given.rating, proofUrl });
  }
  const { id: player, outcome } = joined;
  if (hasNone && held) await dropAccount(player);
  const member = await remember(server, user, known, given);

  // Once play has begun, a new rating is only remembered: it would change the pairing numbers.
  const hasBegun = rounds.length > 0;
  if (outcome !== 'joined' && rating !== undefined && !hasBegun) {
    await server.editPlayer({ id, player, body: { rating } });
  }
  if (settings.checkIn && hasBegun) await server.checkIn({ id, player, body: { present: true } });
  const entered = await loadTournament(server, id);
  const isUnproven = isOnLichess(entered) && accountOf(entered, player)?.proven === false;
  const proofUrl = isUnproven ? await startProof(server, entered, user, entry) : null;
  return welcomeMessage(entered, { player, outcome, member, proofUrl });
}

/** Null on a server that offers no proofs. */
async function startProof(
  server: Server,
  { id }: Tournament,
  user: string,
  body: NewPlayer,
): Promise<string | null> {
  if (!(await server.getServer()).proofs) return null;
  return (await server.startMemberProof({ id, user, body })).url;
}

async function remember(
  server: Server,
  user: string,
  known: Member,
  { rating, account }: Given,
): Promise<Member> {
  const wasOnLichess = namedOnLichess(known) !== undefined;
  const body = {
    ...(rating !== undefined && { rating: rating || null }),
    ...(account && { username: account.stored }),
    ...(account?.site === 'lichess' && known.noAccount && { noAccount: false }),
    ...(account === null && { noAccount: true, ...(wasOnLichess && { username: null }) }),
  };
  return Object.keys(body).length > 0 ? server.changeMember({ user, body }) : known;
}
