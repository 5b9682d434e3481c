/** Every entry list that once went wrong, against the outcome that its folder's README gives. */

import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createApi } from '../../shared/index.ts';
import { checkEach } from '../support/check-each.ts';
import { startServerProcess } from '../support/process.ts';

const folder = join(process.argv[2], 'files', 'faults');
const read = (name: string) => readFileSync(join(folder, name));

/** Each player's stored details, in the order of entry, with the empty ones left out. */
const PLAYERS: Record<string, string[]> = {
  'swiss-manager-players.csv': [
    'Zeller Mira|2140|WFM|AUT|SK Talheim|99000011|1994|w',
    'Arnold Veit|1985|GER|SV Bergen|99000022|1971',
    'Moos Till|1730|AUT|SK Talheim|99000033|2009',
  ],
  'national-rating-heading.csv': ['Wren Tate|1850', 'Abe Cole|1420', 'Mia Ruiz|960'],
  'several-ratings.txt': ['Quast, Ole|1990|AUT', 'Haas, Nina|1900|AUT', 'Berg, Udo|1510|AUT'],
  'form-with-username.csv': ['Tess Vane|1610', 'Omar Reed|880'],
  'form-questions.csv': ['Tess Vane|1610', 'Omar Reed', 'Ivy Shaw|1205'],
  'two-name-columns.txt': ['Lund, Erik|1850', 'Lund, Sara|1700', 'Okoye, Ben|1500'],
  'typed-list.txt': ['Tess Vane|1610', 'Omar Reed|1880', 'Ivy Shaw|1205'],
  'arena-titles.txt': [
    'Dube, Sipho|2210|FM',
    'Naidoo, Kira|1790',
    'Botha, Jan|1620',
    'Khumalo, Ada|1550',
  ],
  'windows-1250.csv': ['Żółć, Łucja|1850', 'Přibyl, Jiří|1700', 'Szőke, Győző|1600'],
  'updated-list.first.csv': ['Tess Vane|1610', 'Omar Reed|1880'],
  'updated-list.csv': ['Tess Vane|1624', 'Omar Reed|1880', 'Ivy Shaw|1205'],
  'entries.xlsx': ['Vane, Tess|1610|Harbour', 'Reed, Omar|1880|Castle', 'Shaw, Ivy|Harbour'],
  'list-with-footer.csv': ['Roth Ben|2290|FM|GER', 'Sauer Ida|1844|GER', 'Ng Kai|MAS'],
  'marked-ratings.csv': ['Tess Vane|1850', 'Omar Reed|1500', 'Ivy Shaw|1432', 'Luc Morel|1399'],
  'optional-answers.csv': ['Tess Vane|1610', 'Omar Reed|1880|m'],
  'namesakes.csv': ['Wei Chen', 'Wei Chen', 'Ivy Shaw'],
};

const IMPORTED_BEFORE = { 'updated-list.csv': 'updated-list.first.csv' };
const WARNINGS = { 'windows-1250.csv': /Windows-1250/, 'optional-answers.csv': /"Norway"/ };
const FIELDS = ['name', 'rating', 'title', 'federation', 'club', 'fideId', 'birthYear', 'sex'];

const line = (entry: object) => FIELDS.flatMap((field) => entry[field] ?? []).join('|');

const server = await startServerProcess();
const api = createApi({ url: server.url, token: server.adminToken });

async function check(name: string) {
  assert(PLAYERS[name], 'This file has no check.');
  const { id } = await api.createTournament({ body: { name, rounds: 5 } });
  if (IMPORTED_BEFORE[name]) await api.importEntries({ id, body: read(IMPORTED_BEFORE[name]) });
  const { entries, warnings } = await api.previewEntries({ id, body: read(name) });
  assert.deepEqual(entries.map(line), PLAYERS[name]);
  if (WARNINGS[name]) assert.match(warnings.map(({ message }) => message).join(), WARNINGS[name]);
  await api.importEntries({ id, body: read(name) });
  const [{ players }, desk] = await Promise.all([api.getTournament({ id }), api.getDesk({ id })]);
  const stored = players.map((player) => line({ ...player, ...desk.entries[player.id] }));
  assert.deepEqual(stored.sort(), PLAYERS[name].toSorted());
}

try {
  const files = readdirSync(folder).filter((name) => !/\.(trf|md)$/.test(name));
  await checkEach('faults', new Set([...Object.keys(PLAYERS), ...files]), check);
} finally {
  await server.close();
}
