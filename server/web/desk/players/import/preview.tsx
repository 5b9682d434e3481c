import type { JSX } from 'preact';
import { type EntryPreview, listed } from '../../../../../shared/index.ts';
import { playersById } from '../../../common/players.ts';
import { useDesk } from '../../context.ts';
import { BadRows } from '../../controls/error-message.tsx';
import { ENTRY_LABELS, type TypedEntry } from '../entry-fields.tsx';
import type { Choices } from './choices.tsx';

type Listed = EntryPreview['entries'][number];

interface PreviewProps {
  preview: EntryPreview;
  /** The rows that the arbiter has called other people, as the query gives them. */
  namesakes: Choices['namesakes'];
  onChoose(choices: Choices): void;
}

const ROWS_SHOWN = 100;
const WARNINGS_SHOWN = 20;
const NAMES_SHOWN = 4;

const isChanged = ({ before }: Listed): boolean => Object.keys(before).length > 0;

export function groupsOf({
  entries,
}: EntryPreview): Record<'fresh' | 'changed' | 'same', Listed[]> {
  return {
    fresh: entries.filter(({ player }) => player === null),
    changed: entries.filter(isChanged),
    same: entries.filter((entry) => entry.player !== null && !isChanged(entry)),
  };
}

export function Preview(props: PreviewProps): JSX.Element {
  const { problems, warnings, entries } = props.preview;
  return (
    <>
      {problems.length > 0 && (
        <div class="callout danger" role="alert">
          <BadRows rows={problems} />
        </div>
      )}
      {warnings.length > 0 && (
        <div class="callout warning" role="status">
          <ul class="bullets">
            {warnings.slice(0, WARNINGS_SHOWN).map(({ message }) => (
              <li key={message}>{message}</li>
            ))}
            {warnings.length > WARNINGS_SHOWN && (
              <li>And {warnings.length - WARNINGS_SHOWN} more.</li>
            )}
          </ul>
        </div>
      )}
      {entries.length > 0 && <EntryTable {...props} />}
      <Summary preview={props.preview} />
    </>
  );
}

/** Only for a list that holds entered players: of any other, everybody is new. */
function Summary({ preview }: { preview: EntryPreview }): JSX.Element | null {
  const players = playersById(useDesk().snapshot);
  const { fresh, changed, same } = groupsOf(preview);
  if (fresh.length === preview.entries.length) return null;
  const unlisted = preview.unlisted.flatMap((id) => players.get(id) ?? []);
  const groups = {
    New: fresh,
    Changed: changed,
    Unchanged: same,
    'Not in the list, and staying': unlisted,
  };
  return (
    <ul class="bullets import-summary">
      {Object.entries(groups)
        .filter(([, people]) => people.length > 0)
        .map(([label, people]) => (
          <li key={label}>
            <b>{label}:</b>{' '}
            {listed(
              people.map(({ name }) => name),
              NAMES_SHOWN,
            )}
          </li>
        ))}
    </ul>
  );
}

function EntryTable({ preview, namesakes, onChoose }: PreviewProps): JSX.Element {
  const { entries } = preview;
  const { fresh, changed, same } = groupsOf(preview);
  const others = namesakes ? namesakes.split(',').map(Number) : [];
  const keys = Object.keys(ENTRY_LABELS) as (keyof TypedEntry)[];
  const used = keys.filter((key) => entries.some((entry) => (entry[key] ?? null) !== null));
  const shown =
    entries.length > ROWS_SHOWN ? [...changed, ...fresh, ...same].slice(0, ROWS_SHOWN) : entries;
  const isUpdate = fresh.length < entries.length || others.length > 0;
  // One FIDE id is one person, whatever the arbiter says.
  const mayBeAnother = ({ row, player, fideId, before }: Listed): boolean =>
    others.includes(row) || (player !== null && (fideId === null || 'fideId' in before));

  function setAnother(row: number, isAnother: boolean): void {
    const rest = others.filter((other) => other !== row);
    onChoose({ namesakes: (isAnother ? [...rest, row] : rest).join() });
  }

  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard
    <section class="scroller preview-rows" tabIndex={0} aria-label="The players in the list">
      <table class="table preview small">
        <thead>
          <tr>
            {used.map((key) => (
              <th key={key}>{ENTRY_LABELS[key]}</th>
            ))}
            {isUpdate && <th>Entry</th>}
            {isUpdate && <th class="centre">Another person</th>}
          </tr>
        </thead>
        <tbody>
          {shown.map((entry) => (
            <tr key={entry.row}>
              {used.map((key) => (
                <td key={key}>
                  <Detail entry={entry} field={key} />
                </td>
              ))}
              {isUpdate && <td class="muted">{stateOf(entry)}</td>}
              {isUpdate && (
                <td class="centre">
                  {mayBeAnother(entry) && (
                    <input
                      type="checkbox"
                      aria-label={`${entry.name} in row ${entry.row} is another person`}
                      checked={others.includes(entry.row)}
                      onChange={(event) => setAnother(entry.row, event.currentTarget.checked)}
                    />
                  )}
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
      {entries.length > shown.length && (
        <p class="muted small">and {entries.length - shown.length} more</p>
      )}
    </section>
  );
}

function stateOf(entry: Listed): string {
  if (entry.player === null) return 'New';
  return isChanged(entry) ? 'Changed' : 'Unchanged';
}

function Detail({ entry, field }: { entry: Listed; field: keyof TypedEntry }): JSX.Element {
  if (!(field in entry.before)) return <bdi>{entry[field]}</bdi>;
  const before = entry.before[field];
  return (
    <>
      {before !== null && <del class="muted">{before}</del>} <ins>{entry[field]}</ins>
    </>
  );
}
