/** The server that sent this page. */
import { type Client, createClient } from '../../../shared/index.ts';

/** For requests that need no token. All watchers share its one socket. */
export const client: Client = createClient();

/** The address at which other devices reach a path of this server, which may not be this page's. */
export function publicUrl(path = ''): string {
  return `${(meta('public-url') ?? location.origin).replace(/\/$/, '')}${path}`;
}

/** What to type on the server's computer: for a new admin link, or to let other devices in. */
export function serverCommand(purpose: 'admin-link' | 'host'): string | undefined {
  return meta(`${purpose}-command`);
}

function meta(name: string): string | undefined {
  return document.querySelector<HTMLMetaElement>(`meta[name="${name}"]`)?.content;
}
