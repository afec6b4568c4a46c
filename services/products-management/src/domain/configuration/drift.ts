// How a draft that still works differs from what the shopper last saw of it.
import type { Configurator } from '../configurator/configurator.js';
import type { Evaluated, SeenContents } from './draft.js';
import { namer } from './last-seen.js';
import type { Notice } from './notices.js';
import { isDecided, totalOf } from './shown.js';

type Comparison = (draft: SeenContents, configurator: Configurator, today: Evaluated) => Notice[];

const reopened: Comparison = ({ lastSeen }, { messages, productName: product }, { evaluation }) =>
  lastSeen.complete && !isDecided(evaluation)
    ? [{ code: 'RULES_CHANGED', message: messages.text('notice.needsChoice', { product }) }]
    : [];

const otherOptions: Comparison = (draft, configurator, { shown }) => {
  const { filledIn } = draft.lastSeen;
  if (!filledIn) return [];
  const [before, now] = [new Set(filledIn.options.map(([option]) => option)), new Set(shown.options)];
  const added = shown.options.filter((option) => !before.has(option) && !draft.selections.has(option));
  const removed = [...before].filter((option) => !now.has(option));
  if (added.length + removed.length === 0) return [];

  const { messages } = configurator;
  const nameOf = namer(configurator, draft);
  const names = {
    added: messages.list(added.map(nameOf), 'and'),
    removed: messages.list(removed.map(nameOf), 'and'),
  };
  const oneWay = added.length > 0 ? 'notice.added' : 'notice.removed';
  const message = messages.text(added.length > 0 && removed.length > 0 ? 'notice.replaced' : oneWay, names);
  return [{ code: 'IMPLIED_CHANGED', message, added, removed }];
};

const otherQuantities: Comparison = (draft, configurator, { shown }) => {
  const seen = { ...draft.lastSeen.filledIn?.quantities, ...draft.quantities };
  return shown.options.flatMap((option) => {
    const [before, after = 1] = [seen[option], shown.quantities[option]];
    if (before === undefined || before === after) return [];
    const values = { option: configurator.name(option), before, after };
    return [
      { code: 'QUANTITY_CHANGED', message: configurator.messages.text('notice.quantity', values), option },
    ];
  });
};

const otherDefaults: Comparison = ({ lastSeen: { filledIn }, inputs }, configurator, { shown }) => {
  if (!filledIn) return [];
  const [before, now] = [new Map(Object.entries(filledIn.inputs)), new Map(Object.entries(shown.inputs))];
  return [...new Set([...before.keys(), ...now.keys()])].flatMap((input) => {
    const [offered, value] = [configurator.input(input), now.get(input)];
    if (!offered || Object.hasOwn(inputs, input) || String(before.get(input)) === String(value)) return [];
    const { messages } = configurator;
    const message =
      value === undefined
        ? messages.text('notice.inputBlank', { input: offered.name })
        : messages.text('notice.inputValue', { input: offered.name, value: offered.text(value) });
    return [{ code: 'INPUT_CHANGED', message, input }];
  });
};

const otherPrice: Comparison = ({ lastSeen }, { messages }, { evaluation }) => {
  const [before, after] = [lastSeen.total, totalOf(evaluation)];
  if (before === undefined || after === undefined || before === after) return [];
  const message = messages.text(after > before ? 'notice.priceUp' : 'notice.priceDown');
  return [{ code: 'PRICE_CHANGED', message, before, after }];
};

/** The next change of the draft ends these notices, so its reply has to carry them. */
export const driftOf: Comparison = (draft, configurator, today) =>
  today.evaluation.summary.consistent
    ? [reopened, otherOptions, otherQuantities, otherDefaults, otherPrice].flatMap((compare) =>
        compare(draft, configurator, today),
      )
    : [];
