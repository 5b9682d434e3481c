/** A request's parts, validated against its route before any handler sees them. */
import express, { type Request, type Response } from 'express';
import { z } from 'zod';
import { LIMITS } from '../../shared/limits.ts';
import { NAME_HEADER, ROUTES, type Route } from '../../shared/routes.ts';
import { discordId, name, playerId } from '../../shared/schemas/basics.ts';
import * as schemas from '../../shared/schemas/index.ts';
import { Refusal } from '../tournament/refusal.ts';

const count = z
  .string()
  .regex(/^[1-9]\d{0,8}$/, 'it is not a whole number from 1')
  .transform(Number);

const PARAMS = {
  id: z.string(),
  player: playerId,
  game: z.string().max(16),
  round: count,
  board: count,
  user: discordId,
  channel: discordId,
  guild: discordId,
  message: discordId,
};

const SCHEMAS = { ...schemas };
const MAX_ISSUES_NAMED = 5;
const paramsSchema = z.object(PARAMS).partial();
// People send JSON with curl's default content type, and files with whatever a browser guesses.
const readJson = express.json({ limit: LIMITS.jsonBytes, type: () => true });
const readPublicJson = express.json({ limit: LIMITS.publicJsonBytes, type: () => true });
const readFile = express.raw({ limit: LIMITS.fileBytes, type: () => true });
const readFeed = express.raw({ limit: LIMITS.feedBytes, type: () => true });

export function validParams(request: Request): z.output<typeof paramsSchema> {
  return validate(paramsSchema, request.params, 'The address');
}

export function validQuery({ query }: Route, request: Request): unknown {
  return query && validate(SCHEMAS[query], request.query, 'The query');
}

export async function validBody(
  route: Route,
  request: Request,
  response: Response,
): Promise<unknown> {
  const { body } = route;
  if (!body) return undefined;
  const read = readerFor(route);
  await new Promise<void>((resolve, reject) => {
    read(request, response, (error?: unknown) => (error ? reject(error) : resolve()));
  });
  if (body === 'file') return request.body ?? new Uint8Array();
  return validate(SCHEMAS[body], request.body ?? {}, 'The body');
}

function readerFor(route: Route): typeof readJson {
  if (route.body === 'file') return route === ROUTES.sendFeed ? readFeed : readFile;
  return route.access === 'anyone' || route.access === 'player' ? readPublicJson : readJson;
}

/** A name that is unfit to keep is left out: it is no reason to lose a result. */
export function nameGiven(request: Request): string | undefined {
  const given = new URLSearchParams(`name=${request.get(NAME_HEADER) ?? ''}`).get('name');
  return given ? name.safeParse(given).data : undefined;
}

function validate<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
  part: string,
): z.output<Schema> {
  const parsed = schema.safeParse(value, { reportInput: true });
  if (parsed.success) return parsed.data;
  const issues = parsed.error.issues.slice(0, MAX_ISSUES_NAMED).map((issue) => {
    const isMissing = issue.input === undefined && issue.code.startsWith('invalid');
    const message = isMissing ? 'it is missing' : issue.message.slice(0, 300);
    return issue.path.length > 0 ? `${issue.path.join('.')}: ${message}` : message;
  });
  throw new Refusal('invalid', `${part} is not valid. ${issues.join('; ')}.`);
}
