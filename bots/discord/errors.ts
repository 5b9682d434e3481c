import { ApiError } from '../../shared/index.ts';

/** The one error whose message is shown to people. It says what happened and what to do next. */
export class UserError extends Error {
  override readonly name = 'UserError';
}

export function isBotTokenRejected(error: unknown): boolean {
  return error instanceof ApiError && [401, 403].includes(error.status);
}

export function isNotFound(error: unknown): boolean {
  return error instanceof ApiError && error.status === 404;
}

/** For the log, without what discord.js adds: a request's body and an interaction's token. */
export function errorFields(error: unknown): { error: string } {
  return { error: error instanceof Error ? (error.stack ?? error.message) : String(error) };
}

/** The part of pino's logger that the bot reports to. */
export type Logger = Record<'info' | 'warn' | 'error', (fields: object, message: string) => void>;
