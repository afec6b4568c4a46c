import { execFileSync } from 'node:child_process';

/** The help of a command and of every command under it, by their full names. */
export function helpOf(program: string, words: string[] = []): Record<string, string> {
  const text = execFileSync(process.execPath, [program, ...words, '--help'], { encoding: 'utf8' });
  const listed = /^Commands:\n(.*?)(?:\n\n|$(?!\n))/ms.exec(text)?.[1].match(/(?<=^ {2})[a-z][\w-]*/gm) ?? [];
  return Object.assign(
    { [['configurator', ...words].join(' ')]: text },
    ...listed.filter((name) => name !== 'help').map((name) => helpOf(program, [...words, name])),
  );
}
