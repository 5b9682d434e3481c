/** Beginning a tournament afresh: a real one, or the demo. */

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import {
  type Api,
  type Created,
  isRoundRobin,
  LIMITS,
  type Rules,
  type SystemName,
} from '../../../shared/index.ts';
import { EDITION_NAMES, ROUND_ROBIN_HINT, SYSTEM_NAMES } from '../common/formatting.ts';
import { Field, options } from '../desk/controls/field.tsx';
import { Form, numberOf, textOf } from '../desk/controls/form.tsx';
import { CLOCK_FIELDS, PLACES, type Place, USUAL_CLOCK } from '../desk/settings/clock.ts';

const USUAL_ROUNDS = 5;

export interface StartProps {
  api: Api;
}

// The admin's token opens every desk, so the new tournament's own need not be kept.
export const deskOf = ({ id }: Created): string => `/t/${id}/desk`;

export function CreateForm({ api }: StartProps): JSX.Element {
  const [system, setSystem] = useState<SystemName>('dutch');
  const [place, setPlace] = useState<Place>('board');
  const isSwiss = !isRoundRobin({ system });

  async function create(data: FormData): Promise<void> {
    const body = {
      name: textOf(data, 'name'),
      system,
      rounds: numberOf(data, 'rounds') ?? USUAL_ROUNDS,
      ...(isSwiss && { rules: textOf(data, 'rules') as Rules }),
      ...(place !== 'board' && {
        play: {
          site: place,
          minutes: Number(data.get('minutes')),
          increment: Number(data.get('increment')),
        },
      }),
      unlisted: data.has('unlisted'),
    };
    location.assign(deskOf(await api.createTournament({ body })));
  }
  return (
    <Form submit="Create and open the desk" onSubmit={create}>
      <div class="fields">
        <Field wide label="Name">
          <input name="name" autofocus required maxLength={LIMITS.nameLength} autocomplete="off" />
        </Field>
        <Field label="System" wide={!isSwiss} hint={isSwiss ? undefined : ROUND_ROBIN_HINT}>
          <select
            value={system}
            onChange={(event) => setSystem(event.currentTarget.value as SystemName)}
          >
            {options(SYSTEM_NAMES)}
          </select>
        </Field>
        {isSwiss && (
          <>
            <Field label="Rounds">
              <input
                name="rounds"
                type="number"
                required
                min={1}
                max={LIMITS.rounds}
                defaultValue={USUAL_ROUNDS}
              />
            </Field>
            <Field label="FIDE Dutch system">
              <select name="rules">{options(EDITION_NAMES, '2026')}</select>
            </Field>
          </>
        )}
        <Field label="Games are played">
          <select value={place} onChange={(event) => setPlace(event.currentTarget.value as Place)}>
            {options(PLACES)}
          </select>
        </Field>
        {place !== 'board' &&
          CLOCK_FIELDS.map(({ key, label, attributes }) => (
            <Field key={key} label={label}>
              <input name={key} defaultValue={USUAL_CLOCK[key]} {...attributes} />
            </Field>
          ))}
        <Field wide label="Unlisted" hint="Only those who have its address can find it.">
          <input name="unlisted" type="checkbox" />
        </Field>
      </div>
      <p class="muted">You can change all this, and the points and tie-breaks, at the desk.</p>
    </Form>
  );
}

export function DemoForm({ api }: StartProps): JSX.Element {
  const [demo, setDemo] = useState<Created | null>(null);
  if (!demo) {
    return (
      <Form submit="Start the demo" onSubmit={async () => setDemo(await api.startDemo())}>
        <p>Simulated players play a whole tournament by themselves, for you to watch and try.</p>
      </Form>
    );
  }
  const pages = { '': 'As a spectator', '/screen': 'On a venue screen', '/desk': 'At the desk' };
  return (
    <>
      <p role="status">The demo is running. See it:</p>
      <div class="cluster">
        {Object.entries(pages).map(([path, label]) => (
          <a key={path} class="button" href={`/t/${demo.id}${path}`} target="_blank" rel="noopener">
            {label}
          </a>
        ))}
      </div>
    </>
  );
}
