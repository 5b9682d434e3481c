import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useDesk } from './context.ts';
import { ActionButton } from './controls/action-button.tsx';
import { Field, options } from './controls/field.tsx';
import { Section } from './controls/section.tsx';
import { download, downloadTrf } from './downloads.ts';
import { TournamentDetails } from './settings/tournament-details.tsx';

const TABLES = {
  standings: 'Standings',
  crosstable: 'Crosstable',
  pairings: 'Pairings',
  players: 'Players',
} as const;

type Delimiter = ',' | ';';

/** Excel expects semicolons wherever the comma is the decimal mark. */
const LOCAL_DELIMITER: Delimiter = (0.5).toLocaleString().includes(',') ? ';' : ',';

export function ExportView(): JSX.Element {
  const context = useDesk();
  const { id, api, snapshot } = context;
  const [delimiter, setDelimiter] = useState(LOCAL_DELIMITER);

  async function downloadTable(table: keyof typeof TABLES): Promise<void> {
    download(snapshot, `-${table}.csv`, await api.exportCsv({ id, query: { table, delimiter } }));
  }

  async function downloadWorkbook(): Promise<void> {
    download(snapshot, '.xlsx', await api.exportWorkbook({ id }));
  }

  async function downloadGames(): Promise<void> {
    download(snapshot, '.pgn', await api.exportPgn({ id }));
  }

  return (
    <div>
      <Section
        title="Rating report"
        about="FIDE’s tournament report file (TRF), for a rating officer or another pairing program."
      >
        <TournamentDetails />
        <div class="cluster whole-row">
          <ActionButton class="primary" onPress={() => downloadTrf(context)}>
            Download the TRF
          </ActionButton>
          <ActionButton class="quiet" onPress={() => downloadTrf(context, 'trf06')}>
            For programs from before 2016
          </ActionButton>
        </div>
      </Section>
      <Section
        title="Excel workbook"
        about="Standings, crosstable, pairings and players, as things stand now."
      >
        <div class="cluster whole-row">
          <ActionButton onPress={downloadWorkbook}>Download the workbook</ActionButton>
        </div>
      </Section>
      <Section title="CSV files" about="The same tables, one to a file.">
        <Field label="Between cells" hint="If Excel shows one column only, take the other.">
          <select onChange={(event) => setDelimiter(event.currentTarget.value as Delimiter)}>
            {options({ ',': 'Commas', ';': 'Semicolons' }, delimiter)}
          </select>
        </Field>
        <div class="cluster whole-row">
          {(Object.keys(TABLES) as (keyof typeof TABLES)[]).map((table) => (
            <ActionButton key={table} onPress={() => downloadTable(table)}>
              {TABLES[table]}
            </ActionButton>
          ))}
        </div>
      </Section>
      {snapshot.rounds.length > 0 && (
        <Section
          title="Games"
          about="As PGN, with the moves from Lichess or from electronic boards."
        >
          <div class="cluster whole-row">
            <ActionButton onPress={downloadGames}>Download the PGN</ActionButton>
          </div>
        </Section>
      )}
    </div>
  );
}
