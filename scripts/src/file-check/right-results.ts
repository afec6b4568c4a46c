import type { Outcome } from './outcome.js';

/** Only what is stated is compared. A file is read as the product "desk", and in `currency` if it names none. */
export type RightResult = Omit<Outcome, 'refusal' | 'warnings'> & {
  readonly refusal?: RegExp;
  readonly warnings?: RegExp;
  readonly currency?: string;
};

const DESK = ['Laminate', 'Oak', 'Fixed', 'Electric'];
const NO_ELECTRIC_OAK = { options: DESK, forbidden: ['Oak + Electric'] };
const OAK_FOR_180 = { options: ['Oak'], prices: [[0, 18000]] };

export const RIGHT_RESULTS: Readonly<Record<string, RightResult>> = {
  'category.csv': OAK_FOR_180,
  'computed-price.xlsx': { prices: [[0, 11899]] },
  'dash-price.csv': { counts: [2, 3], warnings: /does not offer "Oak"/ },
  'decimal-amount.yaml': { refusal: /499\.00.*cents/ },
  'dots.csv': NO_ELECTRIC_OAK,
  'flat-equivalences.uvl': { counts: [2 ** 13] },
  'flow-comma.yaml': { refusal: /needs quotes.*\n.*"129,900"/ },
  'footnote.csv': { options: DESK, warnings: /exclude VAT" is a note/ },
  'foreign-tabs.xlsx': { refusal: /"rule_id", "source", "target", but no column "Formula"/ },
  'german.csv': { options: ['Eiche'], prices: [[0, 18050]] },
  'hidden-row.xlsx': { options: ['Laminate', 'Fixed', 'Electric'], warnings: /hidden.*Oak/ },
  'hidden-sheet.xlsx': { options: DESK, warnings: /"Old".*hidden/ },
  'legend.xlsx': NO_ELECTRIC_OAK,
  'letters.csv': NO_ELECTRIC_OAK,
  'list-in-cell.csv': { warnings: /"Red, Green, Blue"/ },
  'merged-grid.xlsx': NO_ELECTRIC_OAK,
  'merged-price.xlsx': { prices: [[0, 0, 9500, 9500, 9500]] },
  'mixed-marks.csv': { refusal: /"1\.250" may be thousands/ },
  'near-miss-product-header.csv': { options: ['Oak', 'Teak'], prices: [[49900, 18000, 26000]] },
  'not-compatible-tab.xlsx': NO_ELECTRIC_OAK,
  'options-by-trim.xlsx': { forbidden: ['Oak + Basic', 'Electric + Basic'] },
  'price-attribute.uvl': { currency: 'EUR', prices: [[0, 200, 150]] },
  'price-words.csv': { prices: [[0, 0, 0, 0, 18000]] },
  'product-column.csv': {
    counts: [3, 2],
    prices: [
      [0, 18000, 9000],
      [0, 2000],
    ],
  },
  'repeated-header.csv': { prices: [[0, 2000, 18000, 26000]] },
  'required-column.csv': { options: ['Oak', 'Ash'], counts: [2] },
  'shopify-style.csv': { currency: 'EUR', counts: [2], variants: 2, prices: [[49900, 18000, 0]] },
  'shown-number.xlsx': { options: ['2.0', '2.5'] },
  'surcharge-column.csv': OAK_FOR_180,
  'tick-and-x.csv': NO_ELECTRIC_OAK,
  'ticks-under-forbid.csv': { warnings: /forbids.*"✓"/ },
  'total-row.xlsx': { options: DESK, warnings: /is a total/ },
  'two-row-header.xlsx': {
    prices: [
      [0, 18000],
      [0, 20000],
    ],
  },
  'unit-price.csv': { ...OAK_FOR_180, warnings: /"Qty"/ },
  'unquoted-thousands.csv': { refusal: /"1,250\.00".*quotes/ },
  'untitled-table.csv': { refusal: /Expected a row "Allow: name"/ },
};
