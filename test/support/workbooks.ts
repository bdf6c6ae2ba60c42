// Builds small Excel workbooks.
import { strToU8, zipSync } from "fflate";

const escaped = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

function cellXml(value, address) {
  if (value === null || value === "") return "";
  return typeof value === "number"
    ? `<c r="${address}"><v>${value}</v></c>`
    : `<c r="${address}" t="inlineStr"><is><t>${escaped(value)}</t></is></c>`;
}

function rowXml(cells, at) {
  const inside = cells.map((value, column) => cellXml(value, String.fromCharCode(65 + column) + (at + 1)));
  return `<row r="${at + 1}">${inside.join("")}</row>`;
}

/** `sheets` maps each sheet's name to its rows of cells, or to the XML of its rows. */
export function workbookOf(sheets) {
  const names = Object.keys(sheets);
  const type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="${type}"><sheets>${names.map((name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="r${at}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, at) => `<Relationship Id="r${at}" Type="${type}/worksheet" Target="worksheets/sheet${at}.xml"/>`).join("")}</Relationships>`,
  };
  for (const [at, rows] of Object.values(sheets).entries()) {
    const data = typeof rows === "string" ? rows : rows.map(rowXml).join("");
    parts[`xl/worksheets/sheet${at}.xml`] = `<worksheet><sheetData>${data}</sheetData></worksheet>`;
  }
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}
