export * from '@cortexui/contract';
