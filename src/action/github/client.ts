import { warning } from '@actions/core';
import { getOctokit } from '@actions/github';
import { Fault, messageOf } from '../../base/fault.ts';
import { Runtime } from '../../base/runtime.ts';
import { fromFetchCall, toFetchResponse } from '../../net/fetch.ts';
import { passingFailure, send } from '../../net/http.ts';
import { oneLine } from '../../report/plain-text.ts';
import type { Redact } from '../../report/redact.ts';
import { withApiVersion } from './api-version.ts';
import type { InputReader } from './settings.ts';

/** GitHub's API, for the workflow's repository. */
export interface GitHub {
  api: ReturnType<typeof getOctokit>['rest'];
  repo: { owner: string; repo: string };
  /** The login that our issues and comments are by. */
  author: string;
}

/** Something that we keep on GitHub. */
export interface Post {
  name: string;
  /** What to tell someone whose token may not write it. */
  forbidden: string;
  /** Advice for other HTTP statuses. */
  advice?: Partial<Record<number, string>>;
}

type Authored = { user: { login: string } | null };

export const PER_PAGE = 100;
/** With the longest `run-timeout` and the heartbeat, this keeps a run below five minutes. */
const SECONDS = 40;
const WORKFLOW_BOT = 'github-actions[bot]';
const USER_TOKEN = /^(?:ghp_|gho_|ghu_|github_pat_)/;

/** Trouble with GitHub is a warning, so that it never hides or causes a failure. */
export async function withGitHub(
  post: Post,
  reader: InputReader,
  redact: Redact,
  work: (github: GitHub) => Promise<void>,
): Promise<void> {
  try {
    await work(await connect(reader));
  } catch (error) {
    warning(oneLine(redact(`${post.name} could not be kept up to date. ${explainError(error, post)}`)));
  }
}

async function connect({ values }: InputReader): Promise<GitHub> {
  const token = values['github-token'];
  const [owner, repo] = process.env.GITHUB_REPOSITORY?.split('/') ?? [];
  if (!token || !owner || !repo) throw new Fault('It needs github-token and GITHUB_REPOSITORY.');

  const runtime = new Runtime({
    runSeconds: SECONDS,
    requestSeconds: Math.min(values['request-timeout'], 10),
  });
  const sendVersioned = withApiVersion((request) => send(request, runtime));
  const fetch: typeof globalThis.fetch = (input, init) => {
    const request = fromFetchCall(input, init);
    // A write whose reply is lost is not repeated: the next run sees whether it landed.
    return runtime.retry(request.write ? 'write' : 'read', async () => {
      const reply = await sendVersioned(request);
      const passing = passingFailure('GitHub', reply);
      if (passing) throw passing;
      return toFetchResponse(reply);
    });
  };
  const api = getOctokit(token, { request: { fetch } }).rest;
  // A workflow's token cannot ask who it is.
  const author =
    values['issue-author'] ??
    (USER_TOKEN.test(token) ? (await api.users.getAuthenticated()).data.login : WORKFLOW_BOT);
  return { api, repo: { owner, repo }, author };
}

function explainError(error: unknown, { forbidden, advice }: Post): string {
  const said = messageOf(error);
  const status = error instanceof Error && 'status' in error ? Number(error.status) : 0;
  if (status === 401) return 'GitHub does not accept github-token. Give a valid one, or leave it unset.';
  const denied = [403, 404].includes(status) && !/rate limit|locked|archived/i.test(said);
  return denied ? `${forbidden} GitHub said: ${said}` : (advice?.[status] ?? said);
}

function isOurs({ author }: GitHub, { user }: Authored): boolean {
  return user?.login.toLowerCase() === author.toLowerCase();
}

/** Our own part of a page of a list. Anyone can copy a marker, so the author decides. */
export function oursIn<T extends Authored>(github: GitHub, page: readonly T[]): T[] {
  if (!Array.isArray(page)) throw new Fault("GitHub answered with a page that is not its API's.");
  return page.filter((item) => isOurs(github, item));
}

/** Throws if what was just made will not be taken for ours. */
export function checkAuthor(github: GitHub, made: Authored): void {
  if (!made.user || isOurs(github, made)) return;
  throw new Fault(
    `Later runs will not find it, because it is not by ${github.author}. Set issue-author to ${made.user.login}.`,
  );
}
