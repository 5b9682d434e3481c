import { createHmac } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseEnv } from 'node:util';
import { z } from 'zod';
import { listed } from '../engine/english.ts';

export type Environment = Readonly<Record<string, string | undefined>>;
export type ServerSettings = ReturnType<typeof parseSettings>;

export class SettingsError extends Error {
  override readonly name = 'SettingsError';
}

function wholeNumber(min: number, max: number) {
  const error = `must be a whole number from ${min} to ${max}`;
  return z
    .string()
    .refine((text) => /^\d+$/.test(text) && Number(text) >= min && Number(text) <= max, error)
    .transform(Number);
}

function urlWith(protocol: RegExp, example: string) {
  return z.url({ protocol, error: `must be an address such as ${example}`, abort: true });
}

const origin = urlWith(/^https?$/, 'https://chess.example.org')
  .refine((url) => new URL(url).href === `${new URL(url).origin}/`, 'must end after the host')
  .transform((url) => new URL(url).origin);
const token = z.string().regex(/^[!-~]+$/, 'must be ASCII letters, digits and signs, no spaces');
const SECONDS_ERROR = 'must be a number of seconds, up to 3600';
const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;

const variables = z.object({
  PORT: wholeNumber(0, 65_535).default(3000),
  HOST: z.string().default('127.0.0.1'),
  DATA_DIR: z.string().default('data'),
  PUBLIC_URL: origin.optional(),
  ADMIN_TOKEN: token.optional(),
  REDIS_URL: urlWith(/^rediss?$/, 'redis://127.0.0.1:6379').optional(),
  REDIS_TLS_VERIFY: z.stringbool({ error: 'must be true or false' }).default(true),
  DISCORD_TOKEN: token.optional(),
  DISCORD_API_URL: urlWith(/^https?$/, 'https://discord.com/api').optional(),
  LICHESS_URL: origin.default('https://lichess.org'),
  LICHESS_TOKEN: token.optional(),
  BOT_TOKEN: token.optional(),
  SERVER_URL: origin.optional(),
  TRUST_PROXY: wholeNumber(0, 10).optional(),
  RATE_LIMIT: wholeNumber(0, 100_000_000).default(30_000),
  MAX_SOCKETS: wholeNumber(1, 10_000_000).default(15_000),
  PAIRING_TIME_LIMIT: z.coerce
    .number(SECONDS_ERROR)
    .positive(SECONDS_ERROR)
    .max(3600, SECONDS_ERROR)
    .default(25),
  OUTAGE_SECONDS: wholeNumber(0, 3600).default(2),
  METRICS_TOKEN: token.optional(),
  LOG_LEVEL: z.enum(LOG_LEVELS, { error: () => `must be one of ${listed(LOG_LEVELS)}` }).optional(),
});

export const SETTING_NAMES: readonly string[] = Object.keys(variables.shape);

/** Variables that hosts with a router in front, and a disk that they wipe, set by themselves. */
const PROCFILE_HOST_VARIABLES = ['DYNO', 'SCALINGO_APPLICATION_ID', 'K_SERVICE'];

/** The settings of this process: `overrides`, then the environment, then `.env`. */
export function readSettings(overrides: Environment = {}): ServerSettings {
  return parseSettings({
    ...readDotEnv(),
    ...withoutEmpty(process.env),
    ...withoutEmpty(overrides),
  });
}

/** Throws a `SettingsError` that names every wrong setting, and never repeats a value. */
export function parseSettings(environment: Environment) {
  const { data, error } = variables.safeParse(withoutEmpty(environment));
  if (error) {
    const lines = error.issues.map(({ path, message }) => `${String(path[0])} ${message}.`);
    throw new SettingsError(`${lines.join('\n')}\nCorrect this in the environment or in .env.`);
  }
  const onProcfileHost = PROCFILE_HOST_VARIABLES.some((name) => environment[name]);
  return {
    port: data.PORT,
    host: data.HOST,
    dataDir: resolve(data.DATA_DIR),
    publicUrl: data.PUBLIC_URL,
    adminToken: data.ADMIN_TOKEN,
    redisUrl: data.REDIS_URL,
    redisTlsVerify: data.REDIS_TLS_VERIFY,
    discordToken: data.DISCORD_TOKEN,
    discordApiUrl: data.DISCORD_API_URL,
    lichessUrl: data.LICHESS_URL,
    lichessToken: data.LICHESS_TOKEN,
    botToken: data.BOT_TOKEN ?? (data.DISCORD_TOKEN && botTokenFrom(data.DISCORD_TOKEN)),
    serverUrl: data.SERVER_URL ?? data.PUBLIC_URL ?? `http://127.0.0.1:${data.PORT}`,
    trustedProxies: data.TRUST_PROXY ?? (onProcfileHost ? 1 : 0),
    requestsPerMinute: data.RATE_LIMIT,
    maxSockets: data.MAX_SOCKETS,
    pairingTimeLimitMs: data.PAIRING_TIME_LIMIT * 1000,
    outageMs: data.OUTAGE_SECONDS * 1000,
    metricsToken: data.METRICS_TOKEN,
    logLevel: data.LOG_LEVEL,
    onProcfileHost,
  };
}

/** Every process that knows the Discord token arrives at the same key, with nothing to set up. */
function botTokenFrom(discordToken: string): string {
  return createHmac('sha256', discordToken).update('upfloat bot').digest('base64url');
}

/** An empty value counts as none, as a template `.env` leaves it. */
function withoutEmpty(environment: Environment): Environment {
  const entries = Object.entries(environment).map(([name, value]) => [name, value?.trim()]);
  return Object.fromEntries(entries.filter(([, value]) => value));
}

function readDotEnv(): Environment {
  try {
    // Notepad starts a file with a byte order mark, and PowerShell writes UTF-16.
    const bytes = readFileSync('.env');
    return { ...parseEnv(new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes)) };
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') return {};
    throw new SettingsError(`.env can't be read: ${message}`);
  }
}
