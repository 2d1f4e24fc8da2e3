export { showToast as default } from './toast.client.js';
