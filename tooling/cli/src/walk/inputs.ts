import type { Form, Value } from '@configurator/contracts';
import { folded } from '@configurator/catalog-files/parsing/names.js';
import { tell } from '../shell/terminal.js';
import type { Basket, Suggesting } from './basket.js';
import type { Dialogue } from './dialogue.js';
import { ranges } from './screens.js';

type Input = Form['inputs'][number];

const NONE = '-';

export function valueText(input: Input, value: Value): string {
  if (input.kind === 'number') return [value, input.unit].join(' ').trim();
  if (input.kind === 'text') return String(value);
  return [value]
    .flat()
    .map((each) => input.values.find(({ id }) => id === each)?.name ?? each)
    .join(', ');
}

function hint(input: Input, allowed: number[][] | undefined): string {
  if (input.kind === 'text') return `up to ${input.maxLength} characters`;
  if (input.kind === 'number') {
    const range = allowed ? ranges(allowed) : `${input.min} to ${input.max}`;
    return [range, input.unit, input.step !== undefined && input.step !== 1 && `in steps of ${input.step}`]
      .filter(Boolean)
      .join(' ');
  }
  return `${input.multiple ? 'any' : 'one'} of ${input.values.map(({ name }) => name).join(', ')}`;
}

/** What cannot be read is passed on as it is, for the service to say what is wrong with it. */
function valueOf(input: Input, answer: string): Value {
  if (input.kind === 'text') return answer;
  if (input.kind === 'number')
    return /^-?\d+(\.\d+|,\d{1,2})?$/.test(answer) ? Number(answer.replace(',', '.')) : answer;
  const idOf = (text: string): string | undefined =>
    input.values.find(({ id, name }) => [id, name].map(folded).includes(folded(text)))?.id;
  if (!input.multiple) return idOf(answer) ?? answer;
  const ids = (idOf(answer) ? [answer] : answer.split(',')).map(idOf);
  return ids.every((id) => id !== undefined) ? ids : answer;
}

function questionFor(input: Input, { suggestion, inputStates }: Suggesting): string {
  const allowed = inputStates?.[input.id]?.allowed ?? suggestion.inputStates?.[input.id]?.allowed;
  const preset = suggestion.assumed?.includes(input.id) ? undefined : suggestion.inputs[input.id];
  const blank =
    preset === undefined ? !input.required && 'optional' : `Enter for ${valueText(input, preset)}`;
  const none = preset !== undefined && !input.required && `${NONE} for none`;
  return `${input.name} (${[hint(input, allowed), blank, none].filter(Boolean).join('; ')}):`;
}

/** False once there are no more answers. */
async function askUntilAccepted(
  input: Input,
  question: string,
  basket: Basket,
  dialogue: Dialogue,
): Promise<boolean> {
  for (;;) {
    const answer = await dialogue.ask(question);
    if (answer === undefined) return false;
    const value = answer === NONE && input.default !== undefined ? '' : valueOf(input, answer);
    const inputs = { ...basket.choices.inputs, ...(answer !== '' && { [input.id]: value }) };
    const { suggestion, conflict } = await basket.try({ inputs });
    const objection = conflict ?? suggestion?.inputStates?.[input.id]?.violation;
    if (!objection) {
      basket.change({ inputs });
      return true;
    }
    tell([objection.message]);
  }
}

/** Asks for each input that the suggestion shows. A number can change the suggestion, and so what is shown next. */
export async function askInputs(form: Form, basket: Basket, dialogue: Dialogue): Promise<void> {
  const asked = new Set<Input>();
  for (;;) {
    const evaluation = await basket.evaluate();
    const input = form.inputs.find(
      (each) => !asked.has(each) && evaluation.suggestion.inputStates?.[each.id]?.visible,
    );
    if (!input || !(await askUntilAccepted(input, questionFor(input, evaluation), basket, dialogue))) return;
    asked.add(input);
  }
}
