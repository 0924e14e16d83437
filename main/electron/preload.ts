import { ipcRenderer } from 'electron';
import { PAGE_LISTENS, PORT_FOR_PAGE } from '../../shared/protocol/launcher-ports.ts';

// Ports cannot cross the context bridge, so they go through the window. The page gets nothing else.

window.addEventListener('message', (event) => {
  if (event.source === window && event.data === PAGE_LISTENS) ipcRenderer.send(PAGE_LISTENS);
});

ipcRenderer.on(PORT_FOR_PAGE, (event, channel: number) => {
  window.postMessage({ kind: PORT_FOR_PAGE, channel }, '*', event.ports);
});
