/** The choice of where games are played, which the desk and the form for a new tournament share. */
import { MAX_CLOCK, type Play, SITE_NAMES } from '../../../../shared/index.ts';

export type Place = Play['site'] | 'board';

export const PLACES: Record<Place, string> = { board: 'Over the board', ...SITE_NAMES };

export const USUAL_CLOCK = { minutes: 10, increment: 5, rated: false };

const NUMBER = { type: 'number', min: 0, required: true } as const;

export const CLOCK_FIELDS = [
  {
    key: 'minutes',
    label: 'Minutes each',
    attributes: { ...NUMBER, max: MAX_CLOCK.minutes, step: 'any' },
  },
  {
    key: 'increment',
    label: 'Seconds added a move',
    attributes: { ...NUMBER, max: MAX_CLOCK.increment },
  },
] as const;
