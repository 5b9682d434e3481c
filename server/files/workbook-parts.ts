/** The parts of a workbook that do not depend on its cells (ECMA-376). */

export const XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>';
const SCHEMAS = 'http://schemas.openxmlformats.org';
export const SPREADSHEET = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATION = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/** Their places in `cellXfs`. Both have number format 49, which is text. */
export const STYLE = { text: 1, heading: 2 };
const FONT = '<sz val="11"/><name val="Calibri"/><family val="2"/>';
const STYLES = [
  `<fonts count="2"><font>${FONT}</font><font><b/>${FONT}</font></fonts>`,
  '<fills count="2"><fill><patternFill patternType="none"/></fill>',
  '<fill><patternFill patternType="gray125"/></fill></fills>',
  '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>',
  '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0"/></cellStyleXfs>',
  '<cellXfs count="3"><xf numFmtId="0" fontId="0" xfId="0"/>',
  '<xf numFmtId="49" fontId="0" xfId="0" applyNumberFormat="1"/>',
  '<xf numFmtId="49" fontId="1" xfId="0" applyNumberFormat="1" applyFont="1"/></cellXfs>',
  '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>',
].join('');

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** What XML can't hold at all. */
const UNWRITABLE = /(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu;

export function escapeXml(text: string): string {
  return text.replace(UNWRITABLE, '').replace(/[&<>"]/g, (mark) => ESCAPES[mark]);
}

export function fixedParts(sheetNames: string[]): [path: string, xml: string][] {
  const parts = [
    ...sheetNames.map((_, at) => ({ kind: 'worksheet', path: `worksheets/sheet${at + 1}.xml` })),
    { kind: 'sharedStrings', path: 'sharedStrings.xml' },
    { kind: 'styles', path: 'styles.xml' },
  ];
  const types = [{ kind: 'sheet.main', path: 'workbook.xml' }, ...parts].map(
    ({ kind, path }) => `<Override PartName="/xl/${path}" ContentType="${CONTENT}.${kind}+xml"/>`,
  );
  const defaults =
    '<Default Extension="xml" ContentType="application/xml"/>' +
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>';
  const sheets = sheetNames.map(
    (name, at) => `<sheet name="${escapeXml(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  );
  const book = `<bookViews><workbookView/></bookViews><sheets>${sheets.join('')}</sheets>`;
  return [
    [
      '[Content_Types].xml',
      `${XML}<Types xmlns="${SCHEMAS}/package/2006/content-types">${defaults}${types.join('')}</Types>`,
    ],
    ['_rels/.rels', relations([{ kind: 'officeDocument', path: 'xl/workbook.xml' }])],
    ['xl/_rels/workbook.xml.rels', relations(parts)],
    [
      'xl/workbook.xml',
      `${XML}<workbook xmlns="${SPREADSHEET}" xmlns:r="${RELATION}">${book}</workbook>`,
    ],
    ['xl/styles.xml', `${XML}<styleSheet xmlns="${SPREADSHEET}">${STYLES}</styleSheet>`],
  ];
}

function relations(parts: { kind: string; path: string }[]): string {
  const each = parts.map(
    ({ kind, path }, at) =>
      `<Relationship Id="rId${at + 1}" Type="${RELATION}/${kind}" Target="${path}"/>`,
  );
  return `${XML}<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join('')}</Relationships>`;
}
