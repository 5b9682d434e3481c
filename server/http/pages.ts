import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import escapeHtml from 'escape-html';
import { type ErrorRequestHandler, type RequestHandler, type Response, Router } from 'express';
import staticCompressed from 'express-static-gzip';
import { counted, type Snapshot, tournamentProgress } from '../../shared/index.ts';
import { PROOF_PATH } from '../integrations/lichess/proofs.ts';
import { StoreUnavailableError } from '../store/store.ts';
import { Refusal } from '../tournament/refusal.ts';

/** What a link to a tournament says about it when it is pasted in a chat. */
interface Preview {
  title: string;
  description: string;
  unlisted: boolean;
}

/** What the pages tell people to type on this server's computer. Anyone can read it. */
export interface Commands {
  /** Prints a new admin link. */
  adminLink?: string;
  /** Starts the server so that other devices reach it. */
  host?: string;
}

export interface PagesOptions {
  commands?: Commands;
  /** Where other devices reach this server; a venue screen's QR code leads there. */
  publicUrl?: string;
  /** Null when there is no such tournament. */
  snapshotOf(tournament: string): Promise<Snapshot | null>;
  proofReturn: RequestHandler;
}

type Page = 'spectator' | 'screen' | 'desk';

// Vite builds into dist/, whether this file runs from there or from its source.
const BUILT = new URL(
  import.meta.url.endsWith('.ts') ? '../../dist/server/web/' : '../web/',
  import.meta.url,
);

const HOME: Preview = {
  title: 'Upfloat',
  description: 'Swiss chess tournaments, live: pairings, results and standings.',
  unlisted: false,
};
const NOT_FOUND: Preview = { ...HOME, title: 'Not found', unlisted: true };

/** The built pages and their assets. Mount it last: it answers every GET outside `/api`. */
export function pages({ snapshotOf, proofReturn, ...server }: PagesOptions): Router {
  async function send(response: Response, page: Page, preview: Preview): Promise<void> {
    const html = await readFile(new URL(`${page}.html`, BUILT), 'utf8');
    const head = headTags(preview, server);
    response
      .set('Cache-Control', 'no-cache')
      .send(html.replace('<title>Upfloat</title>', () => head));
  }

  const notFound = (response: Response, page: Page = 'spectator'): Promise<void> =>
    send(response.status(404), page, NOT_FOUND);

  const onBrokenLink: ErrorRequestHandler = (error, _request, response, next) =>
    error instanceof URIError ? notFound(response) : next(error);

  const router = Router();
  router.use(
    '/assets',
    staticCompressed(fileURLToPath(new URL('assets', BUILT)), {
      enableBrotli: true,
      orderPreference: ['br'],
      index: false,
      serveStatic: { immutable: true, maxAge: '1y' },
    }),
  );
  router.get('/', (_request, response) => send(response, 'spectator', HOME));
  router.get(['/organise{/*view}', '/proof'], (_request, response) =>
    send(response, 'spectator', HOME),
  );
  router.get(PROOF_PATH, proofReturn);
  router.get('/t/:id{/*view}', async ({ params }, response) => {
    const view = params.view?.[0];
    const page = view === 'screen' || view === 'desk' ? view : 'spectator';
    try {
      const snapshot = await snapshotOf(params.id);
      await (snapshot ? send(response, page, previewOf(snapshot)) : notFound(response, page));
    } catch (error) {
      if (!(error instanceof StoreUnavailableError || error instanceof Refusal)) throw error;
      // A page keeps trying by itself; nobody would be there to reload a screen's error.
      await send(response.status(503), page, HOME);
    }
  });
  router.get(/^\/(?!api\/|assets\/)/, (_request, response) => notFound(response));
  router.use(onBrokenLink);
  return router;
}

function previewOf(snapshot: Snapshot): Preview {
  const { name, players, settings } = snapshot;
  const description = `${tournamentProgress(snapshot)} · ${counted(players.length, 'player')}`;
  return { title: name, description, unlisted: settings.unlisted };
}

function headTags(
  { title, description, unlisted }: Preview,
  { publicUrl, commands }: Pick<PagesOptions, 'publicUrl' | 'commands'>,
): string {
  const meta = (key: 'name' | 'property', name: string, content: string): string =>
    `<meta ${key}="${name}" content="${escapeHtml(content)}" />`;
  return [
    `<title>${escapeHtml(title)}</title>`,
    meta('name', 'description', description),
    meta('property', 'og:site_name', 'Upfloat'),
    meta('property', 'og:type', 'website'),
    meta('property', 'og:title', title),
    meta('property', 'og:description', description),
    meta('name', 'twitter:card', 'summary'),
    unlisted && meta('name', 'robots', 'noindex'),
    publicUrl && meta('name', 'public-url', publicUrl),
    commands?.adminLink && meta('name', 'admin-link-command', commands.adminLink),
    commands?.host && meta('name', 'host-command', commands.host),
  ]
    .filter(Boolean)
    .join('\n    ');
}
