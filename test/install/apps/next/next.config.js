// A development build keeps React's hydration warnings.
export default {
  experimental: process.env.NODE_ENV === 'development' ? { allowDevelopmentBuild: true } : {},
};
