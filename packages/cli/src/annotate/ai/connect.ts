import { CliError } from '../../cli/CliError.js';
import { importPeer } from '../../cli/importPeer.js';
import type { Provider } from '../../config/types.js';

export interface Model {
  name: string;
  /** The server that the SDK talks to, which its `*_BASE_URL` variable can change. */
  host: string;
  /** The text of the model's answer. */
  ask(instructions: string, question: string): Promise<string>;
}

const TIMEOUT_MS = 120_000;

function keyIn(variable: string): string {
  const key = process.env[variable]?.trim();
  if (key) return key;
  throw new CliError(`--ai needs an API key. Set ${variable}, or choose another --ai-provider.`);
}

async function connectOpenAi(name = 'gpt-5.4-mini'): Promise<Model> {
  const { OpenAI } = await importPeer('openai', '--ai with OpenAI', () => import('openai'));
  const client = new OpenAI({ apiKey: keyIn('OPENAI_API_KEY'), timeout: TIMEOUT_MS });
  return {
    name,
    host: new URL(client.baseURL).host,
    async ask(instructions, question) {
      const { choices } = await client.chat.completions.create({
        model: name,
        response_format: { type: 'json_object' },
        messages: [
          { role: 'system', content: instructions },
          { role: 'user', content: question },
        ],
      });
      return choices[0]?.message.content ?? '';
    },
  };
}

async function connectAnthropic(name = 'claude-haiku-4-5'): Promise<Model> {
  const { Anthropic } = await importPeer(
    '@anthropic-ai/sdk',
    '--ai with Anthropic',
    () => import('@anthropic-ai/sdk'),
  );
  const client = new Anthropic({ apiKey: keyIn('ANTHROPIC_API_KEY'), timeout: TIMEOUT_MS });
  return {
    name,
    host: new URL(client.baseURL).host,
    async ask(instructions, question) {
      const { content } = await client.messages.create({
        model: name,
        max_tokens: 4096,
        system: instructions,
        messages: [{ role: 'user', content: question }],
      });
      return content.map((block) => (block.type === 'text' ? block.text : '')).join('');
    },
  };
}

/** Prepares a provider's official SDK. Nothing is sent until `ask` is called. */
export const connect = (provider: Provider, model: string | undefined): Promise<Model> =>
  provider === 'openai' ? connectOpenAi(model) : connectAnthropic(model);
