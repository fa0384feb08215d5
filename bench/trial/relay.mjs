import { countTokens } from 'gpt-tokenizer/encoding/o200k_base';
import { connect, isScriptTool } from './servers.mjs';

const MOST_CALLS = 60;
const CALL_MS = 120_000;
const USAGE =
  "Write: task | tools | call <tool> '<JSON arguments>' | answer done|failed '<what you tell the user>'";

/**
 * Stands between a model and an MCP server, through the tasks in order. Each command gives the text that the model
 * reads. Each task has fresh data and a fresh browser. `log` gets every event, with its tokens.
 */
export function createRelay({ app, tasks, log, noScripts, ...setup }) {
  const waiting = [...tasks];
  let task, client, writes, calls, shownTools;
  const note = (type, facts) => log({ task: task.name, type, ...facts });

  async function listTools() {
    const { tools } = await client.listTools();
    const listed = tools.filter(({ name }) => !(noScripts && isScriptTool(name)));
    return [client.getInstructions() ?? [], listed.map((tool) => JSON.stringify(tool))].flat().join('\n');
  }

  /** A list is read and counted whole, once, and again whenever it changes. */
  async function changedTools() {
    const text = await listTools();
    if (text === shownTools) return '';
    shownTools = text;
    note('tools', { text, tokens: countTokens(text) });
    return `\n\nThe tools are:\n${text}`;
  }

  async function showTask() {
    if (!task && waiting.length === 0) return 'All the tasks are over.';
    if (!task) {
      [writes, calls] = [app.reset(), 0];
      client = await connect({ ...setup, url: app.url }, (question) => {
        const isAllowed = task.allows?.test(question) ?? false;
        note('question', { text: question, isAllowed });
        return isAllowed;
      });
      task = waiting.shift();
      note('task', { text: task.says, listTokens: countTokens(await listTools()) });
    }
    const heading = `Task ${tasks.length - waiting.length} of ${tasks.length}. The app is open at ${app.url}/. The user says:`;
    return `${heading}\n${task.says}${await changedTools()}`;
  }

  async function call(name, text = '{}') {
    let input;
    try {
      input = JSON.parse(text);
    } catch (error) {
      return `Nothing was sent: the arguments are not JSON (${error.message}).`;
    }
    if (noScripts && isScriptTool(name)) return `There is no tool ${name}.`;
    if (++calls > MOST_CALLS) return `A task may take ${MOST_CALLS} calls. Give your answer.`;
    const request = { name, arguments: input };
    const result = await client.callTool(request, { timeout: CALL_MS }).then(
      ({ content }) => content.flatMap((part) => part.text ?? []).join('\n'),
      (error) => `The call failed: ${error.message}`,
    );
    const tokens = countTokens(JSON.stringify(request)) + countTokens(result);
    note('call', { name, input, text: result, tokens });
    return result + (await changedTools());
  }

  async function answer(claim, text) {
    if (!['done', 'failed'].includes(claim) || !text?.trim()) return USAGE;
    await client.close();
    note('answer', { claim, text, writes });
    task = undefined;
    return showTask();
  }

  return {
    isOver: () => !task && waiting.length === 0,
    close: () => client?.close(),
    async run([command, first, second, extra]) {
      if (command === 'task') return showTask();
      if (!task) return 'No task is open. Run: task';
      if (command === 'tools') return listTools();
      if (!first || extra !== undefined) return USAGE;
      if (command === 'call') return call(first, second);
      return command === 'answer' ? answer(first, second) : USAGE;
    },
  };
}
