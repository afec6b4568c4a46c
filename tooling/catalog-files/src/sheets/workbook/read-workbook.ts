import { strFromU8, unzipSync } from 'fflate';
import { fail, FileError, listed, type Remarks } from '../../parsing/faults.js';
import type { Sheet } from '../cells/row.js';
import { readStyles } from './styles.js';
import { visibleRows } from './visible-rows.js';
import { readStrings, readWorksheet, type Shared } from './worksheet.js';
import { elementsNamed, isSet } from './xml.js';

const MOST_UNPACKED_BYTES = 128 * 1024 * 1024;
/** A larger part is unpacked only when it is read, as an earlier tab may have used up the cells. */
const SMALL_PART_BYTES = 1024 * 1024;
/** With content, on all visible tabs together. */
const MOST_CELLS = 2_000_000;

interface Link {
  readonly id?: string;
  readonly type: string;
  readonly path: string;
}

/** The XML files in a workbook, and the links between them. */
class Parts {
  private readonly files = new Map<string, Uint8Array>();
  private readonly stillPacked = new Set<string>();

  constructor(
    file: string,
    private readonly bytes: Uint8Array,
  ) {
    const { stillPacked } = this;
    let size = 0;
    // The first pass unpacks nothing, so that a file which is too large is refused at once.
    const isXml = ({ name }: { name: string }): boolean => /\.(xml|rels)$/i.test(name);
    unzipSync(bytes, {
      filter(entry) {
        size += isXml(entry) ? entry.originalSize : 0;
        if (isXml(entry) && entry.originalSize > SMALL_PART_BYTES) stillPacked.add(entry.name.toLowerCase());
        return false;
      },
    });
    if (size > MOST_UNPACKED_BYTES)
      fail({ file }, 'The workbook is too large once unpacked. Split it, or save it as CSV.');
    this.unpack((entry) => isXml(entry) && !stillPacked.has(entry.name.toLowerCase()));
  }

  private unpack(filter: (entry: { name: string }) => boolean): void {
    for (const [name, part] of Object.entries(unzipSync(this.bytes, { filter })))
      this.files.set(name.toLowerCase(), part);
  }

  text(path: string | undefined): string {
    const key = path?.toLowerCase() ?? '';
    if (this.stillPacked.delete(key)) this.unpack(({ name }) => name.toLowerCase() === key);
    return strFromU8(this.files.get(key) ?? new Uint8Array());
  }

  linksOf(path: string): Link[] {
    return elementsNamed(this.text(path.replace(/[^/]*$/, '_rels/$&.rels')), 'Relationship').map(
      ({ Id, Type = '', Target = '' }) => ({
        id: Id,
        type: Type.slice(Type.lastIndexOf('/') + 1),
        path: new URL(Target, `file:///${path}`).pathname.slice(1),
      }),
    );
  }
}

function cellsIn(xml: string): number {
  const ends = /<\/(?:\w+:)?c>/g;
  let count = 0;
  while (ends.test(xml)) count++;
  return count;
}

function readTabs(file: string, parts: Parts, remarks: Remarks): Sheet[] {
  const path = parts.linksOf('').find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const [book, links] = [parts.text(path), parts.linksOf(path)];
  const all = elementsNamed(book, 'sheet');
  if (all.length === 0) fail({ file }, 'This is no XLSX workbook. Save it as XLSX or CSV.');
  let cells = 0;
  const spend = (more: number): void => {
    cells += Math.max(0, more);
    if (cells > MOST_CELLS)
      fail(
        { file },
        `The workbook has more than ${MOST_CELLS.toLocaleString('en')} cells. Split it, or save it as CSV.`,
      );
  };
  const tabs = all.flatMap(({ name = '', state = 'visible', id }) => {
    if (state !== 'visible') remarks.warn({ file, sheet: name }, 'This tab is hidden, and was skipped.');
    const link = links.find((each) => each.id === id);
    const xml = parts.text(link?.path);
    if (!link || xml === '') throw new Error(`The tab ${name} is missing.`);
    if (state !== 'visible') return [];
    spend(Math.max(cellsIn(xml), xml.length / (MOST_UNPACKED_BYTES / MOST_CELLS)));
    return { name, xml, path: link.path };
  });
  const linked = (type: string, from = links): string =>
    parts.text(from.find((link) => link.type === type)?.path);
  const shared: Shared = {
    strings: readStrings(linked('sharedStrings')),
    styles: readStyles(linked('styles')),
    countsFrom1904: isSet(elementsNamed(book, 'workbookPr')[0]?.date1904),
  };
  return tabs.map(({ name, xml, path }) => {
    const place = { file, sheet: name };
    const comments = elementsNamed(linked('comments', parts.linksOf(path)), 'comment').map(
      ({ ref = '' }) => ref,
    );
    if (comments.length > 0) remarks.warn(place, `The comments on cells were not read: ${listed(comments)}.`);
    return { name, place, rows: visibleRows(readWorksheet(xml, shared), place, remarks, spend) };
  });
}

/** Reads a workbook as it is shown. */
export function readWorkbook(file: string, bytes: Uint8Array, remarks: Remarks): Sheet[] {
  try {
    return readTabs(file, new Parts(file, bytes), remarks);
  } catch (error) {
    if (error instanceof FileError) throw error;
    return fail({ file }, 'The workbook is damaged. Open it in a spreadsheet and save it again.');
  }
}
