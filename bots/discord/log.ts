/** The part of pino's logger that the bot uses. */
export type Log = Record<'info' | 'warn' | 'error', (fields: object, message: string) => void>;

/** An error without what discord.js hangs on it: a request's body and an interaction's token. */
export function loggable(error: unknown): { error: string } {
  return { error: error instanceof Error ? (error.stack ?? error.message) : String(error) };
}
