export interface Rate {
  requests: number;
  seconds: number;
}

export interface Rates {
  global: Rate;
  /** For each channel, posts and edits apart. */
  messages: Rate;
  /** Discord states no figure for opening DMs: this one is a guess. */
  openDm: Rate;
  /** For each server. This one is a guess too. */
  members: Rate;
}

export const RATES: Rates = {
  global: { requests: 50, seconds: 1 },
  messages: { requests: 5, seconds: 5 },
  openDm: { requests: 20, seconds: 1 },
  members: { requests: 5, seconds: 1 },
};

export interface RateLimitResult {
  headers: Record<string, string>;
  /** The body of a 429, when the request is over a limit. */
  tooMany?: { message: string; retry_after: number; global: boolean };
}

/** Fixed windows, with the headers and the 429 body that Discord documents. */
export class RateLimits {
  #rates: Rates;
  #windows = new Map<string, { used: number; endsAt: number }>();

  constructor(rates: Partial<Rates> = {}) {
    this.#rates = { ...RATES, ...rates };
  }

  take(bucket?: { rate: keyof Rates; name: string; resource: string }): RateLimitResult {
    const global = this.#count('global', this.#rates.global);
    if (global.left < 0) return tooMany(global.resetAfter, 'global');
    if (!bucket) return { headers: {} };

    const rate = this.#rates[bucket.rate];
    const { left, resetAfter } = this.#count(`${bucket.name}:${bucket.resource}`, rate);
    const headers = {
      'x-ratelimit-bucket': bucket.name,
      'x-ratelimit-limit': String(rate.requests),
      'x-ratelimit-remaining': String(Math.max(0, left)),
      'x-ratelimit-reset-after': resetAfter.toFixed(3),
    };
    return left < 0 ? tooMany(resetAfter, 'user', headers) : { headers };
  }

  #count(key: string, { requests, seconds }: Rate) {
    const now = Date.now();
    let window = this.#windows.get(key);
    if (!window || window.endsAt <= now) window = { used: 0, endsAt: now + seconds * 1000 };
    this.#windows.set(key, window);
    return { left: requests - ++window.used, resetAfter: (window.endsAt - now) / 1000 };
  }
}

export function tooMany(seconds: number, scope: string, headers = {}): RateLimitResult {
  const global = scope === 'global';
  return {
    headers: {
      ...headers,
      ...(global && { 'x-ratelimit-global': 'true' }),
      'x-ratelimit-scope': scope,
      'retry-after': String(Math.ceil(seconds)),
    },
    tooMany: { message: 'You are being rate limited.', retry_after: seconds, global },
  };
}
