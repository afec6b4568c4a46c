import type { CatalogFile } from '@configurator/contracts';
import { Selections } from '@configurator/shared-kernel';
import { AnswerWriter } from '../../../../services/products-management/src/infrastructure/http/answer-writer.js';
import { choicesOf, configuratorOf } from '../engine/evaluations.js';
import { seededPicker } from '../engine/subject.js';

const SHOPPERS = 40;
const MOVES_EACH = 8;

type Choices = ReturnType<typeof choicesOf>;

/** Gives a function that evaluates every move of some shoppers, up to the reply's text, and tells the time for one. */
export async function evaluating(file: CatalogFile): Promise<() => Promise<number>> {
  const configurator = configuratorOf(file);
  const { optionIndex, steppedInputs } = configurator.resolved;
  const pick = seededPicker();
  const questions: Choices[] = [];
  for (let shopper = 0; shopper < SHOPPERS; shopper++) {
    let choices = choicesOf([]);
    for (let move = 0; move < MOVES_EACH; move++) {
      const evaluation = await configurator.evaluate(choices);
      const input = move % 2 === 1 ? pick([...steppedInputs.keys()]) : undefined;
      const [from, to] = (input && evaluation.summary.inputStates?.[input]?.allowed?.[0]) || [];
      const option = pick(
        optionIndex.options.filter(({ identity }) => evaluation.stateOf(identity) === 'available'),
      );
      if (input && from !== undefined && to !== undefined) {
        const value = pick(
          Array.from({ length: Math.floor(to - from) + 1 }, (_, index) => Math.ceil(from) + index),
        );
        choices = { ...choices, inputs: { ...choices.inputs, [input]: Math.min(value ?? to, to) } };
      } else if (option) {
        choices = {
          ...choices,
          selections: Selections.of(choices.selections).with(option.identity, option.group).options,
        };
      }
      questions.push(choices);
    }
  }
  const writer = new AnswerWriter();
  return async () => {
    const start = performance.now();
    for (const choices of questions) {
      const evaluation = await configurator.evaluate(choices);
      Buffer.byteLength(writer.withOptions(evaluation.summary, evaluation));
    }
    return (performance.now() - start) / questions.length;
  };
}
