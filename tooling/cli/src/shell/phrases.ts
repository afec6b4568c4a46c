export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function someOf(texts: readonly string[], most = 10): string {
  return texts.slice(0, most).join(', ') + (texts.length > most ? ` and ${texts.length - most} more` : '');
}

/** The first lines of a long list, and where to find the others. */
export function firstLines(lines: readonly string[], most = 50): string[] {
  if (lines.length <= most) return [...lines];
  return [...lines.slice(0, most), `  ... and ${lines.length - most} more, which --json lists.`];
}

export function countText(count: string | undefined): string {
  if (count === undefined) return 'an unknown number of';
  if (count.length <= 24) return BigInt(count).toLocaleString('en');
  return `${count.charAt(0)}.${count.slice(1, 4)}e${count.length - 1}`;
}
