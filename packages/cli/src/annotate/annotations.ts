import { readConfig, targetsOf } from '../config/readConfig.js';
import { toReport } from './plan.js';
import { planReport } from './planReport.js';
import { planSources } from './planSources.js';
import type { AnnotationReport, AppliedAnnotations, ApplyOptions, InferOptions } from './types.js';
import { writePlan } from './writePlan.js';

/**
 * Proposes a contract for each control that has none, in HTML, JSX and TSX files, folders of them, or pages at URLs.
 * With no targets it takes the config's. It writes nothing.
 */
export async function inferAnnotations(
  targets: readonly string[] = [],
  options: InferOptions = {},
): Promise<AnnotationReport> {
  const config = readConfig(targets, options.config);
  const { dialect = config.dialect, domain = config.domain } = options;
  return toReport(await planSources(targetsOf(targets, config), { ...config, dialect, domain }));
}

/** Inserts the attributes of each proposal in a report whose `accept` is true. Every other byte of a file stays. */
export async function applyAnnotations(
  report: AnnotationReport,
  options: ApplyOptions = {},
): Promise<AppliedAnnotations> {
  return writePlan(await planReport(report, 'The argument'), options);
}
