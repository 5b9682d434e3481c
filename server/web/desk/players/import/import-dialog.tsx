import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Answer, EntryPreview } from '../../../../../shared/index.ts';
import { counted, listed, takesEntries } from '../../../../../shared/index.ts';
import { Dialog } from '../../../common/dialog.tsx';
import { Loading } from '../../../common/loading.tsx';
import { useFetch } from '../../../common/use-fetch.ts';
import { useDesk } from '../../context.ts';
import { Field } from '../../controls/field.tsx';
import { Form } from '../../controls/form.tsx';
import { EntriesClosed } from '../entries-closed.tsx';
import { type Choices, ColumnChoices, FileChoices } from './choices.tsx';
import { keepPastedList, readPastedList } from './pasted-list.ts';
import { groupsOf, Preview } from './preview.tsx';

interface Source {
  /** A file goes as bytes, for the server to work out its kind and its encoding. */
  body: Uint8Array | string;
  query: Choices;
  version: number;
}

export function ImportDialog({ onClose }: { onClose(): void }): JSX.Element {
  const { id, api, snapshot, run } = useDesk();
  const [source, setSource] = useState<Source>(() => ({
    body: readPastedList(id).text,
    query: {},
    version: 0,
  }));
  const { body, query, version } = source;
  const pasted = typeof body === 'string' ? body : '';
  const { answer, error } = useFetch(
    async () => (body === '' ? null : api.previewEntries({ id, body, query })),
    String(version),
    snapshot.players,
  );
  // The last preview stays up while the next is fetched, so that its fields keep the focus.
  const latest = useRef(answer);
  if (answer !== undefined || error) latest.current = answer;
  const preview = latest.current;

  function read(to: Source['body']): void {
    keepPastedList(id, { text: typeof to === 'string' ? to : '', isOpen: true });
    setSource((old) => ({ body: to, query: {}, version: old.version + 1 }));
  }

  const choose = (choices: Choices): void =>
    setSource((old) => ({ ...old, query: { ...old.query, ...choices }, version: old.version + 1 }));

  async function readFile(input: HTMLInputElement): Promise<void> {
    const file = input.files?.[0];
    if (file) read(new Uint8Array(await file.arrayBuffer()));
  }

  function close(text: string): void {
    keepPastedList(id, { text, isOpen: false });
    onClose();
  }

  async function importList(): Promise<void> {
    await run(
      () => api.importEntries({ id, body, query }),
      (done) => ({
        message: describe(done),
        undo: () => api.changePlayers({ id, body: { edit: done.changed, remove: done.added } }),
      }),
    );
    close('');
  }

  const label = preview && submitLabel(preview);
  return (
    <Dialog title="Import a list" onClose={() => close(pasted)}>
      <EntriesClosed />
      <Form
        submit={label || 'Import'}
        disabled={!takesEntries(snapshot) || !label || answer?.problems.length !== 0}
        onSubmit={importList}
      >
        <Field label="Paste cells from a spreadsheet, or a list from a message">
          <textarea
            class="pasted"
            rows={3}
            autofocus
            spellcheck={false}
            value={pasted}
            onInput={(event) => read(event.currentTarget.value)}
          />
        </Field>
        <Field label="Or choose a CSV file or an Excel workbook">
          <input
            type="file"
            accept=".csv,.tsv,.txt,.xlsx,text/*"
            // Or the same file, mended and chosen again, would not count as a change.
            onClick={(event) => Object.assign(event.currentTarget, { value: '' })}
            onChange={(event) => readFile(event.currentTarget)}
          />
        </Field>
        {body !== '' && !preview && <Loading error={error} />}
        {preview && <FileChoices preview={preview} onChoose={choose} />}
        {preview && <Preview preview={preview} namesakes={query.namesakes} onChoose={choose} />}
        {preview && <ColumnChoices preview={preview} onChoose={choose} />}
      </Form>
    </Dialog>
  );
}

/** Empty if the list would change nothing. */
function submitLabel(preview: EntryPreview): string {
  const { fresh, changed } = groupsOf(preview);
  if (fresh.length === 0)
    return changed.length > 0 ? `Update ${counted(changed.length, 'player')}` : '';
  const update = changed.length > 0 ? ` and update ${changed.length}` : '';
  return `Import ${counted(fresh.length, 'player')}${update}`;
}

function describe({ added, changed }: Answer<'importEntries'>): string {
  const parts = [
    added.length > 0 && `${counted(added.length, 'player is', 'players are')} entered`,
    changed.length > 0 && `${counted(changed.length, 'player is', 'players are')} updated`,
  ];
  return `${listed(parts.filter((part) => part !== false)) || 'Nothing has changed'}.`;
}
