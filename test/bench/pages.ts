/** `npm run bench -- pages [speed|growth]`: the pages in Chromium, with 1,000 players. */
import { launchBrowser } from '../support/browser.ts';
import { startTestServer } from '../support/server.ts';
import { measureGrowth } from './pages/growth.ts';
import { measureSpeed } from './pages/speed.ts';

export async function run([only]: string[]): Promise<void> {
  const server = await startTestServer();
  const browser = await launchBrowser();
  try {
    if (only !== 'growth') await measureSpeed(server, browser);
    if (only !== 'speed') await measureGrowth(server, browser);
  } finally {
    await browser.close();
    await server.close();
  }
}
