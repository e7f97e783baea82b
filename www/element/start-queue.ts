// Starts figures in order, a few in each task. Each start forces a layout, so all those of a long
// page in one task would block it.

/** `printing` tells a figure that it has missed `beforeprint`. */
type Start<Result> = (printing: boolean) => Result;

/** A task starts no more figures once they have taken this long. */
const BUDGET_MS = 10;

const waiting = new Map<Element, Start<void>>();
/** Milliseconds of starting since the queue last gave way to the browser. */
let spent = 0;

/** Calls `start` at once if there is time left. Otherwise it waits for a later task, or for printing. */
export function queueStart(figure: Element, start: Start<Promise<void>>): Promise<void> {
  return new Promise((resolve) => {
    // An async function turns an exception into a rejection.
    const attempt = async (printing: boolean) => start(printing);
    waiting.set(figure, (printing) => resolve(attempt(printing)));
    if (waiting.size === 1) run();
  });
}

/** Starts a figure out of turn, if it is waiting. */
export function startNow(figure: Element, printing = false): void {
  const start = waiting.get(figure);
  waiting.delete(figure);
  start?.(printing);
}

function run(): void {
  for (const figure of waiting.keys()) {
    if (spent >= BUDGET_MS) return runLater();
    const began = performance.now();
    startNow(figure);
    spent += performance.now() - began;
  }
}

function runLater(): void {
  addEventListener('beforeprint', startForPrint);
  // Not a timer, which a hidden tab runs only once a second.
  const { port1, port2 } = new MessageChannel();
  port1.addEventListener('message', () => {
    port1.close();
    spent = 0;
    run();
  });
  port1.start();
  port2.postMessage(null);
}

function startForPrint(): void {
  for (const figure of waiting.keys()) startNow(figure, true);
}
