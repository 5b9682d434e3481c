import { describe } from 'vitest';
import { lacksChromium } from '../../../support/browser.ts';
import { useBrowserAndServer } from '../suite.ts';
import { pairing } from './pairing.ts';
import { results } from './results.ts';
import { setUp } from './set-up.ts';
import { views } from './views.ts';
import { wholeEvent } from './whole-event.ts';

// One file, because starting a server and a browser costs as much as the tests of a topic do.
describe.skipIf(lacksChromium())('the desk', { timeout: 240_000 }, () => {
  const stage = useBrowserAndServer();
  describe('an arbiter, with nothing but a browser', () => wholeEvent(stage));
  describe('entering results', () => results(stage));
  describe('pairing at the desk', () => pairing(stage));
  describe('setting up, and signing in', () => setUp(stage));
  describe('every view of the desk, full of hostile names', () => views(stage));
});
