export { agentFixtures, type AgentFixtures } from './playwright/agentFixtures.js';
export { createAgent, type PageAgent, type PageAgentOptions } from './playwright/createAgent.js';
