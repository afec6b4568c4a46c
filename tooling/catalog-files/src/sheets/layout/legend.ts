import { folded } from '../../parsing/names.js';
import type { MarkMeaning } from '../../parsing/reading.js';
import type { Row } from '../cells/row.js';

/** What a file says of its marks. A mark whose explanation is not understood has no meaning. */
export type Legend = Map<string, MarkMeaning | undefined>;

/** The subject of a question about empty cells. */
export const BLANK = '(empty)';
const LEGEND_TITLE = /^(legend|key|legende|légende|leyenda|zeichenerklärung)\b\s*:?\s*/i;

const NEGATION = /\b(not|no|non|nicht|kein|pas|ne)\b|n't/;
const AGAINST =
  /^n\/?a$|\b(un|in)(avail|compat|kompat|dispon|verträg|zuläss|valid|terdit)|forbid|exclu(d|sion|s\b|id)|confli|clash|verbot|ausschl|ausgeschl|prohib|disallow|impossib/;
const FOR =
  /avail|[ck]ompat|allow|permit|valid|possib|\bfits?\b|offered|verfügbar|lieferbar|erhältlich|erlaubt|zulässig|möglich|verträglich|kombinierbar|dispon|autoris|\bok\b/;
const STANDARD = /standard|\bstd\b|s[eé]rie|included|inclus|incluid|inklusiv/;
const OPTIONAL = /op[tc]ion|extra|aufpreis|sonderausstattung|wahlweise|no charge|no cost/;

/** Whether words such as "Not compatible" speak for or against what is marked. Undefined if they do neither. */
export function wordsAllow(words: string): boolean | undefined {
  const text = folded(words.replace(/([a-z])([A-Z])/g, '$1 $2')).replaceAll('_', ' ');
  if (AGAINST.test(text))
    return NEGATION.test(text) || FOR.test(text.replace(/\S+/g, (word) => (AGAINST.test(word) ? '' : word)))
      ? undefined
      : false;
  return FOR.test(text) ? !NEGATION.test(text) : undefined;
}

function meaningOf(words: string): MarkMeaning | undefined {
  const text = folded(words);
  const allows = wordsAllow(text);
  if (allows === false || /^(no|nein|non)$/.test(text)) return 'unavailable';
  if (OPTIONAL.test(text)) return 'optional';
  if (STANDARD.test(text) && !NEGATION.test(text)) return 'standard';
  return allows || /^(yes|ja|oui|sí)$/.test(text) ? 'optional' : undefined;
}

export function markKey(mark: string): string {
  const text = folded(mark)
    .replaceAll('\ufe0f', '')
    .replace(/^["“](.*)["”]$/, '$1');
  if (/^\(?(|blank|empty|leer|vide|vacío)\)?$/.test(text)) return BLANK;
  return text.replace(/^[-–—−]+$/, '-').replace('×', 'x');
}

const ENTRY = /(?:^|[\s,;|])(\S{1,3}|\(?(?:blank|empty|leer|vide|vacío)\)?)\s*(?:=|:\s)\s*/i;

function entriesIn(row: Row, isExpected: boolean): [string, string][] {
  const texts = row.texts.map((text) => text.replace(LEGEND_TITLE, '')).filter(Boolean);
  const [before, ...pieces] = texts.join('; ').slice(0, 1_000).split(ENTRY);
  if (before === '')
    return pieces.flatMap((mark, at): [string, string][] =>
      at % 2 === 0 ? [[mark, (pieces[at + 1] ?? '').replace(/[\s,;|]+$/, '')]] : [],
    );
  // A mark and its meaning in two cells, or with only a space between them.
  const [, mark, words] = /^([^\s;]{1,3});? (?:[-–] )?([^;]{4,})$/.exec(texts.join('; ')) ?? [];
  return mark && words && (isExpected || /^[^\p{L}\p{N}*]+$/u.test(mark)) ? [[mark, words]] : [];
}

/** Takes the rows of a legend out of a sheet. */
export function withoutLegend(name: string, rows: readonly Row[], legend: Legend): Row[] {
  const isLegendTab = LEGEND_TITLE.test(name);
  let isExpected = isLegendTab;
  return rows.filter((row, at) => {
    const first = row.glance(row.filled[0]);
    const isTitled = LEGEND_TITLE.test(first);
    const entries =
      isExpected || isTitled || /^\S{1,7}\s*[=:]|^[^\p{L}\p{N}]/u.test(first)
        ? entriesIn(row, isExpected || isTitled)
        : [];
    const meanings = entries.map(([mark, words]) => [markKey(mark), meaningOf(words)] as const);
    const next = rows[at + 1];
    const isHeading =
      isTitled &&
      row.texts.join('').replace(LEGEND_TITLE, '') === '' &&
      next &&
      entriesIn(next, true).some(([, words]) => meaningOf(words));
    const isLegend = isHeading === true || meanings.some(([, meaning]) => meaning ?? isExpected);
    for (const [mark, meaning] of isLegend ? meanings : []) legend.set(mark, meaning);
    isExpected = isLegend || isLegendTab;
    return !isLegend;
  });
}
