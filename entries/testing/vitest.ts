export * from '@cortexui/testing/vitest';
