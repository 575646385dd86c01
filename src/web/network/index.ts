export { HttpError } from '../../bridges/http-error.js';
export { type EventSourceOptions, eventSource } from './event-source.js';
export { type DownloadProgress, http } from './http.js';
export { type WebSocketChannel, type WebSocketOptions, webSocket } from './web-socket.js';
