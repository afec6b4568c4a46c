import { askPython, requirePython } from './engine/python.js';
import {
  BUDGET,
  circuitOf,
  CircuitReasoner,
  modelOf,
  optionsIn,
  randomClicks,
  State,
} from './engine/subject.js';
import { catalogNamed } from './numbers/catalogs.js';
import { type Benchmark, median, timeEach } from './runner/index.js';

/** The peer takes thousands of solutions for one click. */
const CLICKS = Number(process.env.PEER_CLICKS ?? 3);

export const benchmark: Benchmark = {
  title: 'All states of the PC after a click, against Z3',
  onRequest: true,
  run(context) {
    requirePython('z3', 'z3-solver');
    const { path, file } = catalogNamed(context, 'pc-parts');
    const model = modelOf(file);
    const circuit = model && circuitOf(model);
    if (!circuit) throw new Error('The PC does not compile within the budget.');
    const reasoner = new CircuitReasoner(circuit, BUDGET);
    const clicks = randomClicks(circuit).slice(0, CLICKS);
    const names = (file.groups ?? []).flatMap((group) => group.options.map(({ id }) => `${group.id}:${id}`));
    const input = JSON.stringify({
      catalog: path,
      clicks: clicks.map((click) => click.map((option) => names[option])),
    });
    const results = askPython('z3_peer.py', input) as {
      milliseconds: number;
      possible: number;
    }[];
    clicks.forEach((selections, index) => {
      const possible = [State.Selected, State.Implied, State.Available].flatMap((state) =>
        optionsIn(reasoner, selections, state),
      );
      if (possible.length !== results[index]?.possible) throw new Error('Z3 and the circuit disagree.');
    });
    const own = timeEach([clicks, clicks, clicks].flat(), (selections) => reasoner.states(selections));
    context.report({
      name: 'PC: Z3, median',
      value: median(results.map(({ milliseconds }) => milliseconds)),
      unit: 'ms',
      baseline: { name: 'circuit', value: median(own) },
    });
    context.note(
      'Z3 is one incremental instance over classes of equal options. Only its time inside the solver counts.',
    );
  },
};
