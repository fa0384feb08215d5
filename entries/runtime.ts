export * from '@cortexui/runtime';
