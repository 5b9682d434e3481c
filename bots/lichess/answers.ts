/** The fields of Lichess's answers that the bot reads. */
import { z } from 'zod';
import { type Colour, type FoundAccount, LIMITS, SPEEDS } from '../../shared/index.ts';

export interface LichessGame {
  id: string;
  /** By its name, which may be one that is new to us. */
  status: string;
  white: string | null;
  black: string | null;
  winner: Colour | null;
  startedAt: number | undefined;
}

export interface ExportedGame extends LichessGame {
  moves: string[];
  /** In seconds, one for each move. */
  clocks: (number | null)[];
  lastMoveAt: number;
}

const gameId = z.string().regex(/^\w{8}$/);
const name = z.string().regex(/^[\w-]{2,30}$/);
const status = z.string().min(1).max(60);
const time = z.int().min(0).max(8e15);
const winner = z.enum(['white', 'black']).optional();
const bothSides = <Side extends z.ZodType>(side: Side) => z.object({ white: side, black: side });

export const Challenge = z.object({ id: gameId, url: z.string().max(200).catch('') });

export const ShownChallenge = z.object({ status, challenger: z.object({ id: name }).nullish() });

export const Ok = z.object({ ok: z.literal(true) });

export const AccessToken = z.object({ access_token: z.string().regex(/^[!-~]{1,512}$/) });

/** An odd rating is left out, so that one account never spoils the answer for the rest. */
const perf = z.object({ games: z.int().min(1), rating: z.int().min(0).max(9999) });

export const User = z
  .object({
    id: name,
    username: z.string().max(60),
    disabled: z.boolean().optional(),
    tosViolation: z.boolean().optional(),
    perfs: z.record(z.string(), perf.nullable().catch(null)).default({}),
  })
  .transform(
    ({ id, username, disabled, tosViolation, perfs }): FoundAccount => ({
      name: name.safeParse(username).success && username.toLowerCase() === id ? username : id,
      status: disabled ? 'closed' : tosViolation ? 'marked' : 'good',
      ratings: Object.fromEntries(
        SPEEDS.flatMap((speed) => (perfs[speed] ? [[speed, perfs[speed].rating]] : [])),
      ),
    }),
  );

export const Users = z.array(User).max(300);

export const StreamedGame = z
  .object({
    id: gameId,
    statusName: status,
    createdAt: time.optional(),
    players: bothSides(z.object({ userId: name.optional() })),
    winner,
  })
  .transform(
    ({ id, statusName, createdAt, players, winner }): LichessGame => ({
      id,
      status: statusName,
      white: players.white.userId ?? null,
      black: players.black.userId ?? null,
      winner: winner ?? null,
      startedAt: createdAt,
    }),
  );

export const ExportedGame = z
  .object({
    id: gameId,
    status,
    createdAt: time,
    lastMoveAt: time,
    players: bothSides(z.object({ user: z.object({ id: name }).optional() })),
    winner,
    moves: z
      .string()
      .max(64 * 1024)
      .default('')
      .transform((text) => text.split(' ').filter(Boolean).slice(0, LIMITS.plies))
      .pipe(z.array(z.string().max(10))),
    clocks: z.array(z.number()).default([]),
  })
  .transform(
    ({ id, status, createdAt, lastMoveAt, players, winner, moves, clocks }): ExportedGame => ({
      id,
      status,
      white: players.white.user?.id ?? null,
      black: players.black.user?.id ?? null,
      winner: winner ?? null,
      startedAt: createdAt,
      lastMoveAt,
      moves,
      clocks: moves.map((_, ply) => (ply < clocks.length ? Math.max(0, clocks[ply]) / 100 : null)),
    }),
  );

/** Null for anything but JSON of that shape. */
export function parseAnswer<Answer>(schema: z.ZodType<Answer>, text: string): Answer | null {
  try {
    return schema.parse(JSON.parse(text));
  } catch {
    return null;
  }
}
