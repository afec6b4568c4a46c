import { Failure } from '@configurator/catalog-files/importing/failure.js';
import { natsSettings, readSettings, type Sighting, watchSubjects } from '@configurator/chassis';
import { catalogFeed, productsFeed } from '@configurator/contracts';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { messageOf } from '../stack/errors.js';
import { readStackState } from '../stack/stack-state.js';
import { withDataFolder } from '../shell/connection.js';
import { misuse } from '../shell/failure.js';
import { print, tell } from '../shell/terminal.js';

interface Flags {
  readonly natsUrl?: string;
  readonly all?: boolean;
  readonly json?: boolean;
}

const REMEMBERED_EVENTS = 50_000;
const CHATTER = [catalogFeed, productsFeed].flatMap((feed) => [feed.headSubject, feed.latestSubject]);

function subject(text: string, before: string[] = []): string[] {
  if (!/^([^\s.>]+\.)*([^\s.>]+|>)$/.test(text))
    throw new InvalidArgumentError('Expected a subject such as options.group.>');
  return [...before, text];
}

function fieldsOf(value: unknown): Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null ? { ...value } : {};
}

function sightingLine({ subject, bytes, event, json }: Sighting): string {
  const { revision, actor } = fieldsOf(event ?? json);
  const data = fieldsOf(event?.data);
  const name = data.name ?? fieldsOf(data.product).name ?? data.productName ?? data.message;
  const parts = [
    `${(event?.time ?? new Date().toISOString()).slice(11, 23)}Z`,
    subject,
    typeof revision === 'number' && `revision ${revision}`,
    typeof actor === 'string' && `by ${actor}`,
    typeof name === 'string' && JSON.stringify(name),
    !event && `${bytes} bytes`,
  ];
  return parts.filter(Boolean).join('  ');
}

/** Every replica's relay may send the same event. The stream drops the repeats, but a listener hears them. */
function repeatFilter(): (id: string) => boolean {
  let [recent, older] = [new Set<string>(), new Set<string>()];
  return (id) => {
    if (recent.has(id) || older.has(id)) return false;
    if (recent.add(id).size > REMEMBERED_EVENTS) [recent, older] = [new Set(), recent];
    return true;
  };
}

async function watch(named: string[], flags: Flags): Promise<void> {
  const url = flags.natsUrl || readStackState()?.natsUrl;
  if (url === undefined)
    throw misuse('No local stack has run a NATS in this folder. Give --nats-url, or set NATS_URL.');
  const settings = readSettings(natsSettings, { ...process.env, NATS_URL: url });
  const subjects = named.length > 0 ? named : ['options.>', 'products.>'];
  const isNew = repeatFilter();
  const show = (sighting: Sighting): void => {
    if (sighting.event && !flags.all && !isNew(sighting.event.id)) return;
    const isChatter = CHATTER.some((each) => sighting.subject.endsWith(each) && !named.includes(each));
    if (flags.all || !isChatter) print([flags.json ? JSON.stringify(sighting) : sightingLine(sighting)]);
  };
  const stop = await watchSubjects(settings, subjects, show).catch((error: unknown) => {
    throw new Failure(
      'unavailable',
      'UNREACHABLE',
      `NATS does not answer (${messageOf(error)}). Is it running?`,
    );
  });
  tell([`Watching ${subjects.join(' and ')}. Ctrl-C stops.`]);
  await new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
  await stop();
}

export function addWatch(program: Command): void {
  const command = program
    .command('watch')
    .summary('print what passes over NATS')
    .description(
      "Prints a line for each event from now on. It takes NATS's credentials, TLS and namespace from the services' NATS_ variables.",
    )
    .argument('[subject...]', 'such as "options.group.>" (default: all of both services)', subject)
    .option('--all', 'also repeated events, and the regular announcements of the newest revision')
    .option('--json', 'print each message whole, as a line of JSON')
    .addOption(new Option('--nats-url <url>', "instead of the local stack's NATS").env('NATS_URL'));
  withDataFolder(command).action(watch);
}
