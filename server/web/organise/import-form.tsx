import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type Created, type Encoding, LIMITS, type Rules } from '../../../shared/index.ts';
import { UNNAMED_TOURNAMENT } from '../../../shared/names.ts';
import { EDITION_NAMES } from '../common/formatting.ts';
import { ENCODING_LABELS } from '../desk/controls/encoding-labels.ts';
import { Field, options } from '../desk/controls/field.tsx';
import { Form, numberOf, textOf } from '../desk/controls/form.tsx';
import { deskOf, type StartProps } from './forms.tsx';

interface Imported {
  created: Created;
  /** The file's own name, if the tournament needs one. */
  suggestedName: string | null;
}

export function ImportForm({ api }: StartProps): JSX.Element {
  const [imported, setImported] = useState<Imported | null>(null);

  async function send(data: FormData): Promise<void> {
    const file = data.get('file') as File;
    const created = await api.importTournament({
      body: await bytesOf(file),
      query: {
        rules: textOf(data, 'rules') as Rules,
        rounds: numberOf(data, 'rounds') ?? undefined,
        encoding: (textOf(data, 'encoding') as Encoding) || undefined,
      },
    });
    // It is imported by now, so a failure here must not invite a second import.
    const snapshot = await api.getTournament({ id: created.id }).catch(() => null);
    const suggestedName = snapshot?.name === UNNAMED_TOURNAMENT ? nameFrom(file) : null;
    if (created.warnings?.length || suggestedName !== null) setImported({ created, suggestedName });
    else location.assign(deskOf(created));
  }

  if (imported) return <AfterImport api={api} {...imported} />;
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
        <Field label="Encoding" hint="Needed only if names come out wrong.">
          <select name="encoding">{options([['', 'Automatic'], ...ENCODING_LABELS])}</select>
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

function nameFrom({ name }: File): string {
  const stem = name.replace(/\.\w+$/, '').replaceAll('_', ' ');
  return stem.slice(0, LIMITS.nameLength);
}

function AfterImport({ api, created, suggestedName }: Imported & StartProps): JSX.Element {
  const { id, warnings = [] } = created;

  async function rename(data: FormData): Promise<void> {
    await api.changeSettings({ id, body: { name: textOf(data, 'name') } });
    location.assign(deskOf(created));
  }

  return (
    <>
      {warnings.length > 0 && (
        <div class="callout warning" role="status">
          <b>The tournament is imported. Check these points:</b>
          <ul class="bullets">
            {warnings.map((warning) => (
              <li key={warning}>{warning}</li>
            ))}
          </ul>
        </div>
      )}
      {suggestedName === null ? (
        <p>
          <a class="button primary" href={deskOf(created)}>
            Open the desk
          </a>
        </p>
      ) : (
        <Form submit="Save and open the desk" onSubmit={rename}>
          <p role="status">The file does not say what the tournament is called.</p>
          <Field label="Name">
            <input
              name="name"
              required
              maxLength={LIMITS.nameLength}
              autocomplete="off"
              defaultValue={suggestedName}
            />
          </Field>
        </Form>
      )}
    </>
  );
}
