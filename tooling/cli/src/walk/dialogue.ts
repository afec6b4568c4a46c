import { createInterface } from 'node:readline';
import { harmless } from '../shell/terminal.js';

/** Questions go to standard error and answers come from standard input, typed or piped. */
export class Dialogue {
  private readonly reader = createInterface({
    input: process.stdin,
    output: process.stderr,
    terminal: process.stdin.isTTY && process.stderr.isTTY,
  });
  private readonly answers = this.reader[Symbol.asyncIterator]();
  private isClosed = false;

  constructor() {
    this.reader
      .on('close', () => (this.isClosed = true))
      .on('SIGINT', () => process.kill(process.pid, 'SIGINT'));
  }

  /** Undefined once there are no more answers. */
  async ask(question: string): Promise<string | undefined> {
    this.reader.setPrompt(`${harmless(question)} `);
    if (this.isClosed) process.stderr.write(this.reader.getPrompt());
    else this.reader.prompt();
    const answer = await this.answers.next();
    const text = answer.done ? undefined : answer.value.trim();
    if (text === undefined || !process.stdin.isTTY) process.stderr.write(`${harmless(text ?? '')}\n`);
    return text;
  }

  async agrees(question: string): Promise<boolean> {
    return /^y(es)?$/i.test((await this.ask(`${question} [y/N]`)) ?? '');
  }

  close(): void {
    this.reader.close();
  }
}
