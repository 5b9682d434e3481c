import { createHash, createHmac, randomBytes, timingSafeEqual } from 'node:crypto';

/** 192 random bits, in characters that are safe in a link. */
export function newToken(): string {
  return randomBytes(24).toString('base64url');
}

/** A token like a new one, which only those who know both `secret` and `salt` can make again. */
export function deriveToken(secret: string, salt: string): string {
  return createHmac('sha256', secret).update(salt).digest().subarray(0, 24).toString('base64url');
}

/** What is stored in a token's place. A random token needs no salt and no slow hash. */
export function hashToken(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

/** Compares in constant time. */
export function matchesHash(token: string, hash: string): boolean {
  const [given, stored] = [Buffer.from(hashToken(token)), Buffer.from(hash)];
  return given.length === stored.length && timingSafeEqual(given, stored);
}
