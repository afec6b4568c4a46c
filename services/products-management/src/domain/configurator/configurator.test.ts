import { type CatalogFileInput, catalogFileSchema } from '@configurator/contracts';
import { describe, expect, it } from '@jest/globals';
import { State } from '../engine/index.js';
import { analyse } from '../analysis/analysis.js';
import { Checkup } from '../analysis/checkup.js';
import { impactOf } from '../analysis/impact.js';
import { choices, evaluation, configuratorOf } from './testing/configurators.js';

function server(change: (file: ReturnType<typeof catalogFileSchema.parse>) => void = () => undefined) {
  const written: CatalogFileInput = {
    format: 1,
    groups: [
      {
        id: 'os',
        name: 'Operating system',
        min: 1,
        translations: { de: { name: 'Betriebssystem' } },
        options: [
          { id: 'windows', name: 'Windows' },
          { id: 'linux', name: 'Linux' },
        ],
      },
      {
        id: 'database',
        name: 'Database',
        options: [
          { id: 'mysql', name: 'MySQL', requires: [{ anyOf: ['os:windows', 'os:linux'] }] },
          { id: 'mssql', name: 'MS-SQL', requires: [{ anyOf: ['os:windows'] }] },
        ],
      },
      {
        id: 'extras',
        name: 'Extras',
        max: 2,
        options: [
          { id: 'backup', name: 'Nightly backup', translations: { de: { name: 'Sicherung' } } },
          { id: 'rdp', name: 'Remote desktop', excludes: ['os:linux'] },
          { id: 'tape', name: 'Tape', retired: true },
        ],
      },
      { id: 'rack', name: 'Rack', options: [{ id: 'tall', name: 'Tall rack' }] },
    ],
    rules: [
      {
        id: 'backed-up',
        message: 'A database needs backups.',
        translations: { de: { message: 'Bitte sichern.' } },
        assert: { if: 'database:*', then: 'extras:backup' },
      },
      { id: 'racked', assert: { if: 'rack:tall', then: 'os:linux' } },
    ],
    products: [
      {
        id: 'server',
        name: 'Server',
        offers: [{ group: 'os', default: ['linux'] }, { group: 'database' }, { group: 'extras' }],
        inputs: [
          { id: 'cable', name: 'Cable', kind: 'number', min: 0, max: 5, step: 0.005, unit: 'm' },
          {
            id: 'constructor',
            name: 'Label',
            kind: 'text',
            maxLength: 3,
            required: true,
            when: 'extras:rdp',
          },
        ],
        prices: [
          {
            currency: 'EUR',
            base: 4900,
            options: { 'os:windows': 1500, 'extras:backup': 500 },
            inputs: { cable: { perUnit: 100 }, constructor: { amount: 200, perUnit: 10 } },
          },
        ],
      },
    ],
    variants: [
      {
        product: 'server',
        id: 'web',
        name: 'Web',
        sku: 'WEB-1',
        selections: ['os:linux', 'database:mysql', 'extras:backup'],
      },
    ],
  };
  const file = catalogFileSchema.parse(written);
  change(file);
  return file;
}

const codesOf = (selections: string[], inputs = {}) =>
  configuratorOf(server())
    .validate(choices(selections, { inputs }))
    .violations.map(({ code }) => code);

