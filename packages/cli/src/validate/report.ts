import { oneLine, percent, plural } from '../cli/terminal.js';
import type { PageCheck, PageFinding } from '../page/check.js';

export type PlacedFinding = { page: string } & PageFinding;

/** What `--format json` prints. */
export interface Report {
  valid: boolean;
  /** Why it failed, where no finding says so. */
  message?: string | undefined;
  pages: number;
  /** Whether a limit left pages unchecked. */
  incomplete: boolean;
  errors: number;
  warnings: number;
  coverage: { controls: number; withContract: number };
  findings: PlacedFinding[];
}

interface Run {
  checks: PageCheck[];
  findings: PlacedFinding[];
  incomplete: boolean;
  strict: boolean;
}

export function toReport({ checks, findings, incomplete, strict }: Run): Report {
  const sum = (key: 'controls' | 'covered' | 'annotated') =>
    checks.reduce((count, check) => count + check[key], 0);
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  let message: string | undefined;
  if (sum('annotated') === 0) {
    message = `Nothing to check: no data-ai-* or axag-* attribute in ${plural(checks.length, 'page')}. If a script renders the app, give its URL; if it needs a sign-in, add --storage-state.`;
  } else if (strict && incomplete)
    message = 'Not every page was checked in full, which --strict does not allow.';
  return {
    valid: message === undefined && (strict ? findings.length : errors) === 0,
    message,
    pages: checks.length,
    incomplete,
    errors,
    warnings: findings.length - errors,
    coverage: { controls: sum('controls'), withContract: sum('covered') },
    findings,
  };
}

export function toText({ findings, pages, errors, warnings, coverage, message }: Report): string {
  const { controls, withContract } = coverage;
  return [
    ...findings.map((finding) =>
      [
        `${finding.page}${finding.line ? `:${finding.line}` : ''}  ${finding.severity}  ${finding.code}`,
        `  ${finding.element}`,
        `  ${finding.message}`,
        `  Fix: ${finding.fix}`,
      ]
        .map(oneLine)
        .join('\n'),
    ),
    [
      `${plural(errors, 'error')} and ${plural(warnings, 'warning')} in ${plural(pages, 'page')}.`,
      controls > 0
        ? `Coverage: ${percent(withContract, controls)} (${withContract} of ${plural(controls, 'control')} with a contract).`
        : [],
      message ?? [],
    ]
      .flat()
      .join('\n'),
  ].join('\n\n');
}
