export * from '@cortexui/testing/playwright';
