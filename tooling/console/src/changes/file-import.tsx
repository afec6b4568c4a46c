import { failureOf } from '@configurator/catalog-files/importing/failure.js';
import { type Remark, remarkText } from '@configurator/catalog-files/parsing/faults.js';
import { Loading, Notice, useLatest } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { type Asked, settingsFrom, withQuestions } from '../model/answers.js';
import { Capped } from '../parts/capped.js';
import { Refusal } from '../parts/refusal.js';
import { reachableServices } from '../state/products.js';
import type { FileNotes } from './import-file.js';
import { Questions } from './questions.js';
import { Rehearsal, type Send } from './rehearsal.js';

function Notes({ leftOut, warnings }: FileNotes): VNode {
  return (
    <>
      {leftOut.length > 0 && (
        <Notice tone="accent">
          <p>
            <strong>The file’s {new Intl.ListFormat('en').format(leftOut)} are not imported here.</strong>{' '}
            They belong to the products service, which the console cannot reach.
          </p>
        </Notice>
      )}
      {warnings.length > 0 && (
        <Notice tone="warning">
          <Capped items={warnings} step={8} class="faults">
            {(warning) => <>{remarkText(warning)}</>}
          </Capped>
        </Notice>
      )}
    </>
  );
}

/** Give it another `key` for another file. */
export function FileImport({ file, prune }: { file: File; prune: boolean }): VNode {
  const [notes, setNotes] = useState<FileNotes>();
  const [asked, setAsked] = useState<readonly Asked[]>([]);
  const [done, setDone] = useState(false);
  const { value, error } = useLatest(
    () => Promise.all([import('./import-file.js'), file.arrayBuffer(), reachableServices()]),
    [],
  );
  if (error !== undefined) return <Refusal error={error} />;
  if (!value) return <Loading label={`Reading ${file.name}…`} />;
  const [{ importFile }, contents, services] = value;
  const source = { name: file.name, bytes: new Uint8Array(contents) };
  const ask = (remarks: readonly Remark[]): void =>
    setAsked((known) =>
      withQuestions(
        known,
        remarks.flatMap(({ question }) => question ?? []),
      ),
    );
  const onRead = (read: FileNotes): void => {
    setNotes(read);
    ask(read.warnings);
  };
  const reading = settingsFrom(asked);
  const send: Send = async (dryRun, options) => {
    setDone(false);
    try {
      const answer = await importFile(services, source, { dryRun, prune, reading, ...options }, onRead);
      setDone(!dryRun);
      return answer;
    } catch (refusal) {
      ask(failureOf(refusal).faults);
      throw refusal;
    }
  };
  const answer = (answered: Asked[]): void => {
    setNotes(undefined);
    setAsked(answered);
  };
  return (
    <>
      {notes && <Notes {...notes} />}
      {asked.length > 0 && !done && <Questions asked={asked} onAnswer={answer} />}
      <Rehearsal key={JSON.stringify([prune, reading])} verb="Import" send={send} />
    </>
  );
}
