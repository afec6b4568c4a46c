import { expect, it } from '@jest/globals';
import { Familiar } from './familiar.js';

it('gives equal costs and withheld options one identity, and leaves the rest of a question as it is', () => {
  const familiar = new Familiar();
  const question = (amount: number, declined: number[]) => [
    [1],
    { options: Float64Array.of(amount), conditions: new Float64Array(0) },
    { withheld: [3, 4], declined },
  ];
  const questions = [question(5, [7]), question(6, []), question(5, [8])];
  const [first, second, third] = questions.map((each) => familiar.parameters(each));
  expect([first, second, third]).toEqual(questions);
  expect(third![1]).toBe(first![1]);
  expect(third![2].withheld).toBe(first![2].withheld);
});
