export * from '@cortexui/testing';
