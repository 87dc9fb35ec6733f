import { expect, test } from 'vitest';
import { isMentioned, mentionsIn } from '../../../src/desired/docker/contract/mentions.ts';
import { unsetMark } from '../../../src/desired/docker/contract/unset.ts';

const NAMES = ['app.example.com', 'blog.example.com', 'app.example.org'];
const UNSET = unsetMark('HOST');

test.for([
  ["Host('App.Example.com')", ['app.example.com']],
  ['Host(app.example.com.', ['app.example.com']],
  ['Host(`app.`)', ['app.example.com', 'app.example.org']],
  ['Host(`.example.com`)', ['app.example.com', 'blog.example.com']],
  ['rule=Host(`app.$DOMAIN`)', ['app.example.com', 'app.example.org']],
  [`${UNSET}log.example.com`, ['blog.example.com']],
  [UNSET, NAMES],
  ['PASSWORD: $PASSWORD\nvolumes: [./data, ../$DIR/app.env, .]\nenv_file: .env', []],
])('the text %j may stand for %j', ([text, names]) => {
  expect(NAMES.filter((name) => isMentioned(name, mentionsIn(text)))).toEqual(names);
});
