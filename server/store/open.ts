import type { ServerSettings } from '../settings.ts';
import type { Store, StoreUser } from './store.ts';

/** The store that the settings choose. Only its own driver is loaded. */
export async function openStore(
  { redisUrl, redisTlsVerify, dataDir }: ServerSettings,
  warn: (message: string) => void,
  { asServer = false, readOnly = false } = {},
): Promise<Store> {
  const user: StoreUser = asServer ? 'server' : readOnly ? 'reader' : 'writer';
  if (!redisUrl) return (await import('./sqlite.ts')).openSqliteStore(dataDir, { user });
  const { openRedisStore } = await import('./redis.ts');
  return openRedisStore({ url: redisUrl, verifyCertificate: redisTlsVerify }, warn, user);
}
