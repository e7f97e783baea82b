// What each site has beyond its recipe: a second page, and how to switch its theme and its page.

const SCENE = JSON.stringify({
  version: 1,
  ellipses: [
    { cx: -0.5, cy: 0, rx: 1.4, ry: 0.8, angle: 20, label: 'Radar', color: '#7a52c7' },
    { cx: 0.5, cy: 0, rx: 1.2, ry: 0.9, angle: -30, label: 'Sonar' },
  ],
});

const second = (src) => `<vesica-figure src="${src}" controls="full" m="5"></vesica-figure>`;

const clickVisible = (selector) => (page) =>
  page.locator(selector).filter({ visible: true }).first().click();

/**
 * `title` is the recipe's heading, `output` the folder to serve, and `files` go in beside the
 * recipe's, or at their end. `next` leads to the second figure: without a reload if `instant`.
 */
export const sites = {
  mkdocs: {
    title: 'MkDocs Material',
    tools: 'python',
    output: 'site',
    files: {
      'docs/second.md': `# Second\n\n${second('../scene.json')}\n`,
      'docs/scene.json': SCENE,
    },
    darken: clickVisible('label[title="Switch to dark"]'),
    next: clickVisible('.md-nav--primary a:has-text("Second")'),
    instant: true,
  },
  sphinx: {
    title: 'Sphinx',
    tools: 'python',
    output: '_build',
    files: {
      'index.rst': '\n.. toctree::\n\n   second\n',
      'second.rst': 'Second\n======\n\n.. vesica:: scene.json\n   :controls: full\n   :m: 5\n',
      'scene.json': SCENE,
    },
    darken: clickVisible('.theme-toggle'),
    next: clickVisible('.sidebar-tree a:has-text("Second")'),
    instant: false,
  },
  vitepress: {
    title: 'VitePress',
    tools: 'node',
    output: '.vitepress/dist',
    files: {
      'index.md': '\n[Second](second.md)\n',
      'second.md': `# Second\n\n${second('/scene.json')}\n`,
      'public/scene.json': SCENE,
    },
    darken: clickVisible('.VPSwitchAppearance'),
    next: clickVisible('a:has-text("Second")'),
    instant: true,
  },
  docusaurus: {
    title: 'Docusaurus',
    tools: 'node',
    output: 'build',
    files: {
      'docs/second.mdx': `# Second\n\n${second('/scene.json')}\n`,
      'static/scene.json': SCENE,
    },
    darken: clickVisible('button[aria-label^="Switch between dark and light"]'),
    next: clickVisible('.menu a:has-text("Second")'),
    instant: true,
  },
  'reveal.js': {
    title: 'reveal.js',
    tools: 'node',
    output: '.',
    files: {},
    copies: { dist: 'node_modules/reveal.js/dist' },
    // It has no switch. The second slide is dark.
    next: clickVisible('.navigate-right'),
    back: clickVisible('.navigate-left'),
    instant: true,
  },
};
