// Delays the page's workers, or keeps them from loading.

/** Options of `openSite` for a page whose worker fails to load. */
export const WITHOUT_WORKER = {
  allowErrors: [/Failed to load/],
  beforeLoad: (page) => page.route('**/worker-*.js', (route) => route.abort()),
};

/** Keeps back every message to a worker, until `release`. */
export function hold(page) {
  return page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    const held = [];
    Worker.prototype.postMessage = function (message) {
      held.push([this, message]);
    };
    window.release = () => {
      Worker.prototype.postMessage = post;
      for (const [worker, message] of held) worker.postMessage(message);
    };
  });
}

export const release = (page) => page.evaluate(() => window.release());
