import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useFetch } from '../../common/use-fetch.ts';
import {
  DEFAULT_SCREEN,
  MAX_SECONDS,
  MIN_SECONDS,
  readScreenSettings,
  type ScreenSettings,
  type ScreenView,
  screenUrl,
} from '../../screen/settings.ts';
import { useDesk } from '../context.ts';
import { Field, options } from '../controls/field.tsx';
import { Section } from '../controls/section.tsx';
import { SharedLink } from '../controls/shared-link.tsx';

const VIEWS: Record<ScreenView, string> = {
  auto: 'What is needed now',
  names: 'Pairings by name',
  boards: 'Pairings by board',
  results: 'Results',
  games: 'Top boards, live',
  standings: 'Standings',
  entries: 'Entries',
  podium: 'Podium',
};

const THEMES: Record<ScreenSettings['theme'], string> = {
  auto: 'As the device has it',
  light: 'Light',
  dark: 'Dark',
};

/** Builds a venue screen's address, reading each choice just as the screen will. */
export function ScreenLink(): JSX.Element {
  const { id, api } = useDesk();
  const [typed, setTyped] = useState<Partial<Record<keyof ScreenSettings, string>>>({});
  const settings = readScreenSettings(new URLSearchParams(typed));
  const { answer } = useFetch(() => api.listTournaments(), id);
  const others = answer?.tournaments.filter((other) => other.id !== id) ?? [];

  const bind = (name: keyof ScreenSettings): { onInput(event: Event): void } => ({
    onInput: ({ target }) => setTyped({ ...typed, [name]: (target as HTMLInputElement).value }),
  });
  const range = (name: 'boards' | 'letters', example: string): string =>
    typed[name] && !settings[name]
      ? `Not a range. Try ${example}.`
      : `Such as ${example}. Empty: all.`;

  function toggleSection(other: string): void {
    const { sections } = settings;
    const changed = sections.includes(other)
      ? sections.filter((one) => one !== other)
      : [...sections, other];
    setTyped({ ...typed, sections: changed.join(',') });
  }

  return (
    <Section
      title="Venue screen"
      about="Open the link on the projector’s computer. It needs no sign-in."
    >
      <SharedLink opens label="Screen link" path={screenUrl(id, settings)} />
      <Field label="Show">
        <select {...bind('view')}>{options(VIEWS)}</select>
      </Field>
      <Field label="Theme">
        <select {...bind('theme')}>{options(THEMES)}</select>
      </Field>
      <Field label="Seconds a page">
        <input
          type="number"
          min={MIN_SECONDS}
          max={MAX_SECONDS}
          defaultValue={DEFAULT_SCREEN.seconds}
          {...bind('seconds')}
        />
      </Field>
      <Field label="Boards" hint={range('boards', '41-80')}>
        <input {...bind('boards')} />
      </Field>
      <Field label="Initials" hint={range('letters', 'A-K')}>
        <input {...bind('letters')} />
      </Field>
      {others.length > 0 && (
        <details class="whole-row">
          <summary>Show other sections in turn</summary>
          {others.map((other) => (
            <Field key={other.id} label={other.name}>
              <input
                type="checkbox"
                checked={settings.sections.includes(other.id)}
                onChange={() => toggleSection(other.id)}
              />
            </Field>
          ))}
        </details>
      )}
    </Section>
  );
}
