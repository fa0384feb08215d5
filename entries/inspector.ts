export * from '@cortexui/components/inspector';
