import type { Evaluation, Form, Value, Values } from '@configurator/contracts';
import { folded } from '@configurator/catalog-files/parsing/names.js';
import { tell } from '../shell/terminal.js';
import type { Dialogue } from './dialogue.js';

type Input = Form['inputs'][number];

function hint(input: Input): string {
  if (input.kind === 'text') return `up to ${input.maxLength} characters`;
  if (input.kind === 'number') return `${input.min} to ${input.max}${input.unit ? ` ${input.unit}` : ''}`;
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

/** Asks for each input that the selections show, until the service accepts its value. */
export async function askInputs(
  form: Form,
  dialogue: Dialogue,
  evaluate: (inputs: Values) => Promise<Evaluation>,
): Promise<Values> {
  let values: Values = {};
  const { inputStates } = await evaluate(values);
  for (const input of form.inputs.filter(({ id }) => inputStates?.[id]?.visible))
    for (;;) {
      const answer = await dialogue.ask(
        `${input.name} (${hint(input)}${input.required ? '' : '; optional'}):`,
      );
      if (answer === undefined) return values;
      const tried = answer === '' ? values : { ...values, [input.id]: valueOf(input, answer) };
      const violation = (await evaluate(tried)).inputStates?.[input.id]?.violation;
      if (violation) tell([violation.message]);
      else {
        values = tried;
        break;
      }
    }
  return values;
}
