import { CliError } from './CliError.js';

/**
 * Loads an optional peer, and says how to install it if it is missing:
 * `importPeer('jsdom', 'Reading HTML files', () => import('jsdom'))`.
 */
export async function importPeer<Module>(
  name: string,
  purpose: string,
  load: () => Promise<Module>,
): Promise<Module> {
  try {
    return await load();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    // A package that the peer itself lacks is another fault, with another fix.
    if (code !== 'ERR_MODULE_NOT_FOUND' || !message.includes(`'${name}'`)) throw error;
    throw new CliError(
      `${purpose} needs the package ${name}, which is not installed. Run: npm install --save-dev ${name}`,
    );
  }
}
