// What workflow.js uses of GitHub's packages.
export { data, Evaluator, Lexer, Parser } from '@actions/expressions';
export { truthy } from '@actions/expressions/result';
export * from '@actions/workflow-parser';
export { convertActionTemplate, parseAction } from '@actions/workflow-parser/actions/index';
