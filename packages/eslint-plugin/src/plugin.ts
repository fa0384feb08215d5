import { readVersion } from '@cortexui/cli/internal';
import { ruleTable, type RuleEntry } from '@cortexui/contract/internal';
import { createRule, type Rule } from './createRule.js';

interface Rules {
  meta: { name: string; version: string };
  /** One rule for each code of `cortexui validate`, in lower case. */
  rules: Record<string, Rule>;
}

interface Plugin extends Rules {
  configs: {
    /** Every rule, as an error or a warning, the way that `cortexui validate` reports it. */
    recommended: {
      name: string;
      files: string[];
      languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } };
      plugins: { cortexui: Rules };
      rules: Record<string, 'error' | 'warn'>;
    };
  };
}

const entries = Object.entries<RuleEntry>(ruleTable);

const rules: Rules = {
  meta: { name: 'cortexui', version: readVersion() },
  rules: Object.fromEntries(
    entries.map(([code, { finds }]) => [code.toLowerCase(), createRule(code, finds)]),
  ),
};

/** The rules of `cortexui validate`, for ESLint and oxlint. Their names start with `cortexui/`. */
export const plugin: Plugin = Object.assign(rules, {
  configs: {
    recommended: {
      name: 'cortexui/recommended',
      files: ['**/*.{js,jsx,tsx}'],
      languageOptions: { parserOptions: { ecmaFeatures: { jsx: true as const } } },
      plugins: { cortexui: rules },
      rules: Object.fromEntries(
        entries.map(
          ([code, { warning }]) => [`cortexui/${code.toLowerCase()}`, warning ? 'warn' : 'error'] as const,
        ),
      ),
    },
  },
});
