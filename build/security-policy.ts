import type { Plugin } from 'vite';
import { UPSTREAM } from '../src/cities/flickr/catalogue.ts';

/** Puts the content security policy in the page itself, since a static host may not send headers. */
export function securityPolicyPlugin(tileUrl: string): Plugin {
  const tileHost = /^https?:\/\/[^/]+/.exec(tileUrl)?.[0].replace('{s}', '*') ?? '';
  const content = [
    "default-src 'self'",
    "script-src 'self' 'wasm-unsafe-eval'",
    `img-src 'self' data: blob: ${tileHost}`,
    `connect-src 'self' ${UPSTREAM}`,
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
  return {
    name: 'security-policy',
    apply: 'build',
    transformIndexHtml: () => [
      { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content }, injectTo: 'head-prepend' },
    ],
  };
}
