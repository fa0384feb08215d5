import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CliError } from '../cli/CliError.js';
import { defineCommand } from '../cli/command.js';
import { note, print } from '../cli/terminal.js';
import { AXAG_CONFIG_FILE } from '../config/readAxagConfig.js';
import { configSchemaUrl, readConfig } from '../config/readConfig.js';
import { CONFIG_FILE, type Config } from '../config/types.js';
import { createBackUp } from '../files/backUp.js';
import { editBytes, type Edit } from '../files/editBytes.js';
import { findAbove, pathFrom } from '../files/findAbove.js';
import { readEncodedText, readText } from '../files/readText.js';
import { replaceFile } from '../files/replaceFile.js';
import { htmlData, snippets } from './editorFiles.js';
import { addAgentsSection, addCustomData } from './sharedFiles.js';

const DATA_FILE = '.vscode/cortexui.html-data.json';
const SOURCE_FOLDERS = ['src', 'app', 'pages', 'components', 'templates', 'views'];

/** The path from a folder to the config's schema, by a name that outlives an upgrade where there is one. */
function schemaPath(folder: string) {
  const installed = ['@cortexui/cli', 'cortexui/dist'].flatMap((name) => {
    const file = `node_modules/${name}/cortexui.config.schema.json`;
    const above = findAbove(folder, file);
    return above ? [join(above, file)] : [];
  });
  return pathFrom(folder, installed[0] ?? fileURLToPath(configSchemaUrl)).replace(/^(?!\.\.\/)/, './');
}

function newConfig(folder: string) {
  const targets = SOURCE_FOLDERS.filter((name) => existsSync(join(folder, name)));
  return {
    $schema: schemaPath(folder),
    targets: targets.length > 0 ? targets : ['.'],
    exclude: [],
    dialect: existsSync(join(folder, AXAG_CONFIG_FILE)) ? 'axag' : 'data-ai',
    components: { button: [], link: [], form: [], field: [], table: [] },
  };
}

export const command = defineCommand({
  usage: 'init [folder] [options]',
  description: `Sets up an app: writes ${CONFIG_FILE}, completion and snippets for VS Code, and a section in AGENTS.md.
A file that is already there is kept, or only added to. Exits with 1 if one had to be skipped.`,
  options: {
    force: { description: 'Write our own files and section again, keeping a .bak unless git has them' },
  },
  examples: ['cortexui init', 'cortexui init apps/web --force'],
  async run([folder = '.', ...others], { force = false }) {
    if (others.length > 0 || !existsSync(folder))
      throw new CliError('init takes one folder that exists, or none for the working folder.');
    const backUp = createBackUp();
    const sayReplaced = (path: string, copy: string | undefined) =>
      `Replaced ${path}${copy ? `, and kept the old one as ${copy}` : ''}.`;

    /** Writes a file that holds nothing but our own. */
    function own(path: string, value: object) {
      const text = `${JSON.stringify(value, null, 2)}\n`;
      const isNew = !existsSync(path);
      if (!isNew && readText(path) === text) return `${path} is up to date.`;
      if (!isNew && !force) return `Kept ${path}. --force writes it again.`;
      const copy = isNew ? undefined : backUp(path);
      replaceFile(path, text);
      return isNew ? `Wrote ${path}.` : sayReplaced(path, copy);
    }

    /** Adds to a file that holds other things too. */
    function share(path: string, find: (text: string) => Edit | undefined) {
      const isNew = !existsSync(path);
      const file = isNew ? { text: '', bytes: Buffer.alloc(0), encoding: 'utf-8' } : readEncodedText(path);
      const edit = find(file.text);
      if (!edit) return `Kept ${path}, which has our part already.`;
      const replaces = edit.end > edit.start;
      const copy = replaces ? backUp(path) : undefined;
      replaceFile(path, editBytes(file, [edit]));
      return replaces
        ? sayReplaced(`our section of ${path}`, copy)
        : `${isNew ? 'Wrote' : 'Added to'} ${path}.`;
    }

    const [configFile, settings] = [join(folder, CONFIG_FILE), join(folder, '.vscode/settings.json')];
    const config = (): Config => readConfig([folder]);
    const steps = [
      () => own(configFile, newConfig(folder)),
      () => own(join(folder, DATA_FILE), htmlData(config())),
      () => own(join(folder, '.vscode/cortexui.code-snippets'), snippets()),
      () => share(settings, (text) => addCustomData(settings, text, DATA_FILE)),
      () =>
        share(join(folder, 'AGENTS.md'), (text) =>
          addAgentsSection(text, config().dialect ?? 'data-ai', force),
        ),
    ];
    let failures = 0;
    for (const step of steps) {
      try {
        print(step());
      } catch (error) {
        if (!(error instanceof CliError)) throw error;
        note(`Skipped a step: ${error.message}`);
        failures++;
      }
    }
    print('\nNext: npx --no -- cortexui annotate');
    return failures > 0 ? 1 : 0;
  },
});
