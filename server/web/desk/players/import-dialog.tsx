import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Entry, EntryPreview } from '../../../../shared/index.ts';
import { counted, takesEntries } from '../../../../shared/index.ts';
import { Dialog } from '../../common/dialog.tsx';
import { Loading } from '../../common/loading.tsx';
import { useFetch } from '../../common/use-fetch.ts';
import { useDesk } from '../context.ts';
import { BadRows } from '../controls/error-message.tsx';
import { Field, options } from '../controls/field.tsx';
import { Form } from '../controls/form.tsx';
import { EntriesClosed } from './entries-closed.tsx';
import { ENTRY_LABELS } from './entry-fields.tsx';

const FIELDS = { '': 'Leave out', ...ENTRY_LABELS, lastName: 'Surname', firstName: 'First name' };
const ROWS_SHOWN = 5;

interface Source {
  /** A file goes as bytes, for the server to work out its encoding. */
  body: Uint8Array | string;
  /** The field of each column, once the arbiter has corrected the guess. */
  columns?: string;
  version: number;
}

export function ImportDialog({ onClose }: { onClose(): void }): JSX.Element {
  const { id, api, snapshot, run } = useDesk();
  const [source, setSource] = useState<Source>({ body: '', version: 0 });
  const { body, columns, version } = source;
  const request = { id, body, query: { columns } };
  const { answer, error } = useFetch(
    async () => (body === '' ? null : api.previewEntries(request)),
    String(version),
  );
  const newCount = answer?.entries.filter(({ alreadyEntered }) => !alreadyEntered).length ?? 0;
  const change = (to: Omit<Source, 'version'>): void =>
    setSource((old) => ({ ...to, version: old.version + 1 }));

  async function choose(input: HTMLInputElement): Promise<void> {
    const file = input.files?.[0];
    if (file) change({ body: new Uint8Array(await file.arrayBuffer()) });
  }

  async function importList(): Promise<void> {
    await run(
      () => api.importEntries(request),
      ({ added }) => ({ message: `${counted(added.length, 'player is', 'players are')} entered.` }),
    );
    onClose();
  }

  return (
    <Dialog title="Import a list" onClose={onClose}>
      <EntriesClosed />
      <Form
        submit={newCount > 0 ? `Import ${counted(newCount, 'player')}` : 'Import'}
        disabled={!takesEntries(snapshot) || newCount === 0 || answer?.problems.length !== 0}
        onSubmit={importList}
      >
        <Field label="Paste cells from a spreadsheet">
          <textarea
            class="pasted"
            rows={3}
            autofocus
            spellcheck={false}
            value={typeof body === 'string' ? body : ''}
            onInput={(event) => change({ body: event.currentTarget.value })}
          />
        </Field>
        <Field label="Or choose a CSV file">
          <input
            type="file"
            accept=".csv,.tsv,.txt,text/*"
            // Or the same file, mended and chosen again, would not count as a change.
            onClick={(event) => Object.assign(event.currentTarget, { value: '' })}
            onChange={(event) => choose(event.currentTarget)}
          />
        </Field>
        {body !== '' && !answer && <Loading error={error} />}
        {answer && <Preview preview={answer} onColumns={(to) => change({ body, columns: to })} />}
      </Form>
    </Dialog>
  );
}

function Preview(props: { preview: EntryPreview; onColumns(to: string): void }): JSX.Element {
  const { columns, entries, problems } = props.preview;
  const enteredCount = entries.filter(({ alreadyEntered }) => alreadyEntered).length;

  function assign(index: number, field: string): void {
    const others: string[] = columns.map((column) =>
      column.field === field ? '' : (column.field ?? ''),
    );
    props.onColumns(others.with(index, field).join(','));
  }

  return (
    <>
      <h3>How the columns are read</h3>
      <div class="fields narrow">
        {columns.map(({ heading, field, sample }, index) => (
          <Field
            key={index}
            label={heading ?? `Column ${index + 1}`}
            hint={sample.filter(Boolean)[0]}
          >
            <select onChange={(event) => assign(index, event.currentTarget.value)}>
              {options(FIELDS, field)}
            </select>
          </Field>
        ))}
      </div>
      {problems.length > 0 ? (
        <div class="callout danger" role="alert">
          <BadRows rows={problems} />
        </div>
      ) : (
        <FirstEntries entries={entries} />
      )}
      {enteredCount > 0 && (
        <p class="callout">
          {counted(enteredCount, 'player is', 'players are')} entered already, and left as they are.
        </p>
      )}
    </>
  );
}

function FirstEntries({ entries }: { entries: Entry[] }): JSX.Element {
  const keys = Object.keys(ENTRY_LABELS) as (keyof Entry)[];
  const used = keys.filter((key) => entries.some((entry) => entry[key] !== null));
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard
    <section class="scroller" tabIndex={0} aria-label="The first players">
      <table class="table preview small">
        <thead>
          <tr>
            {used.map((key) => (
              <th key={key}>{ENTRY_LABELS[key]}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {entries.slice(0, ROWS_SHOWN).map((entry, row) => (
            <tr key={row}>
              {used.map((key) => (
                <td key={key}>{entry[key]}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {entries.length > ROWS_SHOWN && (
        <p class="muted small">and {entries.length - ROWS_SHOWN} more</p>
      )}
    </section>
  );
}
