import { readFile } from 'node:fs/promises';
import { expect } from '@jest/globals';
import { useSystem } from '../../support/index.js';
import { accessibilityViolations, screenshot, testOnCatalog, useBrowser } from '../support/index.js';
import { button, field, link, panel, pick, replaceCatalog, save, signInLink, title, visit } from './steps.js';

const system = useSystem({ products: 0 });
const browser = useBrowser();

const elementsOf = (page) => page.locator('*').count();

testOnCatalog(
  'Automotive01 is imported, searched, edited and pictured',
  'automotive01.json',
  async (path) => {
    const { groups, rules } = JSON.parse(await readFile(path, 'utf8'));
    await replaceCatalog(system, { format: 1 });
    const page = await visit(await browser.open(signInLink(system)), 'import');
    await field(page, 'Catalog file').setInputFiles(path);
    await button(page, 'Import 5,079 changes').click();
    await page.getByText('Done:').waitFor({ timeout: 120_000 });

    await link(page, 'Groups').click();
    await page.getByText('1,368 groups').waitFor();
    expect(await elementsOf(page)).toBeLessThan(1000);
    const [group, needed] = [groups.at(-1), `${groups[700].id}:${groups[700].options[0].id}`];
    const id = `${group.id}:${group.options[0].id}`;
    await field(page, 'Search groups and options').fill(id);
    await page
      .getByRole('navigation', { name: 'All groups' })
      .getByRole('listitem')
      .first()
      .getByRole('link')
      .click();
    await title(page, group.options[0].name).waitFor();
    await pick(page, 'Add a requirement', needed);
    await save(panel(page, 'Requirements'));
    const { body } = await system.optionsClient.getRequirements({
      group: group.id,
      option: group.options[0].id,
    });
    expect(body.requires.at(-1)).toEqual({ anyOf: [needed] });
    await field(page, 'Add an exclusion').click();
    await screenshot(page, 'console-automotive-option');
    expect(await accessibilityViolations(page)).toEqual([]);

    await link(page, 'Rules').click();
    await page.getByText('3,711 rules').waitFor();
    await field(page, 'Search rules').fill(rules.at(-1).id);
    await page
      .getByRole('navigation', { name: 'All rules' })
      .getByRole('listitem')
      .first()
      .getByRole('link')
      .click();
    await title(page, rules.at(-1).id).waitFor();

    await link(page, 'Dependencies').click();
    await panel(page, 'Most connected groups').getByRole('link').first().click();
    await button(page.getByRole('figure'), /^Show more/)
      .first()
      .waitFor();
    expect(await page.locator('.node').count()).toBeLessThanOrEqual(25);
    await screenshot(page, 'console-automotive-picture');
  },
);

testOnCatalog(
  'one cell of Mégane’s 48,000-row table is found and changed',
  'renault-megane.json',
  async (path) => {
    const { groups, rules } = JSON.parse(await readFile(path, 'utf8'));
    const rule = rules.find(({ table }) => table?.allow?.length > 48_000);
    const rows = rule.table.allow;
    await replaceCatalog(system, { format: 1, groups, rules: [rule] });
    const page = await visit(await browser.open(signInLink(system)), `rules/${rule.id}`);
    const group = groups.find(({ id }) => id === rule.table.groups[0]);
    const value = rows.at(-1)[0];
    await field(page, `Filter by ${group.name}`).selectOption(value);
    const fitting = rows.filter(([cell]) => cell === value).length;
    await page
      .getByText(`${fitting.toLocaleString('en')} of ${rows.length.toLocaleString('en')} rows`)
      .waitFor();
    await field(page, 'Page').fill('99999');
    await page.keyboard.press('Enter');
    await page
      .getByRole('row', { name: rows.length.toLocaleString('en') })
      .getByRole('button')
      .first()
      .click();
    await field(page.getByRole('dialog'), 'Nothing selected').check();
    await button(page, 'Done').click();
    await button(page, 'Previous page').click();
    expect(await elementsOf(page)).toBeLessThan(2000);
    await screenshot(page, 'console-megane-table', true);
    await save(page);
    const saved = (await system.optionsClient.getRule({ rule: rule.id })).body.table.allow;
    expect(JSON.stringify(saved) === JSON.stringify(rows.with(-1, rows.at(-1).with(0, [value, null])))).toBe(
      true,
    );
  },
);
