import type { Fixtures, PlaywrightTestArgs } from '@playwright/test';
import { createAgent, type PageAgent, type PageAgentOptions } from './createAgent.js';

/** What `agentFixtures` adds to a test. */
export interface AgentFixtures {
  /** Drives the test's `page`. */
  agent: PageAgent;
  /** The options of `agent`. Set them with `test.use`. */
  agentOptions: PageAgentOptions;
}

/** For Playwright Test: `const test = base.extend(agentFixtures)`. */
export const agentFixtures: Fixtures<AgentFixtures, object, PlaywrightTestArgs> = {
  agentOptions: [{}, { option: true }],
  agent: ({ page, agentOptions }, provide) => provide(createAgent(page, agentOptions)),
};
