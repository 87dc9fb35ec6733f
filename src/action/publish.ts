import { appendFileSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { endGroup, error, info, setOutput, setSecret, startGroup, warning } from '@actions/core';
import { messageOf } from '../base/fault.ts';
import { failuresOf, headline, warningsOf } from '../report/describe.ts';
import { renderLog } from '../report/log.ts';
import { oneLine } from '../report/plain-text.ts';
import { toPlanJson } from '../report/plan-json.ts';
import { count, isWrite, type Result } from '../report/result.ts';
import { renderSummary } from '../report/summary.ts';

/** GitHub shows ten of each kind. The log's table has every name in any case. */
const MAX_ANNOTATIONS = 100;

export function publishLog(result: Result): void {
  const quiet = result.entries.filter((entry) => entry.action === 'unchanged');
  const notable = result.entries.filter((entry) => entry.action !== 'unchanged');
  info([oneLine(headline(result)), ...renderLog(notable)].join('\n'));
  if (quiet.length > 0) {
    startGroup(`${quiet.length} unchanged`);
    info(renderLog(quiet).join('\n'));
    endGroup();
  }
  for (const note of result.notes ?? []) info(`Note: ${oneLine(note)}`);
  annotate(warning, warningsOf(result));
  annotate(error, failuresOf(result));
}

function annotate(emit: (message: string) => void, messages: readonly string[]): void {
  for (const message of messages.slice(0, MAX_ANNOTATIONS)) emit(oneLine(message));
  if (messages.length > MAX_ANNOTATIONS)
    emit(`And ${messages.length - MAX_ANNOTATIONS} more: see the plan file.`);
}

export function publishSummary(result: Result): boolean {
  const path = process.env.GITHUB_STEP_SUMMARY;
  return attempt('the job summary', () => path && appendFileSync(path, renderSummary(result)));
}

/**
 * For a debug run, in which the runner logs each output. Other runs must do without: the runner drops a job's
 * output that holds a masked value.
 */
export function maskOutputs({ addresses, ipv6Prefix }: Result): void {
  // Without its length, so that the mask still fits when a later step has cut that off.
  const network = ipv6Prefix?.split('/')[0];
  for (const value of [...addresses, network]) if (value) setSecret(value);
}

export function publishOutputs(result: Result): boolean {
  return attempt('the outputs', () => {
    const outputs = {
      address: result.addresses.join(','),
      'ipv6-prefix': result.ipv6Prefix ?? '',
      changed: result.entries.some(isWrite),
      ...count(result),
    };
    for (const [name, value] of Object.entries(outputs)) setOutput(name, value);
    // A folder of its own, because one job may run the action several times.
    const planFile = join(
      mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), 'nat-dns-sync-')),
      'plan.json',
    );
    writeFileSync(planFile, `${JSON.stringify(toPlanJson(result))}\n`);
    setOutput('plan-file', planFile);
  });
}

function attempt(what: string, write: () => unknown): boolean {
  try {
    write();
    return true;
  } catch (cause) {
    error(oneLine(`Cannot write ${what}: ${messageOf(cause)}`));
    return false;
  }
}