describe('validate', () => {
  it('lists every violation, with its ids', () => {
    const selections = ['rack:tall', 'database:mssql', 'database:mysql', 'extras:tape'];
    expect(configuratorOf(server()).validate(choices(selections)).violations).toEqual([
      { code: 'UNEXPECTED_OPTION', message: 'Server does not offer "rack:tall".', option: 'rack:tall' },
      {
        code: 'TOO_MANY_SELECTIONS',
        message: 'Database takes at most one choice.',
        group: 'database',
        options: ['database:mysql', 'database:mssql'],
      },
      {
        code: 'OPTION_DEPENDENCIES_MISSING',
        message: 'MySQL needs Windows or Linux.',
        option: 'database:mysql',
        options: ['os:windows', 'os:linux'],
      },
      {
        code: 'OPTION_DEPENDENCIES_MISSING',
        message: 'MS-SQL needs Windows.',
        option: 'database:mssql',
        options: ['os:windows'],
      },
      { code: 'OPTION_RETIRED', message: 'Tape is no longer available.', option: 'extras:tape' },
      { code: 'RULE_VIOLATED', message: 'A database needs backups.', rule: 'backed-up' },
      { code: 'TOO_FEW_SELECTIONS', message: 'Operating system needs a choice.', group: 'os' },
    ]);
  });

  it('counts a repeated selection once, and an exclusion written on both sides once', () => {
    expect(codesOf(['os:linux', 'os:linux'])).toEqual([]);
    const configurator = configuratorOf(
      server((file) => (file.groups![0]!.options[1]!.excludes = ['extras:rdp'])),
    );
    const { violations } = configurator.validate(
      choices(['os:linux', 'extras:rdp'], { inputs: { constructor: 'a' } }),
    );
    expect(violations.map(({ code }) => code)).toEqual(['OPTIONS_EXCLUDED']);
  });

  it('checks inputs only where they appear', () => {
    const remote = ['os:windows', 'extras:rdp'];
    expect(codesOf(remote)).toEqual(['INPUT_MISSING']);
    expect(codesOf(remote, { constructor: '  ' })).toEqual(['INPUT_MISSING']);
    expect(codesOf(remote, { constructor: 'long', cable: 6 })).toEqual(['INPUT_INVALID', 'INPUT_INVALID']);
    expect(codesOf(remote, { constructor: '👩‍👩‍👧\r\né', cable: 0.3 })).toEqual([]);
    expect(codesOf(['os:linux'], { constructor: 'a', other: 1 })).toEqual([
      'UNEXPECTED_INPUT',
      'UNEXPECTED_INPUT',
    ]);
  });

  it('prices inputs exactly, with a half rounded away from zero', () => {
    const inputs = { cable: 1.005, constructor: 'a👍' };
    const { price } = configuratorOf(server()).validate(choices(['extras:rdp', 'os:windows'], { inputs }));
    expect(price?.lines.map(({ kind, amount }) => [kind, amount])).toEqual([
      ['base', 4900],
      ['option', 1500],
      ['input', 101],
      ['input', 220],
    ]);
    expect(price).toMatchObject({ total: 6721, from: 6721 });
  });
});

describe('reasons', () => {
  const why = async (file: CatalogFileInput, selections: string[], option: string) =>
    (await configuratorOf(file).explain(choices(selections), option)).message;

  it('read as sentences', async () => {
    expect(await why(server(), ['extras:backup', 'os:linux'], 'database:mssql')).toBe(
      'MS-SQL needs Windows, and you chose Linux.',
    );
    expect(await why(server(), ['os:linux'], 'extras:rdp')).toBe(
      'Remote desktop does not go with Linux, and you chose Linux.',
    );
    expect(await why(server(), ['database:mysql'], 'extras:backup')).toBe(
      'A database needs backups. You chose MySQL.',
    );
    expect(await why(server(), ['os:linux'], 'extras:tape')).toBe('Tape is no longer available.');
  });

  it('do not blame a table for what the one choice of a group explains', async () => {
    const table = { groups: ['os', 'database'], forbid: [['linux', 'mysql']] };
    const file = server(({ groups, rules }) => {
      groups![2]!.options[1] = { id: 'rdp', name: 'Remote desktop', requires: [{ anyOf: ['os:windows'] }] };
      rules!.push({ id: 't', table });
    });
    expect(await why(file, ['os:linux'], 'extras:rdp')).toBe(
      'Remote desktop needs Windows, and you chose Linux.',
    );
  });

  it('name an option that the product does not offer', async () => {
    const file = server(({ groups }) => (groups![2]!.options[1]!.requires = [{ anyOf: ['rack:tall'] }]));
    expect(await why(file, [], 'extras:rdp')).toBe(
      'Remote desktop needs Tall rack, which Server does not offer.',
    );
  });

  it('put a rule without a message into words', async () => {
    const formula = server(({ rules }) => delete rules![0]!.message);
    expect(await why(formula, ['database:mysql'], 'extras:backup')).toBe(
      'With a choice of Database, you need Nightly backup. You chose MySQL.',
    );
    const assert = {
      if: { all: ['database:mysql', { any: ['os:linux', { not: 'os:*' }] }] },
      then: { all: ['extras:backup'] },
    };
    expect(
      await why(
        server((file) => (file.rules = [{ id: 'nested', assert }])),
        ['database:mysql', 'os:linux'],
        'extras:backup',
      ),
    ).toMatch(
      'With MySQL and (Linux or anything but a choice of Operating system), you need Nightly backup.',
    );
    const table = server(({ rules }) =>
      rules!.push({ id: 't', table: { groups: ['os', 'database'], forbid: [['linux', 'mysql']] } }),
    );
    expect(await why(table, ['os:linux'], 'database:mysql')).toBe(
      'Only certain combinations of Operating system and Database are possible. You chose Linux.',
    );
  });
});

