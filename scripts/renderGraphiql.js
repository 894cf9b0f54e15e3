// Writes the page behind /graphiql, with its scripts and styles inside, so that it works offline.
import { readFileSync, writeFileSync } from 'node:fs';
import { renderGraphiQL } from '@graphql-yoga/render-graphiql';
import { exampleOperations } from '../dist/api/exampleOperations.js';

/** Runs in the browser. The stock fetcher keeps the user's headers, and so the token, from the WebSocket. */
function fetcher(request, { headers, documentAST }) {
  const { graphqlWs, location } = globalThis;
  const url = new URL('graphql', location.href).href;
  const chosen = documentAST?.definitions.find(
    ({ operation, name }) => operation && (!request.operationName || name?.value === request.operationName),
  );
  if (chosen?.operation !== 'subscription') {
    const withType = new Headers(headers);
    withType.set('content-type', 'application/json');
    const options = { method: 'POST', headers: withType, body: JSON.stringify(request) };
    return fetch(url, options).then((response) => response.json());
  }
  const socket = { url: url.replace('http', 'ws'), connectionParams: headers, retryAttempts: 0 };
  const explain = (fault) =>
    Array.isArray(fault) ? fault : [{ message: `The WebSocket closed: ${fault.reason || 'no answer'}.` }];
  return {
    subscribe({ next, complete }) {
      const error = (fault) => (next({ errors: explain(fault) }), complete());
      return { unsubscribe: graphqlWs.createClient(socket).subscribe(request, { next, complete, error }) };
    },
  };
}

function replaceOnce(text, mark, replacement) {
  const parts = text.split(mark);
  if (parts.length !== 2) throw new Error(`GraphiQL's page has ${mark} ${parts.length - 1} times, not once.`);
  return parts.join(replacement);
}

const FETCHER_MARK = 'the fetcher goes here';
const ROOT = '<div id="root"></div>';
const webSocketClient = readFileSync('node_modules/graphql-ws/umd/graphql-ws.min.js', 'utf8');

// The options pass through JSON, so the function is put in afterwards.
const stock = renderGraphiQL({ title: 'domchain', defaultQuery: exampleOperations, fetcher: FETCHER_MARK });
const page = replaceOnce(stock, JSON.stringify(FETCHER_MARK), String(fetcher));
writeFileSync(
  'dist/api/graphiql.html',
  replaceOnce(page, ROOT, `${ROOT}<script>${webSocketClient}</script>`),
);
