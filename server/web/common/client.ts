import { type Client, createClient } from '../../../shared/index.ts';

/** The server that sent this page, as anyone may use it. All watchers share its one socket. */
export const client: Client = createClient();
