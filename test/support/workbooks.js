import { strToU8, zipSync } from 'fflate';

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** A cell is text, a number, null, or `{ xml }` for what follows its address. */
function cellXml(cell, address) {
  if (cell === null || cell === '') return '';
  if (typeof cell === 'number') return `<c r="${address}"><v>${cell.toPrecision(17)}</v></c>`;
  if (cell.xml) return `<c r="${cell.at ?? address}"${cell.xml}</c>`;
  return `<c r="${address}" t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`;
}

export const dateCell = (serial) => ({ xml: ` s="1"><v>${serial}</v>` });

/** An .xlsx of sheets by name, of up to 26 columns. One whose name starts with a dot is hidden. */
export function workbookOf(sheets, otherParts = {}) {
  const names = Object.keys(sheets);
  const each = (xmlOf) => names.map(xmlOf).join('');
  const sheetXml = (rows) =>
    `<worksheet><sheetData>${rows
      .map((row, i) => {
        const cells = row.map((cell, j) => cellXml(cell, String.fromCharCode(65 + j) + (i + 1)));
        return `<row r="${i + 1}">${cells.join('')}</row>`;
      })
      .join('')}</sheetData></worksheet>`;
  const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const parts = {
    '[Content_Types].xml': '<Types/>',
    'xl/workbook.xml': `<workbook xmlns:r="${type}"><sheets>${each(
      (name, i) =>
        `<sheet name="${name}" sheetId="${i + 1}" ${name[0] === '.' ? 'state="hidden" ' : ''}r:id="s${i}"/>`,
    )}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each(
      (_, i) => `<Relationship Id="s${i}" Type="${type}/worksheet" Target="worksheets/s${i}.xml"/>`,
    )}</Relationships>`,
    'xl/styles.xml':
      '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      names.map((name, i) => [`xl/worksheets/s${i}.xml`, sheetXml(sheets[name])]),
    ),
    ...otherParts,
  };
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]))),
  );
}
