import type { CustomAttribute } from '@cortexui/contract';

export const CONFIG_FILE = 'cortexui.config.json';

export const dialects = ['data-ai', 'axag'] as const;
export type Dialect = (typeof dialects)[number];

export const providers = ['openai', 'anthropic'] as const;
export type Provider = (typeof providers)[number];

/** The app's own components, by the kind of control that they render. */
export type ComponentNames = Partial<
  Record<'button' | 'link' | 'form' | 'field' | 'table' | 'ignore', string[]>
>;

/** What `cortexui.config.json` may hold, which cortexui.config.schema.json defines. */
export interface Settings {
  targets?: string[];
  exclude?: string[];
  dialect?: Dialect;
  domain?: string;
  components?: ComponentNames;
  customRoles?: string[];
  customAttributes?: (string | CustomAttribute)[];
  level?: string;
  strict?: boolean;
  ai?: { provider?: Provider; model?: string };
}

export interface Config extends Settings {
  /** The folder of the config file, which its paths are relative to. Without a file, the working folder. */
  folder: string;
  /** What an `axag.config.json` says of reading URLs, as the flags would. */
  crawl?: { 'max-pages'?: string; timeout?: string; exclude?: string[] };
}
