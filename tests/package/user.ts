/** The environment without what `npm test` says about its own project. Settings such as the registry stay. */
export const userEnvironment = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(command|config_local_prefix|lifecycle_|package_)/.test(name)),
);
