/**
 * All that a program or a person may rely on in a built checkout, as facts of one line each.
 * A fact reads `SUBJECT`, `SUBJECT: something true of it`, or `SUBJECT requires SOMETHING`.
 */
import { commandFacts } from './command-line.ts';
import { libraryFacts } from './library.ts';
import { metricFacts, socketFacts } from './live.ts';
import { pageFacts } from './pages.ts';
import { failureFacts, problemFacts } from './problems.ts';
import type { Product, Server } from './product.ts';
import { routeFacts } from './routes.ts';
import { settingFacts } from './settings.ts';
import { slashFacts } from './slash-commands.ts';

type Reader = (product: Product) => Promise<string[]>;

/** Reads from a server that runs for no other reader. */
function served(...readers: ((server: Server) => Promise<string[]>)[]): Reader {
  return async (product) => {
    const server = await product.serve();
    const facts: string[] = [];
    try {
      for (const read of readers) facts.push(...(await read(server)));
    } finally {
      await server.stop();
    }
    return facts;
  };
}

export const PARTS = {
  server: served(routeFacts, problemFacts, socketFacts, metricFacts),
  failures: failureFacts,
  settings: settingFacts,
  library: libraryFacts,
  'command-line': commandFacts,
  'slash-commands': slashFacts,
  pages: served(pageFacts),
} satisfies Record<string, Reader>;

/**
 * What a user of the release would miss today. Anything may be added and a requirement may be
 * dropped, but nothing that was released may come to require more.
 */
export function brokenFacts(released: string[], today: string[]): string[] {
  const [before, now] = [new Set(released), new Set(today)];
  const subjectOf = (fact: string) => fact.split(/: | requires /)[0];
  const isRequirement = (fact: string) => fact.startsWith(`${subjectOf(fact)} requires `);
  const subjects = new Set(released.map(subjectOf));
  const gone = [...before].filter((fact) => !isRequirement(fact) && !now.has(fact));
  const required = [...now].filter(
    (fact) => isRequirement(fact) && !before.has(fact) && subjects.has(subjectOf(fact)),
  );
  return [...gone.map((it) => `No longer true: ${it}`), ...required.map((it) => `New: ${it}`)];
}
