import { type Question, type Remark, remarkText } from '@configurator/catalog-files/parsing/faults.js';

function flagsFor({ setting, subjects = [], choices = [], missing }: Question): string {
  const [subject = '', another] = subjects;
  const each = (flag: string): string =>
    choices.map((choice) => `${flag} "${subject}=${choice}"`).join(' or ');
  switch (setting) {
    case 'map':
      return `--map "${another === undefined ? subject : '<header>'}=${missing ?? (choices[0] === '#' ? '#' : '<column>')}"`;
    case 'tables':
      return each('--table');
    case 'marks':
      return each('--mark');
    case 'decimal':
      return '--decimal point or --decimal comma';
    default:
      return `--${setting}${choices[0] ? `, such as ${choices[0]}` : ''}`;
  }
}

/** A remark, followed by the flag that answers its question. */
export function advisedText(remark: Remark): string {
  return remarkText(remark) + (remark.question ? ` To settle it: ${flagsFor(remark.question)}` : '');
}
