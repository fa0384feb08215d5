export { Price, type PriceProps } from './Price.js';
export { StatusBanner, type StatusBannerProps } from './StatusBanner.js';
export { Time, type TimeProps } from './Time.js';
