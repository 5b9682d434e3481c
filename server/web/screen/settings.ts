/** A venue screen's set-up. It lives in the URL, so a reload or a power cut loses none of it. */

const SCREEN_VIEWS = [
  'auto',
  'names',
  'boards',
  'results',
  'games',
  'standings',
  'entries',
  'podium',
] as const;
export type ScreenView = (typeof SCREEN_VIEWS)[number];

const SCREEN_THEMES = ['auto', 'light', 'dark'] as const;
export const MIN_SECONDS = 2;
export const MAX_SECONDS = 600;
const MAX_SECTIONS = 12;

export interface ScreenSettings {
  view: ScreenView;
  /** How long each page stays up. */
  seconds: number;
  theme: (typeof SCREEN_THEMES)[number];
  /** The first and last board to show. */
  boards: [number, number] | null;
  /** The first and last initial to show in lists by name. */
  letters: [string, string] | null;
  /** The ids of further tournaments, shown in turn after this one. */
  sections: string[];
}

export const DEFAULT_SCREEN: ScreenSettings = {
  view: 'auto',
  seconds: 12,
  theme: 'auto',
  boards: null,
  letters: null,
  sections: [],
};

/** Reads the settings of an address. One that makes no sense falls back to its default. */
export function readScreenSettings(query: URLSearchParams): ScreenSettings {
  const text = (name: keyof ScreenSettings): string => query.get(name)?.trim() ?? '';
  const seconds = Number(text('seconds'));
  const sections = text('sections')
    .split(/\s*,\s*/)
    .filter((id) => /^[\w-]{1,64}$/.test(id));
  return {
    view: SCREEN_VIEWS.find((view) => view === text('view')) ?? DEFAULT_SCREEN.view,
    seconds: seconds >= MIN_SECONDS && seconds <= MAX_SECONDS ? seconds : DEFAULT_SCREEN.seconds,
    theme: SCREEN_THEMES.find((theme) => theme === text('theme')) ?? DEFAULT_SCREEN.theme,
    boards: readBoards(text('boards')),
    letters: readLetters(text('letters')),
    sections: [...new Set(sections)].slice(0, MAX_SECTIONS),
  };
}

/** `41-80`, or null for anything else. */
function readBoards(text: string): ScreenSettings['boards'] {
  const [, first, last] = /^([1-9]\d{0,3})\s*[-–]\s*([1-9]\d{0,3})$/.exec(text) ?? [];
  return first && Number(first) <= Number(last) ? [Number(first), Number(last)] : null;
}

/** `A-K`, or null for anything else. */
function readLetters(text: string): ScreenSettings['letters'] {
  const [, first, last] = /^(\p{L})\s*[-–]\s*(\p{L})$/u.exec(text.toUpperCase()) ?? [];
  return first && first.localeCompare(last, 'en') <= 0 ? [first, last] : null;
}

/**
 * The path of a venue screen, naming only what differs from the defaults.
 * @example screenUrl('abc', { view: 'names', letters: ['A', 'K'] }) // /t/abc/screen?view=names&letters=A-K
 */
export function screenUrl(tournament: string, chosen: Partial<ScreenSettings> = {}): string {
  const { view, seconds, theme, boards, letters, sections } = { ...DEFAULT_SCREEN, ...chosen };
  const query = new URLSearchParams();
  if (view !== DEFAULT_SCREEN.view) query.set('view', view);
  if (seconds !== DEFAULT_SCREEN.seconds) query.set('seconds', String(seconds));
  if (theme !== DEFAULT_SCREEN.theme) query.set('theme', theme);
  if (boards) query.set('boards', boards.join('-'));
  if (letters) query.set('letters', letters.join('-'));
  if (sections.length > 0) query.set('sections', sections.join(','));
  const search = query.toString().replaceAll('%2C', ',');
  return `/t/${tournament}/screen${search && `?${search}`}`;
}
