import type { Offer } from './offers.js';

const MOST_ARGUMENTS = 4;

/** Arguments go by position, so only their number is promised. */
function argumentCounts(help: string): string[] {
  const usage = help.split('\n')[0].replace(/\[(options|command)\]/g, '');
  const least = usage.match(/</g)?.length ?? 0;
  const most = usage.includes('...') ? MOST_ARGUMENTS : (usage.match(/[<[]/g)?.length ?? 0);
  return Array.from({ length: most - least + 1 }, (_, more) => `with ${least + more} arguments`);
}

function choicesIn(entry: string): string[] {
  return /choices: ((?:"[^"]*"(?:, )?)+)/.exec(entry)?.[1].match(/"[^"]*"/g) ?? [];
}

function flagUses(entry: string): string[] {
  const [, names, value] = /^((?:-[\w-]+(?:, )?)+)(?: ([<[]))?/.exec(entry)!;
  const variable = /env: (\w+)/.exec(entry)?.[1];
  return names
    .split(', ')
    .flatMap((flag) => [
      ...(value === '<' ? [] : [flag]),
      ...(value === undefined ? [] : [`${flag} <value>`]),
      ...(value !== undefined && choicesIn(entry).length === 0 ? [`${flag} <any value>`] : []),
      ...choicesIn(entry).map((choice) => `${flag} ${choice}`),
      ...(variable === undefined ? [] : [`${flag} from ${variable}`]),
    ]);
}

/** The entries under every heading, each on one line again. */
function entriesOf(help: string): string[] {
  return help.replace(/\n {3,}/g, ' ').match(/(?<=^ {2})\S.*/gm) ?? [];
}

export function commandOffers(command: string, help: string): Offer[] {
  const uses = entriesOf(help).flatMap((entry) => {
    if (entry.startsWith('-')) return flagUses(entry);
    if (/^\d+ {2}/.test(entry)) return [`exit code ${parseInt(entry)}`];
    return choicesIn(entry).map((choice) => `argument ${choice}`);
  });
  return [...argumentCounts(help), ...uses].map((use) => ({ name: `${command} ${use}` }));
}
