import { stat } from 'node:fs/promises';
import { Fault } from '../base/fault.ts';
import { Room } from '../base/room.ts';
import { MIB, readLimited, readStream } from '../files/read.ts';
import { findFiles, type ManifestFile } from './files.ts';
import { type KubeObject, objectsIn } from './object.ts';
import { parseDocuments } from './read.ts';
import type { Reading } from './reading.ts';
import { Unevaluated } from './unevaluated.ts';

const MAX_FILE_BYTES = 32 * MIB;
const MAX_TOTAL_BYTES = 128 * MIB;
const MAX_PROBLEMS = 100;
const STDIN = 'standard input';

/** It can be read only once, and the command line's loop needs it on every pass. */
let stdin: Promise<Buffer> | undefined;

/** Every object in the files. Whatever might hide an object is an error, and leaves the reading incomplete. */
export async function readResources(paths: readonly string[]): Promise<Reading> {
  const found: KubeObject[] = [];
  const errors: string[] = [];
  const room = new Room('Leave out what declares no name, or raise --max-old-space-size in NODE_OPTIONS.');
  const unevaluated = new Unevaluated();
  let incomplete: string | undefined;

  /** Goes on after a fault in `what`, so that one run names them all. */
  const attempt = async (what: string, work: () => Promise<void>) => {
    const before = errors.length;
    await work().catch((error) => {
      if (!(error instanceof Fault)) throw error;
      errors.push(error.message);
      room.release(what);
    });
    if (errors.length > before) incomplete ??= `${what} cannot be read`;
  };

  const readFile = async ({ path, named }: ManifestFile, file: string) => {
    if (path === '-') stdin ??= readStream(process.stdin, STDIN, MAX_FILE_BYTES);
    const raw = await (path === '-' && stdin ? stdin : readLimited(path, MAX_FILE_BYTES));
    const objects: KubeObject[] = [];
    const problems = new Set<string>();
    const report = (problem: string) => {
      if (problems.add(problem).size > MAX_PROBLEMS)
        throw new Fault(`${[...problems][0]} The file has over ${MAX_PROBLEMS} such faults.`);
    };
    const spend = room.open(file);
    for (const { value, place } of parseDocuments(raw, file, spend)) {
      const members = objectsIn(value, place, report);
      for (const object of members) objects.push(object);
      unevaluated.note(file, place, value, members, spend);
    }
    if (named && objects.length === 0 && problems.size === 0)
      throw new Fault(`${file}:1: there is no Kubernetes object in it.`);
    // Only now: where the text breaks off or goes wrong, the documents before that place are in doubt too.
    for (const object of objects) found.push(object);
    errors.push(...problems);
  };

  await attempt('resources', async () => {
    const { files, unmatched } = await findFiles(paths);
    for (const entry of unmatched)
      errors.push(
        `resources: ${entry} matches no YAML or JSON file. In a workflow, check out the repository first.`,
      );
    await checkTotalSize(files);
    for (const file of files) {
      const name = file.path === '-' ? STDIN : file.path;
      await attempt(name, () => readFile(file, name));
    }
    if (found.length === 0 && errors.length === 0)
      throw new Fault(`resources: ${paths.join(', ')} holds no Kubernetes object.`);
  });
  const objects = found.filter(({ kind }) => kind !== 'list');
  const { warnings, kept } = unevaluated.report();
  return { source: 'files', objects, errors, warnings, incomplete, whyUnseen: ({ name }) => kept?.get(name) };
}

/** A file past its own limit is refused unread, and does not count. */
async function checkTotalSize(files: readonly ManifestFile[]): Promise<void> {
  const sizes = await Promise.all(
    files.map(({ path }) =>
      stat(path).then(
        ({ size }) => size,
        () => 0,
      ),
    ),
  );
  if (sizes.reduce((total, size) => total + (size > MAX_FILE_BYTES ? 0 : size), 0) > MAX_TOTAL_BYTES)
    throw new Fault(`resources: the files pass the limit of ${MAX_TOTAL_BYTES / MIB} MiB in all.`);
}
