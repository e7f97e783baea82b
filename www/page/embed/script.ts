import { messageOf } from '../../lib/message-of.js';
import { toast } from '../common/notice.js';

/** Gives `use` the text of one of the site's one-file scripts, or reports why it cannot. */
export async function withScript(name: string, use: (script: string) => void): Promise<void> {
  try {
    const response = await fetch(name);
    // Some servers answer any address with the home page.
    if (!response.ok || response.headers.get('Content-Type')?.includes('html')) {
      throw new Error('this site does not have it');
    }
    use(await response.text());
  } catch (error) {
    toast(`Could not load ${name}: ${messageOf(error)}.`, { tone: 'error' });
  }
}
