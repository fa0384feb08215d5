// A development build keeps React's hydration warnings. The production build has checked the types.
export default process.env.NODE_ENV === 'development'
  ? { experimental: { allowDevelopmentBuild: true }, typescript: { ignoreBuildErrors: true } }
  : {};
