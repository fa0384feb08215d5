export * from '@cortexui/cli';
