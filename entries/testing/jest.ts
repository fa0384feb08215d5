export * from '@cortexui/testing/jest';
