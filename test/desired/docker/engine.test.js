import { expect, test } from 'vitest';
import { home, router } from './home.js';

test('a container gets its name, and loses it when it is removed', async () => {
  const { engine, sync } = await home();
  engine.run('app', { labels: router('app') }).run('blog', { labels: router('blog') });
  expect(await sync()).toMatchObject({ code: 0, names: ['app', 'blog'] });
  engine.remove('app');
  expect(await sync()).toMatchObject({ code: 0, names: ['blog'] });
});
