import { expect, it } from '@jest/globals';
import { processorClock } from './processor-clock.js';

it('counts neither a pause nor the work of other threads', () => {
  const time = { wall: 500, processor: 70 };
  const now = processorClock({ wall: () => time.wall, processor: () => time.processor });
  const after = (wall: number, processor: number) => {
    time.wall += wall;
    time.processor += processor;
    return now();
  };
  expect([after(100, 100), after(60_000, 0), after(100, 25), after(100, 400)]).toEqual([100, 100, 125, 225]);
});
