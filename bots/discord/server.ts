import { type Api, createApi } from '../../shared/index.ts';

const TIMEOUT_MS = 20_000;

export interface ServerAccess {
  serverUrl: string;
  botToken: string;
  /** Where people reach the server's pages. By default, `serverUrl`. */
  publicUrl?: string | undefined;
}

/** Upfloat's public API, and the address of its pages. */
export interface Server extends Api {
  publicUrl: string;
}

/** Every call gives up in time, unless it brings its own signal. `name` goes in the history. */
export function connectToServer(access: ServerAccess, name?: string): Server {
  const { serverUrl, botToken, publicUrl = serverUrl } = access;
  const api = createApi({ url: serverUrl, token: botToken, name });
  const methods = Object.entries(api).map(([route, call]) => [
    route,
    (input?: object) => call({ signal: AbortSignal.timeout(TIMEOUT_MS), ...input } as never),
  ]);
  return { ...Object.fromEntries(methods), publicUrl: publicUrl.replace(/\/+$/, '') };
}
