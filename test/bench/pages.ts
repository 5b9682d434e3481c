/** `npm run bench -- pages [sizes|speed|growth|boards]`: the pages in Chromium. */
import { launchBrowser } from '../support/browser.ts';
import { startTestServer } from '../support/server.ts';
import { measureBoardGrowth } from './pages/boards.ts';
import { measureGrowth } from './pages/growth.ts';
import { measureSizes } from './pages/sizes.ts';
import { measureSpeed } from './pages/speed.ts';

const PARTS = {
  sizes: measureSizes,
  speed: measureSpeed,
  growth: measureGrowth,
  boards: measureBoardGrowth,
};

export async function run([only]: string[]): Promise<void> {
  if (only && !(only in PARTS)) throw new Error(`Choose one of ${Object.keys(PARTS).join(', ')}.`);
  const server = await startTestServer();
  const browser = await launchBrowser();
  try {
    for (const [name, measure] of Object.entries(PARTS)) {
      if (!only || only === name) await measure(server, browser);
    }
  } finally {
    await browser.close();
    await server.close();
  }
}
