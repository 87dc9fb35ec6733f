import { readFileSync } from 'node:fs';
import * as github from './github-parser.js';

/** Reads workflows with GitHub's own parser, and works out with its evaluator what an event would run. */

export const OUR_ACTION = 'OWNER/nat-dns-sync@v1';
export const REPOSITORY = 'owner/dns';

function parsed(parse, name, content) {
  const result = parse({ name, content }, new github.NoOperationTraceWriter());
  const errors = () => result.context.errors.getErrors().map(({ message }) => message);
  return { ...result, errors };
}

export async function workflowErrors(text) {
  const { context, value, errors } = parsed(github.parseWorkflow, 'workflow.yml', text);
  // Conditions, schedules and "needs" are checked only here.
  if (value) await github.convertWorkflowTemplate(context, value);
  return errors();
}

export function actionErrors(text) {
  const { context, value, errors } = parsed(github.parseAction, 'action.yml', text);
  if (value) github.convertActionTemplate(context, value);
  return errors();
}

function evaluate(expression, contexts) {
  const names = [
    'github',
    'secrets',
    'vars',
    'inputs',
    'matrix',
    'strategy',
    'steps',
    'needs',
    'runner',
    'env',
  ];
  const all = Object.fromEntries(names.map((name) => [name, contexts[name] ?? {}]));
  const statuses = Object.entries({ success: true, always: true, failure: false, cancelled: false }).map(
    ([name, value]) => ({ name, minArgs: 0, maxArgs: 0, call: () => new github.data.BooleanData(value) }),
  );
  const tree = new github.Parser(new github.Lexer(expression).lex().tokens, names, statuses).parse();
  const context = JSON.parse(JSON.stringify(all), github.data.reviver);
  return new github.Evaluator(tree, context, new Map(statuses.map((info) => [info.name, info]))).evaluate();
}

const entriesOf = (mapping) => Array.from(mapping ?? [], ({ key, value }) => [key.toString(), value]);
const fieldsOf = (mapping) => Object.fromEntries(entriesOf(mapping));

/** A token as plain data, in which every scalar is the text that a step would be given. */
function resolve(token, contexts) {
  if (github.isSequence(token)) return Array.from(token, (item) => resolve(item, contexts));
  if (github.isMapping(token))
    return Object.fromEntries(entriesOf(token).map(([key, value]) => [key, resolve(value, contexts)]));
  return github.isBasicExpression(token)
    ? evaluate(token.expression, contexts).coerceString()
    : token.toString();
}

const holds = (condition, contexts) =>
  !condition || github.truthy(evaluate(condition.expression ?? condition.toString(), contexts));

/** What the runner fills in for the inputs that a step does not give. */
export function defaultInputs(contexts) {
  const { value } = parsed(github.parseAction, 'action.yml', readFileSync('action.yml', 'utf8'));
  return Object.fromEntries(
    entriesOf(fieldsOf(value).inputs).map(([name, input]) => {
      const token = fieldsOf(input).default;
      return [name, token ? resolve(token, contexts) : ''];
    }),
  );
}

/**
 * The jobs that run, one for each leg of a matrix that is written as `include`. Each has its steps with
 * their expressions evaluated, and `inputs`, which is what our action gets.
 */
export function jobsOf(text, contexts) {
  const workflow = fieldsOf(parsed(github.parseWorkflow, 'workflow.yml', text).value);
  return entriesOf(workflow.jobs).flatMap(([id, token]) => {
    const job = fieldsOf(token);
    if (!holds(job.if, contexts)) return [];
    const legs = job.strategy ? resolve(job.strategy, contexts).matrix.include : [{}];
    return legs.map((matrix, index) => {
      const own = { ...contexts, matrix, strategy: { 'job-index': index } };
      const steps = Array.from(job.steps ?? [])
        .filter((step) => holds(fieldsOf(step).if, own))
        .map((step) => resolve(step, own));
      const given = steps.find(({ uses }) => uses === OUR_ACTION)?.with;
      const permissions = job.permissions ?? workflow.permissions;
      return {
        id,
        steps,
        inputs: given && { ...defaultInputs(own), ...given },
        permissions: permissions && resolve(permissions, own),
        runsOn: job['runs-on'] && resolve(job['runs-on'], own),
      };
    });
  });
}

/** The contexts of an event. A fork and Dependabot get none of the repository's secrets. */
export function on(name, { payload, actor = 'owner', from = REPOSITORY, secrets = {}, ...rest } = {}) {
  const pullRequest = name === 'pull_request' && {
    pull_request: { number: 1, user: { login: actor }, head: { repo: { full_name: from } } },
  };
  const trusted = from === REPOSITORY && actor !== 'dependabot[bot]';
  return {
    github: {
      event_name: name,
      actor,
      repository: REPOSITORY,
      token: 'ghs_exampleworkflowtoken',
      event: { ...pullRequest, ...(payload && { client_payload: payload }) },
    },
    secrets: trusted ? secrets : {},
    ...rest,
  };
}
