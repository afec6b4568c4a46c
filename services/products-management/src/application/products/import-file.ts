import type { CatalogFile, ProductImportReport } from '@configurator/contracts';
import { changesOf, type Proposal, proposalOf } from '../../domain/product-edits/plan.js';
import { identityOf, KINDS, SECTIONS } from '../../domain/product-edits/things.js';
import { carryOut, judgeProposal } from './judge-proposal.js';
import type { Reader } from './ports.js';
import type { Asking, ProductEditor } from './product-editor.js';

/** Only a section that the file has is pruned: a file of groups alone says nothing about products. */
async function pruning(reader: Reader, file: CatalogFile): Promise<Proposal> {
  let proposal = proposalOf(file);
  for (const kind of KINDS) {
    const things = file[SECTIONS[kind]];
    if (!things) continue;
    const kept = new Set(things.map(identityOf));
    const deleted = (await reader.identities(kind)).filter((identity) => !kept.has(identity));
    proposal = { ...proposal, [kind]: { ...proposal[kind], deleted } };
  }
  return proposal;
}

export async function importFile(
  editor: ProductEditor,
  asking: Asking,
  file: CatalogFile,
  { dryRun, prune }: { dryRun: boolean; prune: boolean },
): Promise<ProductImportReport> {
  const propose = async (reader: Reader): Promise<Proposal> =>
    prune ? pruning(reader, file) : proposalOf(file);
  const changes = dryRun
    ? await editor.inspect(asking, async (reader, catalog) =>
        changesOf((await judgeProposal(reader, catalog, await propose(reader))).plan),
      )
    : await editor.write(asking, async ({ writer, catalog }) =>
        changesOf(await carryOut(writer, catalog, await propose(writer))),
      );
  return { dryRun, changes };
}
