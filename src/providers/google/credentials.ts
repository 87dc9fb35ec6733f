import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import * as z from 'zod/mini';
import { Fault } from '../../base/fault.ts';
import { parseJson } from '../../net/json.ts';
import { readCredentialFile } from '../cloud/credential-file.ts';
import { variable } from '../cloud/variables.ts';

const VARIABLE = 'GOOGLE_APPLICATION_CREDENTIALS';
const ADVICE = `In a workflow, run google-github-actions/auth first. Elsewhere, set ${VARIABLE} to the path of a service account's JSON key.`;

const Content = z.looseObject({
  type: z.enum(['service_account', 'external_account', 'authorized_user']),
  project_id: z.optional(z.string()),
  token_uri: z.optional(z.string()),
});

export interface Credentials {
  content: z.infer<typeof Content>;
  /** Where they were found, for messages. */
  place: string;
}

/**
 * Google's "application default credentials", without the last place that its library tries: a home has no metadata
 * service, and asking for one takes seconds. The library's own reader also fails on a file that Windows saved.
 */
export async function findCredentials(): Promise<Credentials> {
  const given = variable(VARIABLE);
  if (given?.startsWith('{')) return parse(given, VARIABLE);
  if (given) return read(given, `the file that ${VARIABLE} names`);

  const own = join(gcloudFolder(), 'application_default_credentials.json');
  if (existsSync(own)) return read(own, own);
  throw new Fault(`No Google credentials: ${VARIABLE} is not set, and there is no ${own}. ${ADVICE}`);
}

function gcloudFolder(): string {
  const windows = process.platform === 'win32' ? variable('APPDATA') : undefined;
  return variable('CLOUDSDK_CONFIG') ?? join(windows ?? join(homedir(), '.config'), 'gcloud');
}

const describe = (place: string, problem: string) => `No Google credentials: ${place} ${problem}. ${ADVICE}`;

async function read(path: string, place: string): Promise<Credentials> {
  return parse(await readCredentialFile(path, (problem) => describe(place, problem)), place);
}

function parse(text: string, place: string): Credentials {
  const json = parseJson(Buffer.from(text));
  const content = Content.safeParse(json).data;
  if (content) return { content, place };
  const types = 'service_account, external_account or authorized_user';
  throw new Fault(describe(place, json ? `is not of the type ${types}` : 'is not valid JSON'));
}
