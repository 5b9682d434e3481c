import type { RequestHandler } from 'express';
import { z } from 'zod';
import type { ProofOutcome } from '../../shared/proof-outcomes.ts';
import type { GivenAccount } from '../integrations/lichess/accounts.ts';
import type { Attempt } from '../integrations/lichess/proofs.ts';
import { Refusal } from '../tournament/refusal.ts';
import type { Services } from './handlers/handler.ts';

type Landing = { outcome: ProofOutcome; proof?: string; name?: string };
type Parts = Pick<Services, 'proofs' | 'members'>;

const secret = z.string().regex(/^[\w-]{1,200}$/);
const Return = z.object({ state: secret, code: secret.optional().catch(undefined) });

/** Where Lichess sends an owner back. It ends the proof, and leads to a page that says how. */
export function proofReturn(parts: Parts): RequestHandler {
  return async (request, response) => {
    const query = Return.safeParse(request.query).data;
    const attempt = query && (await parts.proofs.takeAttempt(query.state));
    const landing = attempt
      ? { tournament: attempt.tournament, ...(await finish(parts, attempt, query.code)) }
      : { outcome: 'expired' };
    response.set('Cache-Control', 'no-store');
    response.redirect(303, `/proof#${new URLSearchParams(landing as Record<string, string>)}`);
  };
}

async function finish(parts: Parts, attempt: Attempt, code?: string): Promise<Landing> {
  if (!code) return { outcome: 'denied' };
  const account = await parts.proofs.ownerOf(attempt, code);
  if (!account) return { outcome: 'unreachable' };
  const { tournament, member } = attempt;
  const { name } = account;
  if (member) return { outcome: await enter(parts, tournament, member, account), name };
  return {
    outcome: 'proven',
    name,
    proof: await parts.proofs.issueTicket({ tournament, account }),
  };
}

async function enter(
  { members }: Parts,
  tournament: string,
  { user, entry }: NonNullable<Attempt['member']>,
  account: GivenAccount,
): Promise<ProofOutcome> {
  try {
    await members.joinWithProof(tournament, user, entry, account);
    return 'joined';
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return error.code === 'barred' || error.code === 'account-taken' ? error.code : 'not-entered';
  }
}
