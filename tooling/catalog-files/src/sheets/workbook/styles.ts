import { elementsNamed, visitXml } from './xml.js';

export interface Style {
  readonly format: string;
  readonly isStruck: boolean;
}

export const PLAIN_STYLE: Style = { format: 'General', isStruck: false };

/** Formats that a workbook names by number alone. Their currency sign is the viewer's, so they have none here. */
const BUILT_IN: readonly (readonly [format: string, ...ids: number[]])[] = [
  ['0', 1],
  ['0.00', 2],
  ['#,##0', 3, 5, 6, 37, 38, 41, 42],
  ['#,##0.00', 4, 7, 8, 39, 40, 43, 44],
  ['0%', 9],
  ['0.00%', 10],
  ['0.00E+00', 11, 48],
  ['# ?/?', 12],
  ['# ??/??', 13],
  ['yyyy-mm-dd', 14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58],
  ['h:mm', 18, 19, 20, 21, 32, 33, 45, 46, 47],
];

/** By the number that a cell names. */
export function readStyles(xml: string): Style[] {
  const formats = new Map(BUILT_IN.flatMap(([format, ...ids]) => ids.map((id) => [String(id), format])));
  for (const { numFmtId = '', formatCode } of elementsNamed(xml, 'numFmt'))
    if (formatCode) formats.set(numFmtId, formatCode);
  const struckFonts: boolean[] = [];
  const styles: Style[] = [];
  let section = '';
  visitXml(xml, {
    open(name, attributes) {
      if (['fonts', 'cellStyleXfs', 'cellXfs', 'dxfs'].includes(name)) section = name;
      if (section === 'fonts' && name === 'font') struckFonts.push(false);
      if (section === 'fonts' && name === 'strike')
        struckFonts[struckFonts.length - 1] = !['0', 'false'].includes(attributes().val ?? '');
      if (section !== 'cellXfs' || name !== 'xf') return;
      const { numFmtId = '', fontId } = attributes();
      styles.push({
        format: formats.get(numFmtId) ?? PLAIN_STYLE.format,
        isStruck: struckFonts[Number(fontId)] ?? false,
      });
    },
  });
  return styles;
}
