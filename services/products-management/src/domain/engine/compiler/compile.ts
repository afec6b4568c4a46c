/** From a model to its circuit, step by step. */
import type { Circuit } from '../circuit/circuit.js';
import type { Model } from '../model.js';
import { lower } from '../network/lower.js';
import type { Network } from '../network/network.js';
import type { CompileBudget, OverBudget } from '../reasoner.js';
import { Meter, within } from '../support/meter.js';
import { Compiler } from './compiler.js';
import { Gates, NEVER } from './gates.js';
import { layOut } from './layout.js';
import { leafGates } from './leaves.js';
import { offshootsOf } from './offshoots.js';
import { decisionOrder } from './order.js';
import { piecesOf } from './pieces.js';
import { Residual } from './residual.js';
import { copyPieces, type EarlierCircuit } from './reuse.js';
import { simplifiedClauses } from './simplify.js';
import { classesOf } from './twins.js';
import { withNarrowClauses } from './wide-clauses.js';

/** What has not changed since an `earlier` circuit, of any model, is copied from it. */
export function compile(model: Model, budget: CompileBudget, earlier?: EarlierCircuit): Circuit | OverBudget {
  const meter = new Meter(budget, budget.bytes);
  return within(
    () => circuitOf(lower(model, 'compiling', meter), earlier, meter),
    (overBudget) => ({ overBudget }),
  );
}

function circuitOf(lowered: Network, earlier: EarlierCircuit | undefined, meter: Meter): Circuit {
  const network = withNarrowClauses(lowered, simplifiedClauses(lowered, meter), meter);
  const classes = classesOf(network, meter);
  const residual = new Residual(network, meter);
  if (!residual.start(classes.spare)) {
    const gates = new Gates(network, new Int32Array(network.firstValue.length), meter);
    return layOut(lowered, gates, NEVER, new Map(), meter);
  }

  const pieces = piecesOf(network, classes, meter);
  const unchanged = pieces.filter(({ signature }) => earlier?.pieces.has(signature));
  const copied = new Set(unchanged.flatMap(({ variables }) => variables));
  const constraints = residual.suspendAround(copied);
  const scopes = residual.scopes();
  const order = decisionOrder(network, residual, scopes, meter);
  const variables = order.variables.filter((variable) => !copied.has(variable));

  const gates = new Gates(network, order.places, meter);
  const compiler = new Compiler(network, leafGates(network, classes.twins, gates), residual, gates, meter);
  const { trunk, offshoots } = offshootsOf({ variables, constraints }, scopes, residual.domains.sizes, meter);
  residual.suspend(constraints);
  for (const offshoot of offshoots) compiler.graft(offshoot);
  residual.resume(trunk.constraints);
  const fresh = compiler.run(trunk);
  if (fresh === NEVER) return layOut(lowered, gates, NEVER, new Map(), meter);

  const copies = earlier ? copyPieces(unchanged, earlier, network, gates, meter) : [];
  const signed = new Map(pieces.map((piece) => [piece.signature, piece.variables]));
  return layOut(lowered, gates, gates.all([fresh, ...copies]), signed, meter);
}
