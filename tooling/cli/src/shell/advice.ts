import { type Question, type Remark, remarkText } from '@configurator/catalog-files/parsing/faults.js';

function flagsFor({ setting, subjects = [], choices = [] }: Question): string {
  const [subject = '', another] = subjects;
  const each = (flag: string): string =>
    choices.map((choice) => `${flag} "${subject}=${choice}"`).join(' or ');
  switch (setting) {
    case 'map':
      return `--map "${another === undefined ? subject : 'its header'}=${choices[0] ?? '#'}"`;
    case 'tables':
      return each('--table');
    case 'marks':
      return each('--mark');
    case 'decimal':
      return '--decimal point or --decimal comma';
    default:
      return `--${setting}, as in --${setting} ${choices[0] ?? 'desk'}`;
  }
}

/** A remark, followed by the flag that answers its question. */
export function advisedText(remark: Remark): string {
  return remarkText(remark) + (remark.question ? ` Use ${flagsFor(remark.question)}.` : '');
}
