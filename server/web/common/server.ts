/** The server that sent this page. */
import { type Client, createClient } from '../../../shared/index.ts';

/** For requests that need no token. All watchers share its one socket. */
export const client: Client = createClient();

/** The address at which other devices reach a path of this server, which may not be this page's. */
export function publicUrl(path = ''): string {
  const given = document.querySelector<HTMLMetaElement>('meta[name="public-url"]')?.content;
  return `${(given ?? location.origin).replace(/\/$/, '')}${path}`;
}
