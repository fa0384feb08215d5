import { readJsonc } from '../files/readJsonc.js';
import { schemaCheck } from '../files/schemaCheck.js';
import { providers, type Config, type Settings } from './types.js';

export const AXAG_CONFIG_FILE = 'axag.config.json';

interface AxagConfig {
  domain?: string;
  ai?: Settings['ai'];
  scanner?: { maxPages?: number; timeout?: number; excludePatterns?: string[] };
  validation?: { conformanceLevel?: string; strict?: boolean };
}

const object = (properties: object) => ({ type: 'object', properties });
const text = { type: 'string' };
const count = { type: 'integer', minimum: 1 };

// The file belongs to AXAG's own tools, so keys that we do not use are no fault.
const check = schemaCheck<AxagConfig>(() =>
  object({
    domain: text,
    ai: object({ provider: { enum: providers }, model: text }),
    scanner: object({ maxPages: count, timeout: count, excludePatterns: { type: 'array', items: text } }),
    validation: object({ conformanceLevel: text, strict: { type: 'boolean' } }),
  }),
);

/** The settings in AXAG's config file. Its `ai.enabled` is not obeyed: only `--ai` sends anything. */
export function readAxagConfig(path: string): Omit<Config, 'folder'> {
  const { domain, ai, scanner = {}, validation } = check(readJsonc(path) ?? {}, `${path} cannot be used`);
  const { maxPages, timeout, excludePatterns } = scanner;
  return {
    dialect: 'axag',
    domain,
    level: validation?.conformanceLevel,
    strict: validation?.strict,
    ai: ai && { provider: ai.provider, model: ai.model },
    crawl: {
      'max-pages': maxPages?.toString(),
      timeout: timeout === undefined ? undefined : String(Math.ceil(timeout / 1000)),
      // AXAG's patterns match anywhere in an address.
      exclude: excludePatterns?.map((pattern) => `*${pattern.replace(/^\//, '')}*`),
    },
  };
}