it('translates the form, messages and price lines', async () => {
  const configurator = configuratorOf(server(), 'circuit', 'de-CH, en;q=0.5');
  expect(configurator.form().groups.map(({ name }) => name)).toEqual([
    'Betriebssystem',
    'Database',
    'Extras',
  ]);
  expect(configurator.validate(choices(['os:linux', 'database:mysql'])).violations[0]?.message).toBe(
    'Bitte sichern.',
  );
  expect((await evaluation(configurator, choices(['database:mysql']))).price?.lines.at(-1)?.name).toBe(
    'Sicherung',
  );
});

it('reports the SKU of a variant that the selected and implied options equal', async () => {
  const configurator = configuratorOf(server());
  expect(await evaluation(configurator, choices(['database:mysql', 'os:linux']))).toMatchObject({
    variant: 'web',
    sku: 'WEB-1',
  });
  expect(await evaluation(configurator, choices(['os:linux', 'extras:backup']))).not.toHaveProperty('sku');
  expect(configurator.validate(choices(['extras:backup', 'database:mysql', 'os:linux'])).sku).toBe('WEB-1');
  expect((await configurator.complete(choices(['database:mysql']), 'defaults')).sku).toBe('WEB-1');
});

it('keeps quiet about the value of a hidden input, and does not charge it', async () => {
  const given = choices(['os:linux'], { inputs: { constructor: 'abc', cable: 9 } });
  const { inputStates, price } = await evaluation(configuratorOf(server()), given);
  expect(Object.entries(inputStates!)).toEqual([
    ['cable', { visible: true, violation: expect.objectContaining({ code: 'INPUT_INVALID' }) }],
    ['constructor', { visible: false }],
  ]);
  expect(price).toMatchObject({ total: 4900, from: 4900 });
});

describe('analysis', () => {
  it('tells what the catalog lost, which rules do not apply and which variants broke', async () => {
    const file = server(({ groups, products }) => {
      groups![0]!.options.shift();
      groups![1]!.options[0]!.retired = true;
      products![0]!.offers.push({ group: 'gone' });
    });
    expect(await analyse(configuratorOf(file), () => true)).toMatchObject({
      sellable: true,
      count: '2',
      missing: ['gone', 'os:windows'],
      inapplicableRules: [{ rule: 'racked', missingGroups: ['rack'] }],
      brokenVariants: [{ variant: 'web', sku: 'WEB-1', violations: [{ code: 'OPTION_RETIRED' }] }],
      why: { 'database:mssql': [{ kind: 'requires', options: ['os:windows'] }] },
    });
  });

  it('says why a product cannot be sold', async () => {
    const file = server(({ groups }) => groups![0]!.options.forEach((option) => (option.retired = true)));
    const { sellable, reasons } = await analyse(configuratorOf(file), () => true);
    expect([sellable, ...reasons.map(({ message }) => message)]).toEqual([
      false,
      'Windows is no longer available.',
      'Linux is no longer available.',
      'Operating system needs a choice.',
    ]);
  });

  it('shows which options a change kills and revives', async () => {
    const outlook = (file: ReturnType<typeof server>) => Checkup.of(configuratorOf(file, 'search'));
    const changed = server(({ groups }) => {
      groups![0]!.options.shift();
      groups![2]!.options[2]!.retired = false;
      groups![2]!.options.push({ id: 'new', name: 'New' });
    });
    expect(await impactOf(await outlook(server()), await outlook(changed), () => true)).toMatchObject({
      dying: ['os:windows', 'database:mssql', 'extras:rdp'],
      revived: ['extras:tape'],
    });
  });
});

describe('past the budget', () => {
  const answering = (answer) => configuratorOf(server(), 'search', undefined, { states: () => answer });

  it('refuses only what needs the circuit', async () => {
    const configurator = configuratorOf(server(), 'search');
    await expect(configurator.count(choices([]))).rejects.toMatchObject({ code: 'PRODUCT_TOO_COMPLEX' });
    await expect(configurator.complete(choices([]), 'cheapest')).rejects.toMatchObject({
      code: 'PRODUCT_TOO_COMPLEX',
    });
    expect((await evaluation(configurator, choices(['database:mssql']))).price).toMatchObject({
      total: 6900,
      from: undefined,
    });
  });

  it('says what the search had no time for', async () => {
    await expect(answering('unknown').evaluate(choices([]))).rejects.toMatchObject({
      code: 'SEARCH_BUDGET_EXCEEDED',
    });
    const german = configuratorOf(server(), 'search', 'de', { states: () => 'unknown' });
    await expect(german.evaluate(choices([]))).rejects.toThrow(
      'Die Suche nach einer Antwort hat zu lange gedauert.',
    );
    const options = new Uint8Array(7).fill(State.Available).fill(State.Undecided, 3, 4);
    expect(await evaluation(answering({ consistent: true, options }), choices([]))).toMatchObject({
      undecided: ['database:mssql'],
      options: { 'database:mssql': { state: 'available' } },
    });
  });
});
