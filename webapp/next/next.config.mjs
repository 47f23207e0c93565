export default { cacheComponents: Boolean(process.env.CACHE_COMPONENTS) };
