export * from '@cortexui/components';
