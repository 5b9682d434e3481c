import type { IncomingMessage } from 'node:http';
import proxyAddress from 'proxy-addr';
import { RateLimiterMemory, type RateLimiterRes } from 'rate-limiter-flexible';
import type { Metrics } from './metrics.ts';
import type { ServerSettings } from './settings.ts';

/**
 * Each kind of traffic's share of `RATE_LIMIT`. They are counted apart, so that the phones of a
 * hall never use up what the arbiter behind the same address needs.
 */
const SHARES = { withToken: 1, publicRead: 1, publicWrite: 1 / 30, connect: 1, watch: 1 };

export type Traffic = keyof typeof SHARES;

export interface RateLimit {
  /** The client's address, believing only as many proxies as the settings say there are. */
  addressOf(request: IncomingMessage): string;
  /** Counts one use. Answers 0 if it is allowed, else the seconds to wait. */
  spend(traffic: Traffic, address: string): Promise<number>;
}

export function createRateLimit(
  { requestsPerMinute, trustedProxies }: ServerSettings,
  metrics: Metrics,
): RateLimit {
  const limiters = Object.fromEntries(
    Object.entries(SHARES).map(([traffic, share]) => [
      traffic,
      new RateLimiterMemory({ points: Math.ceil(requestsPerMinute * share), duration: 60 }),
    ]),
  );
  return {
    addressOf: (request) => proxyAddress(request, (_address, hop) => hop < trustedProxies),
    async spend(traffic, address) {
      if (requestsPerMinute === 0) return 0;
      try {
        await limiters[traffic].consume(address);
        return 0;
      } catch (result) {
        metrics.rateLimited.inc();
        return Math.max(1, Math.ceil((result as RateLimiterRes).msBeforeNext / 1000));
      }
    },
  };
}

export function tooManyRequests(seconds: number): string {
  return `Too many requests came from your address. Try again in ${seconds} s.`;
}
