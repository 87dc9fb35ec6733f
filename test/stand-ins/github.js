import { HttpStandIn } from './http-server.js';

export const BOT = 'github-actions[bot]';
const LOGINS = {
  ghs_exampleworkflowtoken: BOT,
  ghp_examplepersonaltoken: 'owner',
  ghs_exampleapptoken: 'my-app[bot]',
};

/** The issues of one repository. */
export class GitHubStandIn extends HttpStandIn {
  issues = [];
  canWrite = true;
  hasIssues = true;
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

  handle({ method, path, query, headers, body }) {
    const refuse = (status, message) => ({ status, body: { message } });
    const login = LOGINS[headers.authorization?.split(' ')[1]];
    if (!login) return refuse(401, 'Bad credentials');
    if (path === '/user' && !login.endsWith('[bot]')) return { body: { login } };
    const [match, number, comments] =
      /^\/repos\/owner\/dns\/issues(?:\/(\d+)(\/comments)?)?$/.exec(path) ?? [];
    if (!match || (method !== 'GET' && !this.canWrite))
      return refuse(403, 'Resource not accessible by integration');
    if (method === 'GET') return { body: this.#list(query) };
    if (!this.hasIssues) return refuse(410, 'Issues are disabled for this repo');

    const fields = JSON.parse(body);
    if (fields.body?.length > 65_536) return refuse(422, 'Body is too long');
    if (!number) return { status: 201, body: this.add(login, fields) };
    const issue = Object.assign(this.issues[number - 1], { updated_at: new Date().toISOString() });
    if (comments) issue.comments.push(fields.body);
    else Object.assign(issue, fields);
    return { body: issue };
  }

  #list(query) {
    const [size, page] = [Math.min(query.get('per_page') ?? 30, 100), query.get('page') ?? 1];
    const order =
      query.get('sort') === 'updated' ? (a, b) => b.updated_at.localeCompare(a.updated_at) : () => 0;
    return this.open
      .filter(({ user }) => [null, user.login].includes(query.get('creator')))
      .reverse()
      .sort(order)
      .slice((page - 1) * size, page * size);
  }
}
