import { HttpStandIn } from './http-server.js';

export const BOT = 'github-actions[bot]';
const LOGINS = {
  ghs_exampleworkflowtoken: BOT,
  ghp_examplepersonaltoken: 'owner',
  ghs_exampleapptoken: 'my-app[bot]',
};

export const PULL_REQUEST = 9000;

const DEPRECATED = { deprecation: 'Tue, 10 Mar 2026 00:00:00 GMT', sunset: 'Fri, 10 Mar 2028 00:00:00 GMT' };

const refuse = (status, message) => ({ status, body: { message } });

function pageOf(items, query) {
  const [size, page] = [Math.min(query.get('per_page') ?? 30, 100), query.get('page') ?? 1];
  return items.slice((page - 1) * size, page * size);
}

/** The issues of one repository, and the comments on one of its pull requests. */
export class GitHubStandIn extends HttpStandIn {
  issues = [];
  comments = [];
  canWrite = true;
  locked = false;
  hasIssues = true;
  /** An Enterprise Server may have only the first. Nothing that is modelled here differs between them. */
  versions = ['2022-11-28', '2026-03-10'];
  retiredVersions = [];
  inputs = { 'open-issue': 'true', 'github-token': 'ghs_exampleworkflowtoken' };

  get env() {
    return {
      GITHUB_API_URL: this.url,
      GITHUB_SERVER_URL: 'https://github.example',
      GITHUB_REPOSITORY: 'owner/dns',
      GITHUB_RUN_ID: '42',
      GITHUB_WORKFLOW: 'DNS',
      GITHUB_JOB: 'sync',
      GITHUB_SHA: 'first',
    };
  }

  get open() {
    return this.issues.filter(({ state }) => state === 'open');
  }

  add(login, fields) {
    const issue = {
      number: this.issues.length + 1,
      state: 'open',
      user: { login },
      body: null,
      comments: [],
      updated_at: new Date().toISOString(),
    };
    this.issues.push(Object.assign(issue, fields));
    return issue;
  }

  /** The login of a deleted account is null. */
  addComment(login, body) {
    this.comments.push({ id: 2 ** 32 + this.comments.length, user: login && { login }, body });
    return this.comments.at(-1);
  }

  handle(request) {
    const version = request.headers['x-github-api-version'] ?? this.versions[0];
    if (this.retiredVersions.includes(version)) return refuse(410, 'Gone');
    if (!this.versions.includes(version)) return refuse(400, 'Bad Request');
    const reply = this.#route(request);
    const isSuperseded = version !== this.versions.at(-1);
    return isSuperseded && request.method === 'POST' ? { ...reply, headers: DEPRECATED } : reply;
  }

  #route({ method, path, query, headers, body }) {
    const login = LOGINS[headers.authorization?.split(' ')[1]];
    if (!login) return refuse(401, 'Bad credentials');
    if (path === '/user' && !login.endsWith('[bot]')) return { body: { login } };
    const [match, number, comments, commentId] =
      /^\/repos\/owner\/dns\/issues(?:\/(\d+)(\/comments)?|\/comments\/(\d+))?$/.exec(path) ?? [];
    if (!match || (method !== 'GET' && !this.canWrite))
      return refuse(403, 'Resource not accessible by integration');
    const onPullRequest = comments && Number(number) === PULL_REQUEST;
    if (method === 'GET') return { body: pageOf(onPullRequest ? this.comments : this.#list(query), query) };

    const fields = JSON.parse(body);
    if (fields.body?.length > 65_536) return refuse(422, 'Body is too long');
    if (commentId) return this.#editComment(Number(commentId), fields);
    if (onPullRequest && this.locked) return refuse(403, 'Unable to create comment because issue is locked.');
    if (onPullRequest) return { status: 201, body: this.addComment(login, fields.body) };

    if (!this.hasIssues) return refuse(410, 'Issues are disabled for this repo');
    if (!number) return { status: 201, body: this.add(login, fields) };
    const issue = Object.assign(this.issues[number - 1], { updated_at: new Date().toISOString() });
    if (comments) issue.comments.push(fields.body);
    else Object.assign(issue, fields);
    return { body: issue };
  }

  /** A token that may write can edit anyone's comment. */
  #editComment(id, fields) {
    const comment = this.comments.find((candidate) => candidate.id === id);
    return comment ? { body: Object.assign(comment, fields) } : refuse(404, 'Not Found');
  }

  #list(query) {
    const order =
      query.get('sort') === 'updated' ? (a, b) => b.updated_at.localeCompare(a.updated_at) : () => 0;
    return this.open
      .filter(({ user }) => [null, user.login].includes(query.get('creator')))
      .reverse()
      .sort(order);
  }
}
