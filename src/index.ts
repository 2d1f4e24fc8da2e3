export * from './api.js';
export { createApp, type App } from './server/app.js';
export { defineConfig, type Access, type AppOptions, type Settings } from './server/settings.js';
