// What the service worker uses of its scope. TypeScript's own "webworker" types cannot share a project with "dom".

interface ExtendableEvent {
  waitUntil(work: Promise<unknown>): void;
}

export interface FetchEvent extends ExtendableEvent {
  request: Request;
  respondWith(response: Promise<Response>): void;
}

interface Events {
  install: ExtendableEvent;
  activate: ExtendableEvent;
  message: ExtendableEvent & { data?: { opened?: string } };
  fetch: FetchEvent;
}

export interface ServiceWorkerScope {
  registration: ServiceWorkerRegistration;
  clients: {
    matchAll(): Promise<{ url: string }[]>;
    claim(): Promise<void>;
  };
  skipWaiting(): Promise<void>;
  addEventListener<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): void;
}
