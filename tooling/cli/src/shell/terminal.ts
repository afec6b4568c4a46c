/** Control characters, and the marks that reorder or break a line. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Users' text must not move the cursor, retitle the window or forge a line. */
export function harmless(line: string): string {
  return line.replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function harmlessLines(text: string): string {
  return text.split('\n').map(harmless).join('\n');
}

let stopProgress: (() => void) | undefined;

function write(stream: NodeJS.WriteStream, lines: readonly string[]): void {
  stopProgress?.();
  if (lines.length > 0) stream.write(`${lines.map(harmless).join('\n')}\n`);
}

/** Results go to standard output. */
export function print(lines: readonly string[]): void {
  write(process.stdout, lines);
}

/** Warnings, errors and questions go to standard error. */
export function tell(lines: readonly string[]): void {
  write(process.stderr, lines);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2).split('\n'));
}

/**
 * A terminal sees at once what is going on, as the work may block timers, and the line goes when it is done.
 * A log gets a line only when the work takes long.
 */
export async function inProgress<Result>(label: string, work: () => Promise<Result>): Promise<Result> {
  const { stderr } = process;
  const start = Date.now();
  const draw = (): void => {
    const seconds = Math.round((Date.now() - start) / 1000);
    const line = `${harmless(label)}...${seconds > 0 ? ` ${seconds} s` : ''}`;
    stderr.write(stderr.isTTY ? `\r\x1b[K${line.slice(0, (stderr.columns || 80) - 1)}` : `${line}\n`);
  };
  stopProgress?.();
  if (stderr.isTTY) draw();
  const timer = setInterval(draw, stderr.isTTY ? 1_000 : 5_000);
  stopProgress = () => {
    clearInterval(timer);
    if (stderr.isTTY) stderr.write('\r\x1b[K');
    stopProgress = undefined;
  };
  return work().finally(() => stopProgress?.());
}
