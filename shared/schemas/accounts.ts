/** Players' Lichess accounts. They are kept beside the log, where they can be erased. */
import { z } from 'zod';
import { lichessName, playerId } from './basics.ts';

export const accountStatus = z
  .enum(['unchecked', 'good', 'marked', 'closed', 'missing'])
  .describe("`marked`: for breaking Lichess's terms. A `closed` or `missing` one gets no games");

export const Account = z.object({
  player: playerId,
  name: z.string(),
  status: accountStatus,
  proven: z.boolean().describe('Its owner has signed in to Lichess to prove it'),
});

const proof = z.string().max(100).describe('What a finished proof gave, in place of a name');

export const AccountChange = z.union([
  z.strictObject({ name: lichessName.nullable() }),
  z.strictObject({ proof }),
]);
export const RegistrationQuery = z.object({ proof: proof.optional() });

export const ProofLink = z.object({
  url: z.string().describe('The page of Lichess on which the owner approves'),
});
