/** The three ways in which a tournament begins. */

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

const USUAL_ROUNDS = 5;

interface StartProps {
  api: Api;
}

// The admin's token opens every desk, so the new tournament's own need not be kept.
const deskOf = ({ id }: Created): string => `/t/${id}/desk`;

export function CreateForm({ api }: StartProps): JSX.Element {
  const [system, setSystem] = useState<SystemName>('dutch');
  const isSwiss = !isRoundRobin({ system });

  async function create(data: FormData): Promise<void> {
    const body = {
      name: textOf(data, 'name'),
      system,
      rounds: numberOf(data, 'rounds') ?? USUAL_ROUNDS,
      ...(isSwiss && { rules: textOf(data, 'rules') as Rules }),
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
        <Field wide label="Unlisted" hint="Only those who have its address can find it.">
          <input name="unlisted" type="checkbox" />
        </Field>
      </div>
      <p class="muted">You can change all this, and the points and tie-breaks, at the desk.</p>
    </Form>
  );
}

export function ImportForm({ api }: StartProps): JSX.Element {
  const [imported, setImported] = useState<Created | null>(null);

  async function send(data: FormData): Promise<void> {
    const created = await api.importTournament({
      body: await bytesOf(data.get('file') as File),
      query: {
        rules: textOf(data, 'rules') as Rules,
        rounds: numberOf(data, 'rounds') ?? undefined,
      },
    });
    if (created.warnings?.length) setImported(created);
    else location.assign(deskOf(created));
  }

  if (imported) return <Imported created={imported} />;
  return (
    <Form submit="Import and open the desk" onSubmit={send}>
      <p>Carry on with an event from another pairing program, at any round.</p>
      <div class="fields">
        <Field wide label="Tournament report file (TRF)">
          <input name="file" type="file" required />
        </Field>
        <Field label="Rounds" hint="Needed only if the file does not say.">
          <input name="rounds" type="number" min={1} max={LIMITS.rounds} />
        </Field>
        <Field label="FIDE Dutch system" hint="2026, if the file names none.">
          <select name="rules">
            {options([['', 'As in the file'], ...Object.entries(EDITION_NAMES)])}
          </select>
        </Field>
      </div>
    </Form>
  );
}

/** Sent as it is, a file that was changed after it was chosen would look like a lost connection. */
async function bytesOf(file: File): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch (cause) {
    throw new Error(`${file.name} has changed or moved. Choose it again.`, { cause });
  }
}

function Imported({ created }: { created: Created }): JSX.Element {
  return (
    <>
      <div class="callout warning" role="status">
        <b>The tournament is imported. Check these points:</b>
        <ul class="bullets">
          {created.warnings?.map((warning) => (
            <li key={warning}>{warning}</li>
          ))}
        </ul>
      </div>
      <p>
        <a class="button primary" href={deskOf(created)}>
          Open the desk
        </a>
      </p>
    </>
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
