import { createReadStream, existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import * as z from 'zod/mini';
import { codeOf, Fault } from '../../base/fault.ts';
import { decodeFile } from '../../files/encoding.ts';
import { MIB, readStream } from '../../files/read.ts';
import { parseJson } from '../../net/json.ts';
import { variable } from '../cloud/variables.ts';

const VARIABLE = 'GOOGLE_APPLICATION_CREDENTIALS';
const ADVICE = `In a workflow, run google-github-actions/auth first. Elsewhere, set ${VARIABLE} to the path of a service account's JSON key.`;
const REASONS: Record<string, string> = {
  ENOENT: 'does not exist',
  EACCES: 'may not be read by this user',
  EISDIR: 'is a folder',
};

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
  if (given?.startsWith('{')) return parse(Buffer.from(given), VARIABLE);
  // No message repeats the path: it may be the key itself, in some other form.
  if (given) return read(given, `the file that ${VARIABLE} names`);

  const own = join(gcloudFolder(), 'application_default_credentials.json');
  if (existsSync(own)) return read(own, own);
  throw new Fault(`No Google credentials: ${VARIABLE} is not set, and there is no ${own}. ${ADVICE}`);
}

function gcloudFolder(): string {
  const windows = process.platform === 'win32' ? variable('APPDATA') : undefined;
  return variable('CLOUDSDK_CONFIG') ?? join(windows ?? join(homedir(), '.config'), 'gcloud');
}

async function read(path: string, place: string): Promise<Credentials> {
  const raw = await readStream(createReadStream(path), 'The file of Google credentials', MIB).catch(
    (error) => {
      if (error instanceof Fault) throw error;
      const code = codeOf(error) ?? '';
      throw new Fault(
        `No Google credentials: ${place} ${REASONS[code] ?? `cannot be read (${code})`}. ${ADVICE}`,
      );
    },
  );
  return parse(raw, place);
}

function parse(raw: Buffer, place: string): Credentials {
  const json = parseJson(decodeFile(raw)?.bytes ?? raw);
  const content = Content.safeParse(json).data;
  if (content) return { content, place };
  const problem = json
    ? 'is not of the type service_account, external_account or authorized_user'
    : 'is not valid JSON';
  throw new Fault(`No Google credentials: ${place} ${problem}. ${ADVICE}`);
}
